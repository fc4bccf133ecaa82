// The release's own source writes the fixtures on each run, so they cannot be edited to pass.
import { deepStrictEqual, equal } from 'node:assert/strict'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { buildSync } from 'esbuild'
import { err, ok } from 'neverthrow'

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

const load = (file) => import(`${pathToFileURL(file)}?${performance.now()}`)

export async function storedJson({ dir, installed }) {
  const outfile = join(dir, 'released.js')
  buildSync({ entryPoints: [join(dir, 'src/index.ts')], bundle: true, format: 'esm', outfile })
  const [released, today] = await Promise.all([outfile, join(installed, 'dist/index.js')].map(load))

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
