// The release's own source writes the fixtures on each run, so they cannot be edited to pass.
import { deepStrictEqual, equal } from 'node:assert/strict'
import { join } from 'node:path'
import { err, ok } from 'neverthrow'
import { load } from './load.js'

const payloads = [
  ...[undefined, null, false, true, 0, 1.5, '', 'naïve "text"\n', [], [1, [null]], {}],
  ...[
    { id: 1, tags: ['a'] },
    { ok: false, error: 'inner' },
    { success: true, data: 1 },
  ],
]

/** Each source, with the result that must come back from its JSON. */
const samples = payloads.flatMap((payload) => [
  [ok(payload), { ok: true, value: payload }],
  [err(payload), { ok: false, error: payload }],
  ...[0, null, { why: 'B' }].map((cause) => Array(2).fill({ ok: false, error: payload, cause })),
])

export async function storedJson({ dir, installed }) {
  const released = await load(join(dir, 'src/index.ts'), join(dir, 'released.js'))
  const today = await load(join(installed, 'dist/index.js'), join(dir, 'today.js'))

  const failures = samples.flatMap(([source, whole]) => {
    const fixture = JSON.stringify(released.toPlain(source))
    try {
      deepStrictEqual(today.toPlain(JSON.parse(fixture)), whole)
      equal(JSON.stringify(today.toPlain(source)), fixture)
      return []
    } catch (error) {
      return [[`stored JSON: ${fixture}`, error.message]]
    }
  })
  return { ran: samples.length, failures }
}
