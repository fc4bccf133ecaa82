import { pathToFileURL } from 'node:url'
import { buildSync } from 'esbuild'

/** Imports a bundle of `entry`, since Node would keep the chunks of a build that has been changed. */
export function load(entry, outfile) {
  buildSync({ entryPoints: [entry], bundle: true, format: 'esm', outfile, logLevel: 'error' })
  return import(`${pathToFileURL(outfile)}?${performance.now()}`)
}
