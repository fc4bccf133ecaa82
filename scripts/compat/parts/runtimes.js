import { entriesStayApart, runAsReactNative, runInChromium } from '../bundles.js'
import { exec } from '../consumer.js'
import { allLibraries, check, consumerOf, newest, node, node24, root, tool } from '../setup.js'

const everything = consumerOf(...allLibraries())
const majors = [everything, newest('effect', 0)]
for (const [command, ...args] of [
  [node24(), 'main.js'],
  [node24(), 'main.cjs'],
  [tool('.bin/bun'), 'main.js'],
  [tool('.bin/deno'), 'run', '--no-remote', '--allow-env', 'main.js'],
]) {
  const runtime = `${command.split('/').at(-1)} ${exec(root, command, '--version').match(/[\d.]+/)}`
  await check(`${runtime}: ${args.at(-1)}`, () => {
    for (const consumer of majors) {
      consumer.run(command, ...args)
      consumer.run(command, ...args.with(-1, consumer.scriptFor('carry')))
    }
  })
}
await check('a bundle in Chromium', () => majors.forEach(runInChromium))
await check("every portable entry point, through React Native's Babel preset", () =>
  runAsReactNative(everything),
)
await check('no entry point imports another library', () => entriesStayApart(everything))
await check('a caller of one Effect major, and a wrapper of the other', () => {
  const [three, four] = [newest('effect', 0).dir, newest('effect').dir]
  exec(three, node, 'both-majors.mjs', three, four)
  exec(three, node, 'both-majors.mjs', four, three)
})
await check('the ESM and CJS builds in one process', () => {
  for (const { dir } of [newest('effect', 0), newest('effect')]) exec(dir, node, 'both-builds.mjs')
})
await check('no AsyncLocalStorage is used until the layer is built', () => {
  for (const { dir } of [newest('effect', 0), newest('effect')]) exec(dir, node, 'no-store.mjs')
})
