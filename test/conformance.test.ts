import { strictEqual } from 'node:assert'
import { Effect, Exit } from 'effect'
import fc from 'fast-check'
import { err, errAsync, ok, ResultAsync } from 'neverthrow'
import { isResult, NotAResultError } from 'result-bridge'
import { describe, expect, test, vi } from 'vitest'
import { defectsOf, major } from './support/effect.js'
import { builder, rejectionOf } from './support/helpers.js'
import { deepMock, deepObject, pathClient } from './support/proxies.js'
import { sources } from './support/sources.js'
import { targets } from './support/targets.js'

const neverAwaited = {
  then() {
    throw new Error('A payload was awaited')
  },
}

const awkward = [
  ...[undefined, null, false, true, 0, -0, NaN, '', 0n, Symbol('payload')],
  ...[neverAwaited, Promise.resolve(1), errAsync('inner'), () => 1, new Error('payload')],
  ...[ok(1), err('inner'), { ok: false, error: 'inner' }, Effect.fail('inner'), [null, 1]],
]

/** Checks the awkward payloads, then as many generated ones. */
const forAllPayloads = (check) =>
  fc.assert(
    fc.asyncProperty(fc.anything(), (payload) => check(payload)),
    {
      examples: awkward.map((payload) => [payload]),
      numRuns: awkward.length * 2,
    },
  )

// Every run reads both majors' results. Only these two converters write the major under test.
const tested = targets.filter(({ name }) => major === 4 || /^to(Effect|Exit)$/.test(name))

describe.each(tested)('$name', (target) => {
  const { convert, read, run, carrier = Promise } = target

  describe.each(sources)('from $name', (source) => {
    describe.each(['ok', 'err'])('%s', (side) => {
      const fits = (payload) => [source, target].every((row) => row.holds?.(payload, side) ?? true)
      // This runs so often that `expect` would take longer than the conversions.
      const expectKept = (output, payload) => {
        const [outputSide, outputPayload] = read(output)
        strictEqual(outputSide, side)
        strictEqual(outputPayload, payload)
      }

      test('sync', () =>
        forAllPayloads(async (payload) => {
          if (!fits(payload)) return
          const output = convert(source[side](payload))
          expect(output.then).toBeUndefined()
          expectKept(run ? await run(output, true) : output, payload)
        }))

      test('async', () =>
        forAllPayloads(async (payload) => {
          if (!fits(payload)) return
          const promise = Promise.resolve(source[side](payload))
          const carried = source.carry && (source.carriesThenables !== false || !payload?.then)
          for (const input of carried ? [promise, source.carry(promise)] : [promise]) {
            const output = convert(input)
            if (!run) expect(output).toBeInstanceOf(carrier)
            expectKept(await (run ? run(output) : output), payload)
          }
        }))
    })
  })

  const settle = async (input) => (run ? run(convert(input)) : convert(input))
  const defectOf = async (input) =>
    target.holdsDefects ? defectsOf(await settle(input))[0] : rejectionOf(settle(input))

  test("passes on a framework's redirect, thrown through a ResultAsync", async () => {
    const redirect = { digest: 'NEXT_REDIRECT' }
    expect(await defectOf(new ResultAsync(Promise.reject(redirect)))).toBe(redirect)
  })

  test('passes on the defect in an Exit', async () => {
    const defect = new Error('bug')
    expect(await defectOf(Exit.die(defect))).toBe(defect)
  })

  test('refuses what is no result, sync or async', async () => {
    const refusalOf = (input) =>
      target.name === 'toEffect' ? defectOf(input) : rejectionOf(settle(input))
    expect(await refusalOf(new Response())).toBeInstanceOf(NotAResultError)
    expect(await refusalOf(Promise.resolve(null))).toBeInstanceOf(NotAResultError)
  })

  test('refuses what answers every key, and sends no request for it', async () => {
    const send = vi.fn()
    for (const input of [deepMock(), deepObject(), Promise.resolve(pathClient(send))]) {
      const refusal = target.name === 'toEffect' ? defectOf(input) : rejectionOf(settle(input))
      expect(await refusal).toBeInstanceOf(NotAResultError)
    }
    expect(send).not.toHaveBeenCalled()
  })

  test.each([
    { ok: true, value: 1 },
    { ok: false, error: 1 },
    { success: true, data: 1 },
    { success: false, error: 1 },
    ok(1),
    err(1),
  ])('awaits a thenable before it looks at the fields of %j', async (fields) => {
    const thenable = Object.assign(Object.create(fields), { then: builder(err('A')).then })
    expect(read(await settle(thenable))).toEqual(['err', 'A'])
  })

  test('awaits a thenable once', async () => {
    const query = builder(ok(1))
    expect(read(await settle(query))).toEqual(['ok', 1])
    expect(query.sent).toBe(1)
  })

  test("ignores map's other arguments", async () => {
    const outputs = [ok(1), err('A')].map(convert)
    const results = await Promise.all(outputs.map((output) => (run ? run(output) : output)))
    expect(results.map((result) => read(result))).toEqual([
      ['ok', 1],
      ['err', 'A'],
    ])
  })
})

test.each(sources)('isResult knows both sides of $name', (source) => {
  expect([source.ok(1), source.err('A')].map(isResult)).toEqual([true, true])
})
