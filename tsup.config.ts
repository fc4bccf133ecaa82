import { rmSync } from 'node:fs'
import { defineConfig, type Options } from 'tsup'

// The two builds run side by side, so neither may clean up.
rmSync('dist', { recursive: true, force: true })

const shared = {
  format: ['esm', 'cjs'],
  platform: 'neutral',
  target: 'es2022',
  // tsup sets `baseUrl`, which TypeScript 6 deprecates.
  dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
} satisfies Options

const library: Options = {
  ...shared,
  entry: {
    index: 'src/index.ts',
    inferred: 'src/inferred.ts',
    chain: 'src/chain/index.ts',
    neverthrow: 'src/adapters/neverthrow/index.ts',
    'neverthrow/safe-ret': 'src/adapters/neverthrow/safe-ret.ts',
    awaitly: 'src/adapters/awaitly/index.ts',
    effect: 'src/adapters/effect/index.ts',
    'effect/carry': 'src/adapters/effect/carry.ts',
    'effect/either': 'src/adapters/effect/either.ts',
    'effect/result': 'src/adapters/effect/result.ts',
    custom: 'src/adapters/custom/index.ts',
    'fp-ts': 'src/adapters/fp-ts.ts',
    'true-myth': 'src/adapters/true-myth.ts',
    'ts-results-es': 'src/adapters/ts-results-es.ts',
    'better-result': 'src/adapters/better-result.ts',
  },
  // Deno and workerd know a built-in only with its prefix.
  removeNodeProtocol: false,
  external: ['node:async_hooks'],
  // Merges each file's imports of Effect, which would otherwise all reach a user's bundle.
  treeshake: true,
  dts: {
    ...shared.dts,
    // The compiler names a type only through a module that is loaded, so each entry loads both.
    banner: "import 'result-bridge';\nimport 'result-bridge/inferred';",
  },
}

const plugin: Options = {
  ...shared,
  entry: { eslint: 'src/eslint/index.ts' },
  // With these two, `require` gives the plugin itself.
  cjsInterop: true,
  splitting: true,
}

export default defineConfig([library, plugin])
