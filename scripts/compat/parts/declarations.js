// Whatever a package exports must emit, from a file that imports a single entry point.
import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { Consumer, exec } from '../consumer.js'
import { pnpm } from '../managers.js'
import { allLibraries, check, consumerOf, manifest, node, tarball, tsc } from '../setup.js'
import { usagesOf } from '../usages.js'

const entries = Object.keys(manifest.exports)
  .filter((path) => manifest.exports[path].import)
  .map((path) => manifest.name + path.slice(1))

function emit(consumer, compiler, { source }) {
  const files = ['usages.mts', 'usages.cts']
  for (const file of files) writeFileSync(consumer.path(file), source)
  const compilerOptions = {
    ...{ strict: true, target: 'es2022', module: 'nodenext', types: [], skipLibCheck: true },
    ...{ declaration: true, emitDeclarationOnly: true },
  }
  writeFileSync(consumer.path('tsconfig.emit.json'), JSON.stringify({ compilerOptions, files }))
  exec(consumer.dir, node, tsc(compiler), '-p', 'tsconfig.emit.json')
  for (const file of ['usages.d.mts', 'usages.d.cts']) {
    // The compiler writes `any` for a recursive type that it cannot name.
    const [lost] =
      readFileSync(consumer.path(file), 'utf8').match(/.*(elided|[ <]any[;,>]|\/dist\/).*/) ?? []
    assert.equal(lost, undefined)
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
  for (const usages of usagesOf(entries, layouts.npm.dir)) {
    const title = `${usages.entry}: ${usages.count} exports emit, TypeScript ${compiler}, Effect ${effect}`
    await check(`${title}, npm and pnpm`, () => {
      for (const consumer of Object.values(layouts)) emit(consumer, compiler, usages)
    })
  }
}
