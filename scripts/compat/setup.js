// What every part of the run shares: the tarball, the tools, and the tested versions.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pack } from '../pack.js'
import { Consumer, install, scratch } from './consumer.js'

export const root = process.cwd()
export const node = process.execPath
export const manifest = JSON.parse(readFileSync('package.json'))
export const tarball = pack(scratch)

export async function check(title, fn) {
  try {
    await fn()
    console.log(`ok      ${title}`)
  } catch (error) {
    console.log(`FAILED  ${title}\n${error.message}`)
    process.exitCode = 1
  }
}

/** Several of the products need a newer Node than the bridge does. */
export function node24() {
  if (process.env.NODE_24) return process.env.NODE_24
  if (parseInt(process.versions.node) >= 24) return node
  throw new Error(
    'This part needs Node 24. Install it, as with "micromamba create -p DIR -c conda-forge nodejs=24", and set NODE_24 to DIR/bin/node.',
  )
}

export const COMPILERS = ['5.4', '5.9', '6', '7']
export const tools = install(
  ...COMPILERS.map((each) => `ts${each}@npm:typescript@${each}`),
  ...['bun@1', 'deno@2', 'webpack@5', 'pnpm@10', '@yarnpkg/cli-dist@4'],
)
export const tool = (path) => join(tools, 'node_modules', path)
export const tsc = (each) => tool(`ts${each}/bin/tsc`)

const page = readFileSync('docs/limits.md', 'utf8')

/** Each peer's tested ranges. They are read from the docs, so that the two cannot drift. */
export const tested = Object.fromEntries(
  Object.keys(manifest.peerDependencies).map((library) => [
    library,
    page.match(new RegExp(`^\\| ${library} .*`, 'm'))[0].match(/\^[\d.]+/g),
  ]),
)

const consumers = new Map()

/** A project with the tarball and these libraries, installed once. */
export function consumerOf(...libraries) {
  const key = libraries.join()
  if (!consumers.has(key)) consumers.set(key, new Consumer(tarball, libraries))
  return consumers.get(key)
}

export const newest = (library, major = -1) => consumerOf(`${library}@${tested[library].at(major)}`)

/** The newest tested release of every library, with the given Effect major. */
export const allLibraries = (effect = 4) =>
  Object.entries(tested).map(
    ([library, ranges]) =>
      `${library}@${library === 'effect' ? ranges[effect - 3] : ranges.at(-1)}`,
  )
