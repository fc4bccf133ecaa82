import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const src = fileURLToPath(new URL('src', import.meta.url))

/** `effect` is the major under test, and `other-effect` the one that a monorepo has beside it. */
const project = (name: string, effect: string, other: string, include: string[]) => ({
  resolve: {
    alias: [
      { find: /^result-bridge$/, replacement: `${src}/index.ts` },
      { find: /^result-bridge\/(chain|eslint)$/, replacement: `${src}/$1/index.ts` },
      { find: /^result-bridge\//, replacement: `${src}/adapters/` },
      // Each of these is in one major only.
      { find: /^effect\/Either$/, replacement: 'effect3/Either' },
      { find: /^effect\/Result$/, replacement: 'effect/Result' },
      { find: /^effect(?=$|\/)/, replacement: effect },
      { find: /^other-effect$/, replacement: other },
    ],
  },
  test: {
    name,
    include,
    setupFiles: ['test/support/setup.ts'],
    // Loading the libraries once per file would take longer than all the tests.
    isolate: false,
    pool: 'threads' as const,
    // No test is timed, and the first one to use the compiler waits for it.
    testTimeout: 120_000,
  },
})

const BOTH_MAJORS = [
  'test/adapters/{awaitly,effect}/*.test.ts',
  // The other rules know an Effect by the same code as these.
  'test/eslint/rules/no-{buried,ignored,started}-*.test.ts',
  'test/{conformance,remedies,seams}.test.ts',
  'test/mixed/*.test.ts',
  'test/compiled/{mistakes,runtime-option,seams,type-tests}.test.ts',
]

export default defineConfig({
  test: {
    // Vitest would leave one core idle, which of two is half.
    maxWorkers: '100%',
    projects: [
      project('effect4', 'effect', 'effect3', ['test/**/*.test.ts', 'examples/**/*.test.ts']),
      project('effect3', 'effect3', 'effect', BOTH_MAJORS),
    ],
  },
})
