import { entriesStayApart, runInChromium } from '../bundles.js'
import { exec } from '../consumer.js'
import { allLibraries, check, consumerOf, newest, node, root, tool } from '../setup.js'

const everything = consumerOf(...allLibraries())
for (const [command, ...args] of [
  [tool('node24/bin/node'), 'main.js'],
  [tool('node24/bin/node'), 'main.cjs'],
  [tool('.bin/bun'), 'main.js'],
  [tool('.bin/deno'), 'run', '--no-remote', '--allow-env', 'main.js'],
]) {
  const runtime = `${command.split('/').at(-1)} ${exec(root, command, '--version').match(/[\d.]+/)}`
  await check(`${runtime}: ${args.at(-1)}`, () => {
    for (const consumer of [everything, newest('effect', 0)]) consumer.run(command, ...args)
  })
}
await check('a bundle in Chromium', () => [everything, newest('effect', 0)].forEach(runInChromium))
await check('no entry point imports another library', () => entriesStayApart(everything))
await check('the ESM and CJS builds in one process', () => {
  for (const { dir } of [newest('effect', 0), newest('effect')]) exec(dir, node, 'both-builds.mjs')
})
