// Bundles the library's tests with the source and every library, once per Effect major. A new worker
// starts far sooner from one script with a code cache than from a thousand modules.
import { readdirSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { build } from 'esbuild'

/** These tests need the compiler, generate their code, or take too long to run for each mutant. */
const LEFT_OUT = /^(compiled|eslint|docs|troubleshooting|conformance|remedies|seams)/

export function suitesOf(major) {
  const files = readdirSync('test', { recursive: true })
    .filter((file) => file.endsWith('.test.ts') && !LEFT_OUT.test(file))
    .map((file) => `test/${file}`)
  return major === 4 ? files : files.filter((file) => file.includes('adapters/effect/'))
}

/** Effect's index loads every module. This one loads each when it is first used. */
function lazyIndexOf(effect) {
  const index = readFileSync(new URL(import.meta.resolve(effect)), 'utf8')
  const getters = Array.from(
    index.matchAll(/^export \* as (\w+)/gm),
    ([, name]) => `get ${name}() { return (loaded.${name} ??= require('${effect}/${name}')) }`,
  )
  return `const loaded = {}
    module.exports = { ...require('${effect}/Function'), ${getters.join(',')} }`
}

/** Returns a CommonJS script that exports Vitest's `startTests`, and a loader for each suite. */
export async function bundleFor(major) {
  const [effect, other] = major === 4 ? ['effect', 'effect3'] : ['effect3', 'effect']
  const indexes = { effect, 'other-effect': other }
  const isProject = (path) => !path.includes('node_modules')
  const setup = (builder) => {
    builder.onResolve({ filter: /^(other-)?effect($|\/)/ }, ({ path, importer, namespace }) => {
      if (namespace === 'index' || !isProject(importer)) return undefined
      if (path in indexes) return { path: indexes[path], namespace: 'index' }
      const owner = { 'effect/Either': 'effect3', 'effect/Result': 'effect' }[path] ?? effect
      return { path: fileURLToPath(import.meta.resolve(path.replace('effect', owner))) }
    })
    builder.onLoad({ filter: /./, namespace: 'index' }, ({ path }) => ({
      contents: lazyIndexOf(path),
      resolveDir: process.cwd(),
    }))
  }
  const loaders = suitesOf(major).map((file) => `'${file}': () => require('./${file}')`)
  const contents = `require('./test/support/setup.ts')
    module.exports = { startTests: require('@vitest/runner').startTests, suites: { ${loaders} } }`
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    ...{
      bundle: true,
      write: false,
      platform: 'node',
      keepNames: true,
      minifyWhitespace: true,
      legalComments: 'none',
      logLevel: 'error',
    },
    // Setting any condition turns off esbuild's `module` condition, which Node does not have.
    conditions: ['import'],
    // The package says that its files have no side effects, which a test file has.
    ignoreAnnotations: true,
    // esbuild has noted the working folder before Stryker moved into its sandbox.
    absWorkingDir: process.cwd(),
    tsconfig: 'type-tests/tsconfig.json',
    // One has a binary, and the other a UMD build that cannot be bundled.
    external: ['esbuild', 'ts-results'],
    define: { 'import.meta.url': JSON.stringify(pathToFileURL(resolve('package.json'))) },
    plugins: [{ name: 'effect-major', setup }],
  })
  return outputFiles[0].text
}
