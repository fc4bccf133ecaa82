// What each mistake throws at run time, and that following its advice works.
import { rmSync } from 'node:fs'
import { afterAll, describe, expect, test } from 'vitest'
import { major } from './support/effect.js'
import { mistakes } from './support/mistake-table.js'
import { mistakesProject } from './support/mistakes.js'

const project = mistakesProject(major)
const code = await import(`${project}/mistakes.ts`)
afterAll(() => rmSync(project, { recursive: true }))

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
