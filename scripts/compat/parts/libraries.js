// The oldest and the newest release of each tested range, with no other library beside it.
import assert from 'node:assert/strict'
import { bundleAndRun } from '../bundles.js'
import { exec } from '../consumer.js'
import { runWithPrivateNamesChanged } from '../private-names.js'
import { check, consumerOf, node, tested, tools, tsc } from '../setup.js'

for (const [library, ranges] of Object.entries(tested)) {
  for (const [range, release] of ranges.flatMap((each) => [
    [each, each.slice(1)],
    [each, each],
  ])) {
    const consumer = consumerOf(`${library}@${release}`)
    await check(`${consumer.versions} alone: import, require, types`, () => {
      consumer.run(node, 'main.js')
      consumer.run(node, 'main.cjs')
      consumer.typeCheck(tsc('7'), 'nodenext')
    })
    if (library === 'effect') {
      const [entry, convert] = range.startsWith('^3')
        ? ['either', 'toEither']
        : ['result', 'toResult']
      await check(`${consumer.versions} alone: /effect/${entry}`, () => {
        const script = `const { ${convert} } = require('result-bridge/effect/${entry}')
          console.log(require('result-bridge').safeRet(${convert}({ ok: false, error: 'A' })))`
        assert.equal(
          exec(consumer.dir, node, '--input-type=commonjs', '-e', script),
          "[ 'A', undefined ]\n",
        )
      })
    }
    if (library === 'effect' && release === '4.0.0') {
      await check(`${consumer.versions} alone: carryContext() refuses to build`, () =>
        assert.throws(
          () => consumer.run(node, consumer.scriptFor('carry')),
          /cannot keep requests apart/,
        ),
      )
    } else if (library === 'effect') {
      await check(`${consumer.versions} alone: /effect/carry`, () => {
        consumer.run(node, consumer.scriptFor('carry'))
        consumer.run(node, consumer.scriptFor('carry', { packages: 'bundle', platform: 'node' }))
      })
      await check(`${consumer.versions} alone: with its private names changed`, () =>
        runWithPrivateNamesChanged(consumer),
      )
    }
    if (library === 'effect' || library === 'neverthrow') {
      await check(`${consumer.versions} alone: esbuild, webpack`, () =>
        bundleAndRun(consumer, tools),
      )
    }
  }
}
