// Whatever a package exports must emit, from a file that imports a single entry point.
import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { Consumer, exec } from '../consumer.js'
import { pnpm } from '../managers.js'
import { allLibraries, check, consumerOf, manifest, node, tarball, tsc } from '../setup.js'
import { usagesOf } from '../usages.js'

const entries = Object.keys(manifest.exports)
  .filter((path) => manifest.exports[path].import && path !== './eslint')
  .map((path) => manifest.name + path.slice(1))

// TypeScript 5.4 finds a library in pnpm's layout only if some file of the project imports it.
const LIBRARIES = ['fp-ts/lib/Either.js', 'true-myth/result', 'ts-results-es', 'better-result']

function emit(consumer, compiler, source, formats) {
  const files = formats.map((format) => `usages.${format}`)
  for (const file of files) writeFileSync(consumer.path(file), source)
  if (compiler === '5.4') {
    writeFileSync(consumer.path('app.mts'), LIBRARIES.map((each) => `import '${each}'`).join('\n'))
    files.push('app.mts')
  }
  const compilerOptions = {
    ...{ strict: true, target: 'es2022', module: 'nodenext', types: [], skipLibCheck: true },
    ...{ declaration: true, emitDeclarationOnly: true },
  }
  writeFileSync(consumer.path('tsconfig.emit.json'), JSON.stringify({ compilerOptions, files }))
  exec(consumer.dir, node, tsc(compiler), '-p', 'tsconfig.emit.json')
  for (const format of formats) {
    // The compiler writes `any` for a recursive type that it cannot name.
    const emitted = readFileSync(consumer.path(`usages.d.${format}`), 'utf8')
    assert.equal(emitted.match(/.{0,80}(elided|[ <]any[;,>]|\/dist\/).{0,80}/)?.[0], undefined)
  }
}

for (const [effect, compiler] of [
  [3, '5.4'],
  [4, '7'],
]) {
  const layouts = {
    npm: consumerOf(...allLibraries(effect)),
    pnpm: new Consumer(tarball, allLibraries(effect), pnpm),
  }
  const otherMajors = `${manifest.name}/effect/${effect === 3 ? 'result' : 'either'}`
  for (const usages of usagesOf(
    entries.filter((entry) => entry !== otherMajors),
    layouts.npm.dir,
  )) {
    const title = `${usages.entry}: ${usages.count} exports emit, TypeScript ${compiler}, Effect ${effect}`
    await check(`${title}, npm and pnpm`, () => {
      // Both builds of safe-ret add to one neverthrow, so one program cannot hold the two.
      const programs = usages.entry.endsWith('safe-ret') ? [['mts'], ['cts']] : [['mts', 'cts']]
      // 5.4 takes minutes for each file, so there each layout gets one of the two formats.
      const runs =
        compiler === '5.4'
          ? [
              [layouts.npm, ['cts']],
              [layouts.pnpm, ['mts']],
            ]
          : Object.values(layouts).flatMap((layout) => programs.map((each) => [layout, each]))
      for (const [consumer, formats] of runs) emit(consumer, compiler, usages.source, formats)
    })
  }
}
