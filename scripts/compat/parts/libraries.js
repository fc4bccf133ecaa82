// The oldest and the newest release of each tested range, with no other library beside it.
import { bundleAndRun } from '../bundles.js'
import { check, consumerOf, node, tested, tools, tsc } from '../setup.js'

for (const [library, ranges] of Object.entries(tested)) {
  for (const release of ranges.flatMap((range) => [range.slice(1), range])) {
    const consumer = consumerOf(`${library}@${release}`)
    await check(`${consumer.versions} alone: import, require, types`, () => {
      consumer.run(node, 'main.js')
      consumer.run(node, 'main.cjs')
      consumer.typeCheck(tsc('7'), 'nodenext')
    })
    if (library === 'effect' || library === 'neverthrow') {
      await check(`${consumer.versions} alone: esbuild, webpack`, () =>
        bundleAndRun(consumer, tools),
      )
    }
  }
}
