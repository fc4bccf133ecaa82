import { createWorkflow } from 'awaitly/workflow'
import { Cause, Data, Effect, Exit } from 'effect'
import fc from 'fast-check'
import * as other from 'other-effect'
import { isInterrupted, NotAResultError, toPlain } from 'result-bridge'
import { chain } from 'result-bridge/chain'
import { fromEffect, fromEffectSync, fromExit, toEffect, toExit } from 'result-bridge/effect'
import { toNeverthrow } from 'result-bridge/neverthrow'
import { describe, expect, test } from 'vitest'
import { causeOf, defectsOf, failuresOf, isInterruptedOnly, major } from '../../support/effect.js'
import { rejectionOf, thrownBy } from '../../support/helpers.js'

const interruptCause = Effect.runSyncExit(Effect.interrupt).cause
const twoFailures = causeOf([Cause.fail('A'), Cause.fail('B')])

describe('the Cause table', () => {
  // Each generated Cause comes with the list of its leaves, which is the oracle.
  const payload = fc.oneof(fc.constantFrom(undefined, null, 0), fc.object({ maxDepth: 0 }))
  const leaf = fc.oneof(
    payload.map((held) => ({ cause: Cause.fail(held), leaves: [{ died: false, held }] })),
    payload.map((held) => ({ cause: Cause.die(held), leaves: [{ died: true, held }] })),
    fc.constantFrom(interruptCause, Cause.empty).map((cause) => ({ cause, leaves: [] })),
  )
  const join = ([left, right, parallel]) => ({
    cause:
      parallel && major === 3
        ? Cause.parallel(left.cause, right.cause)
        : causeOf([left.cause, right.cause]),
    leaves: [...left.leaves, ...right.leaves],
  })
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      leaf,
      fc.tuple(tie('tree'), tie('tree'), fc.boolean()).map(join),
    ),
  }))

  test.each([
    ['toPlain', toPlain],
    ['fromExit', fromExit],
    ['fromEffectSync', fromEffectSync],
    ['fromEffect', fromEffect],
  ])('%s agrees with it on generated Causes', (_name, read) =>
    fc.assert(
      fc.asyncProperty(tree, async ({ cause, leaves }) => {
        const outcome = (async () => read(Exit.failCause(cause)))()
        const held = leaves.map((each) => each.held)
        if (!leaves.length) {
          expect(isInterrupted(await rejectionOf(outcome))).toBe(true)
        } else if (leaves.every((each) => !each.died)) {
          const result = await outcome
          expect(result.error).toBe(held[0])
          if (held.length === 1) expect(result).not.toHaveProperty('cause')
          else expect(failuresOf(result)).toEqual(held)
        } else if (held.length === 1) {
          expect(await rejectionOf(outcome)).toBe(held[0])
        } else {
          const thrown = await rejectionOf(outcome)
          expect(thrown).toBeInstanceOf(AggregateError)
          expect(thrown.errors).toEqual(held)
          expect(Cause.isCause(thrown.cause)).toBe(true)
        }
      }),
      { numRuns: 300 },
    ),
  )

  test('100,000 nodes are read with no overflow, and each only once', () => {
    let reads = 0
    const counted = (n) => {
      const cause = Cause.die(n)
      const get = () => (reads++, n)
      Object.defineProperty(cause.reasons?.[0] ?? cause, 'defect', { get })
      return cause
    }
    const cause = causeOf(Array.from({ length: 100_000 }, (_, n) => counted(n)))
    const { errors } = thrownBy(() => toPlain(Exit.failCause(cause)))
    expect(errors.every((error, index) => error === index)).toBe(true)
    expect([errors.length, reads]).toEqual([100_000, 100_000])
  })

  test('racing branches that throw one object give that object', async () => {
    const notFound = { digest: 'NOT_FOUND' }
    const branch = Effect.promise(() => Promise.reject(notFound))
    expect(await rejectionOf(fromEffect(Effect.race(branch, branch)))).toBe(notFound)
  })

  test('equal primitives and Fails never merge, and the message quotes the first five', () => {
    const [bug, odd] = [new Error('boom'), { code: 1 }]
    const thrownFor = (...causes) => thrownBy(() => toPlain(Exit.failCause(causeOf(causes))))
    const mixed = thrownFor(Cause.fail(bug), Cause.fail(bug), Cause.die(bug), Cause.die(bug))
    expect(mixed.errors).toEqual([bug, bug, bug])
    expect(thrownFor(...[bug, odd, 'x', 'x', null, 6].map((each) => Cause.die(each))).message).toBe(
      'The Effect died: Error: boom, 1, x, x, null',
    )
  })

  test('a failure whose finalizer dies shows both', async () => {
    const effect = Effect.ensuring(Effect.fail('A'), Effect.die('bug'))
    expect((await rejectionOf(fromEffect(effect))).errors).toEqual(['A', 'bug'])
  })

  test('an interruption without a signal is an AbortError without a cause', async () => {
    const thrown = await rejectionOf(fromEffect(Effect.interrupt))
    expect(thrown.name).toBe('AbortError')
    expect(thrown).not.toHaveProperty('cause')
  })
})

