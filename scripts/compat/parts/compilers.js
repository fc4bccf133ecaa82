import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { mistakesProject, verdictsOn } from '../../../test/support/mistakes.js'
import { exec } from '../consumer.js'
import { check, COMPILERS, newest, node, root, tsc } from '../setup.js'

for (const compiler of COMPILERS) {
  for (const resolution of ['nodenext', 'bundler', ...(compiler === '7' ? [] : ['node10'])]) {
    const options = compiler === '6' ? { ignoreDeprecations: '6.0' } : {}
    // Effect 4 itself needs a newer compiler, and `exports`.
    const withEffect4 = compiler !== '5.4' && resolution !== 'node10'
    await check(
      `TypeScript ${compiler}, ${resolution}: neverthrow with skipLibCheck off, Effect 3${withEffect4 ? ' and 4' : ''}`,
      () => {
        const strictest = { ...options, skipLibCheck: false, lib: ['es2022'] }
        newest('neverthrow').typeCheck(tsc(compiler), resolution, strictest)
        newest('effect', 0).typeCheck(tsc(compiler), resolution, options)
        if (withEffect4) newest('effect').typeCheck(tsc(compiler), resolution, options)
      },
    )
  }
}

for (const [compiler, effect, config] of [
  ['5.4', 3, 'tsconfig.oldest.json'],
  ['5.9', 3, 'tsconfig.effect3.json'],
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
