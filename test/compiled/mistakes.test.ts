// `type-tests/` pins that a mistake does not compile. This pins what the compiler then says.
import { spawnSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { afterAll, expect, test } from 'vitest'
import { major } from '../support/effect.js'
import { mistakesProject, verdictsOn } from '../support/mistakes.js'

const project = mistakesProject(major)
afterAll(() => rmSync(project, { recursive: true }))

test('the compiler names each remedy in three lines at most, and accepts it', () => {
  const args = ['node_modules/typescript/bin/tsc', '-p', project, '--pretty', 'false']
  expect(verdictsOn(spawnSync(process.execPath, args, { encoding: 'utf8' }).stdout)).toEqual([])
}, 120_000)