describe('out and back', () => {
  test('two failures survive', async () => {
    const out = await fromEffect(Effect.failCause(twoFailures))
    expect(out.error).toBe('A')
    expect(failuresOf(toExit(out))).toEqual(['A', 'B'])
    expect(failuresOf(Effect.runSyncExit(toEffect(chain(out).map(String))))).toEqual(['A', 'B'])
  })

  test('two failures survive a workflow', async () => {
    const fail = () => fromEffect(Effect.failCause(twoFailures))
    const out = createWorkflow('w', { fail }).run(({ step }) => step('fail', fail))
    expect(failuresOf(await toExit(out))).toEqual(['A', 'B'])
  })

  test('a changed error does not bring the old Cause back', () => {
    const changed = chain(Exit.failCause(twoFailures)).mapErr(() => 'C')
    expect(failuresOf(toExit(changed))).toEqual(['C'])
  })

  test("an interruption is one again, and another's AbortError a Die", async () => {
    const foreign = AbortSignal.abort().reason
    const back = await Effect.runPromiseExit(toEffect(() => fromEffect(Effect.interrupt)))
    expect(isInterruptedOnly(back.cause)).toBe(true)
    expect(defectsOf(await toExit(Promise.reject(foreign)))).toEqual([foreign])
  })

  test('toExit keeps an Exit whole', () => {
    const exit = Exit.failCause(causeOf([Cause.fail('A'), Cause.die('bug')]))
    expect(toExit(exit)).toBe(exit)
  })

  test('a TaggedError still works with catchTag after neverthrow', async () => {
    class Declined extends Data.TaggedError('Declined') {}
    const out = toNeverthrow(
      fromEffect(Effect.withSpan(Effect.fail(new Declined({ code: 51 })), 's')),
    )
    const back = Effect.catchTag(toEffect(out), 'Declined', (error) => Effect.succeed(error.code))
    expect(await Effect.runPromise(back)).toBe(51)
  })

  test('an error or defect inside withSpan is the same object', async () => {
    const error = new Error('same')
    expect((await fromEffect(Effect.withSpan(Effect.fail(error), 's'))).error).toBe(error)
    expect(await rejectionOf(fromEffect(Effect.withSpan(Effect.die(error), 's')))).toBe(error)
  })
})

describe('beside the other major', () => {
  test('its Exits are read, and rewritten as our own', () => {
    const interrupted = other.Effect.runSyncExit(other.Effect.interrupt)
    expect(fromExit(other.Exit.fail('A'))).toStrictEqual({ ok: false, error: 'A' })
    expect(defectsOf(toExit(other.Exit.die('bug')))).toEqual(['bug'])
    expect(isInterruptedOnly(toExit(interrupted).cause)).toBe(true)
  })

  test('its Effect or runtime is refused, with the way out', async () => {
    const message = /other major version of Effect \(3 or 4\).*runPromiseExit.*fromExit/
    const effect = other.Effect.sync(() => 1)
    await expect(fromEffect(effect, { onDefect: String })).rejects.toThrow(message)
    expect(() => fromEffectSync(effect)).toThrow(message)
    for (const runtime of [other.ManagedRuntime.make(other.Layer.empty), other.Context.empty()]) {
      await expect(fromEffect(Effect.void, { runtime })).rejects.toThrow(
        /runtime.*same major version of Effect/,
      )
    }
  })
})

test('an error that is tagged like an Exit is run, not read', async () => {
  class Failure extends Data.TaggedError('Failure') {}
  const error = new Failure()
  expect((await fromEffect(error)).error).toBe(error)
  expect(() => toExit(error)).toThrow(NotAResultError)
})

test('fromExit refuses what is no Exit', () => {
  expect(() => fromExit(Effect.sync(() => 1))).toThrow('fromEffect')
  expect(() => fromExit(Promise.resolve(Exit.void), { onDefect: String })).toThrow(NotAResultError)
})

test('a cause is restored only if it holds nothing but Fails', () => {
  const withDie = causeOf([Cause.fail('A'), Cause.die('bug')])
  expect(defectsOf(toExit({ ok: false, error: 'A', cause: withDie }))).toEqual([])
  const { cause } = Effect.runSyncExit(Effect.interrupt)
  expect(failuresOf(toExit({ ok: false, error: undefined, cause }))).toEqual([undefined])
})
