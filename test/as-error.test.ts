// What other code sees of the errors that the bridge throws.
import { execFileSync } from 'node:child_process'
import { runInNewContext } from 'node:vm'
import { Result } from 'better-result'
import { Data, Effect } from 'effect'
import { buildSync } from 'esbuild'
import { err, errAsync, ok, okAsync } from 'neverthrow'
import {
  asError,
  attempt,
  attemptAsync,
  catchDefect,
  isInterrupted,
  unwrapWith,
  wrap,
} from 'result-bridge'
import { fromEffect, toExit } from 'result-bridge/effect'
import { expect, test, vi } from 'vitest'
import { isInterruptedOnly } from './support/effect.js'
import { rejectionOf, thrownBy } from './support/helpers.js'

const throwing = (thrown) => () => {
  throw thrown
}

test.each([
  ['an Error', new RangeError('A')],
  ["another realm's", runInNewContext('new TypeError("A")')],
  [
    "another realm's with a tag of its own",
    runInNewContext('new (class extends Error { [Symbol.toStringTag] = "Own" })'),
  ],
  ['a DOMException', AbortSignal.abort().reason],
])('%s stays as it is', (_name, error) => {
  expect(asError(error)).toBe(error)
  expect(attempt(throwing(error)).error).toBe(error)
  const proxy = new Proxy(error, {})
  expect(asError(proxy) === proxy).toBe(true)
})

test('an Error stays as it is under --frozen-intrinsics', () => {
  const contents = `import { asError } from './src/as-error.ts'
    const error = new RangeError('A')
    console.log(asError(error) === error, asError('A').cause)`
  const built = buildSync({ stdin: { contents, resolveDir: '.' }, bundle: true, write: false })
  const flags = ['--frozen-intrinsics', '--no-warnings', '-e', built.outputFiles[0].text]
  expect(execFileSync(process.execPath, flags, { encoding: 'utf8' })).toMatch(/true.* A/)
})

const revoked = Proxy.revocable({}, {})
revoked.revoke()

test.each([
  ['disk full', 'disk full'],
  ['0', 0],
  ['null', null],
  ['undefined', undefined],
  ['string', ''],
  ['Symbol(A)', Symbol('A')],
  ['function', () => 'secret'],
  ['object {password, message, code}', { password: 'secret', message: { secret: 1 }, code: 0 }],
  ['object {}', Object.create(null)],
  ['object', revoked.proxy],
  ['object', Object.defineProperty({}, 'message', { get: throwing('bug') })],
  ['lost', { message: 'lost' }],
  ['Error', Object.create({ name: 'Error' })],
  ['A: lost', Object.create({ name: 'A', message: 'lost' })],
  ['A: lost', { _tag: 'A', type: 'B', message: 'lost', token: 'secret' }],
  ['B', { _tag: '', type: 'B', kind: 'C' }],
  ['C', { kind: 'C', code: 404 }],
  ['404', { code: 404, name: 'D' }],
])('anything else becomes the cause of an Error that says %j', (message, error) => {
  for (const made of [asError(error), attempt(throwing(error)).error])
    expect([made.constructor, made.message, made.cause === error]).toEqual([Error, message, true])
})

test('several defects are named in the same words', async () => {
  const [A, B] = ['A', 'B'].map((tag) => Data.TaggedError(tag))
  const { message } = await rejectionOf(
    fromEffect(Effect.ensuring(Effect.die(new A()), Effect.die(new B()))),
  )
  expect(message).toBe('The Effect died: A, B')
})

test('unwrapWith throws what its function makes of an error, and passes all else', async () => {
  const toThrown = vi.fn(asError)
  const convert = unwrapWith(toThrown)
  expect([convert(ok(1)), await convert(okAsync(2))]).toEqual([1, 2])
  expect(thrownBy(() => convert({ ok: false, error: 'A', cause: 'B' })).cause).toBe('A')
  expect((await rejectionOf(wrap(errAsync, convert)(undefined))).message).toBe('undefined')
  expect(await rejectionOf(convert(Promise.reject('bug')))).toBe('bug')
  expect(isInterrupted(await rejectionOf(convert(fromEffect(Effect.interrupt))))).toBe(true)
  expect(toThrown.mock.calls).toEqual([['A'], [undefined]])
  expect(() => unwrapWith(err('A'))).toThrow("unwrapWith's argument must be a function")
})

test("an interruption stays one inside better-result's Panic, and a bug stays a defect", async () => {
  const inGenerator = (work) => () =>
    Result.gen(async function* () {
      return Result.ok(yield* Result.await(work()))
    })
  const stopped = inGenerator(
    inGenerator(() => fromEffect(Effect.never, { signal: AbortSignal.abort('why') })),
  )
  const panic = await rejectionOf(stopped())
  expect([isInterrupted(panic), panic.name]).toEqual([true, 'Panic'])
  for (const guard of [catchDefect, attemptAsync])
    expect(await rejectionOf(guard(stopped, String))).toMatchObject({
      name: 'AbortError',
      cause: 'why',
    })
  expect(isInterruptedOnly((await toExit(stopped())).cause)).toBe(true)

  const broken = inGenerator(() => Promise.reject(new Error('bug')))
  expect((await catchDefect(broken, ({ name }) => name)).error).toBe('Panic')
  const cause = await rejectionOf(fromEffect(Effect.interrupt))
  expect(isInterrupted(new Error('Another error', { cause }))).toBe(false)
})
