import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { Effect, Layer } from 'effect'
import { ResultAsync } from 'neverthrow'
import { toPlain } from 'result-bridge'
import { fromEffect } from 'result-bridge/effect'
import { afterAll, expect, test } from 'vitest'
import { major, service } from './support/effect.js'
import { rejectionOf, thrownBy } from './support/helpers.js'
import { cells, lines, prelude } from './support/seam-table.js'

globalThis.Db = service('Db')
globalThis.dbLayer = Layer.succeed(globalThis.Db, 1)
const file = resolve(`.scratch/seams-${major}-${process.pid}.ts`)
mkdirSync('.scratch', { recursive: true })
writeFileSync(file, [prelude, ...lines].join('\n'))
const table = await import(file)
afterAll(() => rmSync(file))

/** Any old output as a plain result. */
function plainOf(output) {
  if (typeof output === 'number') return { ok: true, value: output }
  if (!output.kind) return toPlain(output)
  return output.kind === 'good'
    ? { ok: true, value: output.body }
    : { ok: false, error: output.why }
}

const numbered = cells.map((cell, index) => ({ ...cell, index }))
const callOf = ({ form, index }) =>
  form === 'function' ? table[`cell${index}`] : table[`cell${index}`].get

test.each(numbered.filter(({ refusal }) => !refusal))(
  '$name starts, fails and throws as it did',
  async (cell) => {
    const call = callOf(cell)
    const run = (output) =>
      cell.timing !== 'lazy' ? output : Effect.isEffect(output) ? fromEffect(output) : output()
    const thrownFor = (id) =>
      cell.timing === 'sync' ? thrownBy(() => call(id)) : rejectionOf(run(call(id)))

    table.calls.length = 0
    const output = call(1)
    expect(table.calls).toEqual(cell.timing === 'lazy' ? [] : [1])
    expect(output instanceof Promise).toBe(cell.type.includes('Promise<'))
    expect(output instanceof ResultAsync).toBe(cell.type.includes('ResultAsync'))
    expect(plainOf(await run(output))).toEqual({ ok: true, value: 1 })
    await run(output)
    expect(table.calls).toEqual(cell.timing === 'lazy' ? [1, 1] : [1])

    if (cell.convert.includes('unwrap')) expect(await thrownFor(0)).toBe('A')
    else expect(plainOf(await run(call(0)))).toEqual({ ok: false, error: 'A' })
    expect(await thrownFor(-1)).toBe('bug')
  },
)

test.each(numbered.filter(({ refusal }) => refusal === 'run'))(
  '$name throws, and says why',
  (cell) => {
    expect(() => callOf(cell)(1)).toThrow(/turned out to be async.*wrapEffect/)
  },
)
