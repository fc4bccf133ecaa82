// Whatever a package exports must emit, from a file that imports a single entry point.
import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { Consumer, exec } from '../consumer.js'
import { pnpm } from '../managers.js'
import { allLibraries, check, manifest, node, tarball, tsc } from '../setup.js'
import { usagesOf } from '../usages.js'

const entries = Object.keys(manifest.exports)
  .filter((path) => manifest.exports[path].import && !['./eslint', './inferred'].includes(path))
  .map((path) => manifest.name + path.slice(1))

// TypeScript 5.4 finds a library in pnpm's layout only if some file of the project imports it.
const LIBRARIES = ['fp-ts/lib/Either.js', 'true-myth/result', 'ts-results-es', 'better-result']

const namesEmitted = new Set()

/** The extension of the source file, and how its imports are resolved. */
const ESM = ['mts', { module: 'nodenext' }]
const CJS = ['cts', { module: 'nodenext' }]
const NODE_10 = ['ts', { module: 'commonjs', moduleResolution: 'node10' }]

function emit(consumer, compiler, source, [extension, resolution]) {
  const files = [`usages.${extension}`]
  writeFileSync(consumer.path(files[0]), source)
  if (compiler === '5.4') {
    writeFileSync(consumer.path('app.mts'), LIBRARIES.map((each) => `import '${each}'`).join('\n'))
    files.push('app.mts')
  }
  const compilerOptions = {
    ...{ strict: true, target: 'es2022', types: [], skipLibCheck: true, ...resolution },
    ...{ declaration: true, emitDeclarationOnly: true },
  }
  writeFileSync(consumer.path('tsconfig.emit.json'), JSON.stringify({ compilerOptions, files }))
  exec(consumer.dir, node, tsc(compiler), '-p', 'tsconfig.emit.json')
  const emitted = readFileSync(consumer.path(`usages.d.${extension}`), 'utf8')
  // The compiler writes `any` for a recursive type that it cannot name.
  const at = emitted.search(/elided|[ <]any[;,>]|\/dist\//)
  assert.equal(at, -1, emitted.slice(Math.max(at - 80, 0), at + 80))
  for (const [, path, name] of emitted.matchAll(/import\("result-bridge(.*?)".*?\)\.(\w+)/g)) {
    assert(`.${path}` in manifest.exports, `result-bridge${path} is not an entry point`)
    if (path === '/inferred') namesEmitted.add(name)
  }
}

async function emitAll(usages, consumer, compiler, formats) {
  for (const { entry, count, source } of usages) {
    await check(`${entry}: ${count} exports emit on TypeScript ${compiler}`, () => {
      for (const format of formats) emit(consumer, compiler, source, format)
    })
  }
}

// pnpm's layout is stricter than npm's: there, a declaration cannot name a package's inner file.
const [effect3, effect4] = [3, 4].map((major) => new Consumer(tarball, allLibraries(major), pnpm))
const without = (suffix) => entries.filter((entry) => !entry.endsWith(suffix))
const isEffects = (entry) => entry.includes('/effect')

const onEffect4 = usagesOf(without('/either'), effect4.dir)
await emitAll(onEffect4, effect4, '7', [ESM, CJS])

// Finding the usages is slow, and only those of Effect's entry points differ between its majors.
const onEffect3 = [
  ...onEffect4.filter(({ entry }) => !isEffects(entry)),
  ...usagesOf(without('/result').filter(isEffects), effect3.dir),
]
await emitAll(onEffect3, effect3, '5.4', [ESM])
const mainEntries = onEffect3.filter(({ entry }) => /(bridge|chain|effect)$/.test(entry))
await emitAll(mainEntries, effect3, '5.4', [NODE_10])

await check('each name in /inferred is needed by a declaration', () => {
  const names = readFileSync('src/inferred.ts', 'utf8').match(/\w+(?=[\w\s,]*\})/g)
  const unneeded = names.filter((name) => !namesEmitted.has(name))
  assert.deepEqual(unneeded, [])
})
