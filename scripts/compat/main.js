// Installs the packed tarball into throw-away projects, and runs and type-checks the fixtures there.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { bundleAndRun, entriesStayApart, runInChromium } from './bundles.js'
import { Consumer, exec, install, scratch } from './consumer.js'

const root = process.cwd()
const { name, version, peerDependencies } = JSON.parse(readFileSync('package.json'))
const node = process.execPath

async function check(title, fn) {
  try {
    await fn()
    console.log(`ok      ${title}`)
  } catch (error) {
    console.log(`FAILED  ${title}\n${error.message}`)
    process.exitCode = 1
  }
}

exec(root, 'npm', 'pack', '--pack-destination', scratch)
const tarball = join(scratch, `${name}-${version}.tgz`)

const COMPILERS = ['5.4', '5.9', '6', '7']
const tools = install(
  ...COMPILERS.map((each) => `ts${each}@npm:typescript@${each}`),
  `node24@npm:node-${process.platform}-${process.arch}@24`,
  ...['bun@1', 'deno@2', 'webpack@5'],
)
const tool = (path) => join(tools, 'node_modules', path)
const tsc = (each) => tool(`ts${each}/bin/tsc`)

/** The oldest and the newest release of each major that a peer range names. */
const releasesOf = (library) =>
  peerDependencies[library].split(' || ').flatMap((range) => [range.slice(1), range])

const consumers = {}
for (const library of Object.keys(peerDependencies)) {
  for (const release of releasesOf(library)) {
    const consumer = (consumers[`${library}@${release}`] = new Consumer(
      tarball,
      `${library}@${release}`,
    ))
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

const newest = (library, major = -1) =>
  consumers[`${library}@${peerDependencies[library].split(' || ').at(major)}`]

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

for (const compiler of ['5.9', '7']) {
  await check(`TypeScript ${compiler}: the type tests`, () => {
    for (const config of ['tsconfig.json', 'tsconfig.effect3.json']) {
      exec(root, node, tsc(compiler), '-p', `type-tests/${config}`)
    }
  })
}

const everything = new Consumer(tarball, ...Object.keys(peerDependencies))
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

await check('an install from a git URL, of the last commit', () => {
  const consumer = new Consumer(`git+${pathToFileURL(root)}`, 'neverthrow')
  consumer.run(node, 'main.js')
  consumer.run(node, 'main.cjs')
  consumer.typeCheck(tsc('7'), 'nodenext')
})
