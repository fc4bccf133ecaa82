// `type-tests/` pins that a mistake does not compile. This pins what the errors say, at compile time
// and at run time, and that following them works.
import { spawnSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { afterAll, describe, expect, test } from 'vitest'
import { major } from '../support/effect.js'
import { mistakes } from '../support/mistake-table.js'
import { mistakesProject, verdictsOn } from '../support/mistakes.js'

const project = mistakesProject(major)
const code = await import(`${project}/mistakes.ts`)
afterAll(() => rmSync(project, { recursive: true }))

test('the compiler names each remedy in three lines at most, and accepts it', () => {
  const args = ['node_modules/typescript/bin/tsc', '-p', project, '--pretty', 'false']
  expect(verdictsOn(spawnSync(process.execPath, args, { encoding: 'utf8' }).stdout)).toEqual([])
}, 120_000)

describe.each(mistakes.map((row, index) => ({ ...row, index })))('$wrong', (row) => {
  if (row.throws) {
    test('names the remedy when it runs', async () => {
      await expect(code[`wrong${row.index}`]()).rejects.toThrow(row.throws)
    })
  }

  test('is mended by it', async () => {
    expect(await code[`right${row.index}`]()).toStrictEqual(row.gives)
  })
})
