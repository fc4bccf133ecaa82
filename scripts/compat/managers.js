// Each adds packages to a project, from the registry that npm is set to.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { exec } from './consumer.js'
import { node, root, tool } from './setup.js'

const registry = exec(root, 'npm', 'config', 'get', 'registry').trim()

export const YARN = tool('@yarnpkg/cli-dist/bin/yarn.js')

export const pnpm = (dir, ...packages) =>
  exec(dir, tool('.bin/pnpm'), 'add', '--prefer-offline', '--registry', registry, ...packages)

export const pnpmInstall = (dir) =>
  exec(
    dir,
    tool('.bin/pnpm'),
    'install',
    '--no-frozen-lockfile',
    '--prefer-offline',
    '--registry',
    registry,
  )

export const bun = (dir, ...packages) =>
  exec(dir, tool('.bin/bun'), 'add', '--registry', registry, ...packages)

export const yarn =
  (nodeLinker) =>
  (dir, tarball, ...libraries) => {
    const settings = {
      nodeLinker,
      npmRegistryServer: registry,
      unsafeHttpWhitelist: [new URL(registry).hostname],
      enableTelemetry: false,
    }
    writeFileSync(join(dir, '.yarnrc.yml'), JSON.stringify(settings))
    writeFileSync(join(dir, 'yarn.lock'), '')
    exec(dir, node, YARN, 'add', `result-bridge@file:${tarball}`, ...libraries)
  }
