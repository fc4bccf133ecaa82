import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'

/**
 * Builds the tarball that users would install, and gives its path. Checks that run side by side
 * would remove each other's `dist`, so they get one tarball in `TARBALL`.
 */
export function pack(dir = '.scratch') {
  if (process.env.TARBALL) return resolve(process.env.TARBALL)
  const { name, version } = JSON.parse(readFileSync('package.json'))
  mkdirSync(dir, { recursive: true })
  execFileSync('npm', ['pack', '--silent', '--pack-destination', dir], { encoding: 'utf8' })
  return resolve(dir, `${name}-${version}.tgz`)
}
