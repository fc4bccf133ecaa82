// A release's files, taken from git, with today's packed build installed as `result-bridge`.
import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { exceptions } from './exceptions.js'
import { reworded } from './reworded.js'

function untar(archive, dir, ...flags) {
  mkdirSync(dir, { recursive: true })
  execFileSync('tar', ['-x', '-C', dir, ...flags], { input: archive })
}

function archiveOf(commit) {
  try {
    return execFileSync('git', ['archive', commit], { maxBuffer: Infinity })
  } catch (cause) {
    throw new Error(`Release ${commit} is not in this clone: git fetch --unshallow`, { cause })
  }
}

export function edit(file, change) {
  const before = readFileSync(file, 'utf8')
  const after = change(before)
  if (after === before) throw new Error(`Nothing was changed in ${file}`)
  writeFileSync(file, after)
}

/** Puts what is now expected into the release's own tests. */
function applyExceptions(commit, dir) {
  for (const { edits } of exceptions.filter(({ releases }) => releases.includes(commit)))
    for (const [file, before, after] of edits)
      edit(join(dir, file), (text) => text.replace(before, () => after))
}

/** The rewordings that no release's tests have needed so far. */
export const unusedRewordings = new Set(reworded.map(([before]) => before))

function applyRewordings(dir) {
  const tests = readdirSync(join(dir, 'test'), { recursive: true })
    .filter((file) => /\.[jt]s$/.test(file))
    .map((file) => join(dir, 'test', file))
  // One test compares a lint report with the README's quote of it.
  for (const file of [...tests, join(dir, 'README.md')]) {
    let text = readFileSync(file, 'utf8')
    for (const [before, after] of reworded) {
      if (text.includes(before)) unusedRewordings.delete(before)
      text = text.replaceAll(before, after)
    }
    writeFileSync(file, text)
  }
}

export function checkOut(commit, tarball) {
  const dir = resolve('.scratch/releases', commit)
  rmSync(dir, { recursive: true, force: true })
  untar(archiveOf(commit), dir)
  applyExceptions(commit, dir)
  applyRewordings(dir)

  const installed = join(dir, 'node_modules/result-bridge')
  untar(readFileSync(tarball), installed, '-z', '--strip-components=1')
  for (const name of readdirSync('node_modules').filter((each) => !each.startsWith('.'))) {
    symlinkSync(resolve('node_modules', name), join(dir, 'node_modules', name))
  }

  // A release reaches its own source by its name, an alias or a path. All three are cut.
  edit(join(dir, 'package.json'), (text) =>
    JSON.stringify({ ...JSON.parse(text), name: 'release' }),
  )
  const configs = readdirSync(dir, { recursive: false })
    .concat(readdirSync(join(dir, 'type-tests')).map((file) => `type-tests/${file}`))
    .filter((file) => /(^|\/)(tsconfig.*json|vitest\.config\.ts)$/.test(file))
  for (const file of configs.map((each) => join(dir, each))) {
    const lines = readFileSync(file, 'utf8').split('\n')
    writeFileSync(file, lines.filter((line) => !line.includes('result-bridge')).join('\n'))
  }
  // Inlined, the build gets the Effect major under test.
  edit(join(dir, 'vitest.config.ts'), (text) =>
    text.replace('setupFiles:', "server: { deps: { inline: ['result-bridge'] } }, setupFiles:"),
  )
  // The release's doc check finds its entry points here.
  symlinkSync(join(installed, 'dist'), join(dir, 'dist'))
  return { dir, installed }
}
