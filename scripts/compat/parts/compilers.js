import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { mistakesProject, verdictsOn } from '../../../test/support/mistakes.js'
import { exec } from '../consumer.js'
import { check, newest, node, root, tsc } from '../setup.js'

// Each compiler and each module resolution occurs, but not each pair of them.
for (const [compiler, resolution] of [
  ['5.4', 'node10'],
  ['5.4', 'nodenext'],
  ['5.9', 'bundler'],
  ['6', 'nodenext'],
  ['7', 'bundler'],
]) {
  // Effect 4 itself needs a newer compiler.
  const withEffect4 = compiler !== '5.4'
  await check(
    `TypeScript ${compiler}, ${resolution}: neverthrow with skipLibCheck off, Effect 3${withEffect4 ? ' and 4' : ''}`,
    () => {
      const strictest = { skipLibCheck: false, lib: ['es2022'] }
      newest('neverthrow').typeCheck(tsc(compiler), resolution, strictest)
      newest('effect', 0).typeCheck(tsc(compiler), resolution)
      if (withEffect4) newest('effect').typeCheck(tsc(compiler), resolution)
    },
  )
}

for (const [compiler, effect, config] of [
  ['5.4', 3, 'tsconfig.oldest.json'],
  ['5.9', 4, 'tsconfig.json'],
  ['7', 3, 'tsconfig.effect3.json'],
  ['7', 4, 'tsconfig.json'],
]) {
  await check(`TypeScript ${compiler}, Effect ${effect}: the type tests and compile errors`, () => {
    exec(root, node, tsc(compiler), '-p', `type-tests/${config}`)
    const args = [tsc(compiler), '-p', mistakesProject(effect, config), '--pretty', 'false']
    const { stdout } = spawnSync(node, args, { encoding: 'utf8' })
    assert.deepEqual(verdictsOn(stdout, { twoMajors: compiler !== '5.4' }), [])
  })
}
