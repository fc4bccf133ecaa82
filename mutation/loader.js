// Node's module hooks for `library-runner.js`. A module of the project is loaded anew for each query
// of its URL, which it passes on to its imports. The libraries are loaded once.
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve as pathOf } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { transformSync } from 'esbuild'

/** CommonJS packages whose named exports Node cannot see. */
const UNLISTED = ['ts-results', 'oxide.ts', '@swan-io/boxed']

const namedExportsOf = (name) => `import { createRequire } from 'node:module'
  export const { ${Object.keys(createRequire(import.meta.url)(name))} } = createRequire('${import.meta.url}')('${name}')`

function libraryFor(specifier, major) {
  if (specifier === 'effect/Either') return 'effect3/Either'
  if (specifier === 'effect/Result') return specifier
  const [effect, other] = major === '3' ? ['effect3', 'effect'] : ['effect', 'effect3']
  return specifier === 'other-effect' ? other : specifier.replace(/^effect(?=$|\/)/, effect)
}

function sourceFor(specifier, parentURL) {
  if (/^[./]/.test(specifier)) {
    const path = fileURLToPath(new URL(specifier, parentURL))
    return [path, path.replace(/js$/, 'ts')].find(existsSync)
  }
  const entry = specifier.match(/^result-bridge\/?(.*)/)?.[1]
  if (entry === undefined) return undefined
  const places = [`adapters/${entry}.ts`, `adapters/${entry}/index.ts`, `${entry}/index.ts`]
  return places.map((each) => pathOf('src', `./${each}`)).find(existsSync)
}

export function resolve(specifier, context, next) {
  const { search, searchParams } = new URL(context.parentURL ?? 'file:')
  if (!searchParams.has('major')) return next(specifier, context)
  if (UNLISTED.includes(specifier)) return { url: `commonjs:${specifier}`, shortCircuit: true }
  const source = sourceFor(specifier, context.parentURL)
  return source
    ? { url: pathToFileURL(source) + search, shortCircuit: true }
    : next(libraryFor(specifier, searchParams.get('major')), context)
}

const compiled = new Map()

export function load(url, context, next) {
  if (url.startsWith('commonjs:'))
    return { format: 'module', source: namedExportsOf(new URL(url).pathname), shortCircuit: true }
  if (!url.includes('?major=')) return next(url, context)
  const text = readFileSync(new URL(url), 'utf8')
  if (!compiled.has(text))
    compiled.set(text, transformSync(text, { loader: 'ts', keepNames: true }).code)
  return { format: 'module', source: compiled.get(text), shortCircuit: true }
}
