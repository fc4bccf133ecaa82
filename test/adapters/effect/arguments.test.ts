import { Effect, Exit, Stream } from 'effect'
import { okAsync } from 'neverthrow'
import { fromEffect, fromEffectSync, fromExit } from 'result-bridge/effect'
import { expect, test } from 'vitest'

test.each([
  ['a Stream', Stream.make(1), 'Run a Stream with Stream.runCollect or Stream.runForEach.'],
  ['a generator', (function* () {})(), 'Give a generator function to Effect.gen.'],
  ['a ResultAsync, which is iterable too', okAsync(1), 'or give a result to toPlain.'],
])('%s in place of an Effect gets its own advice', async (_name, value, advice) => {
  await expect(fromEffect(value)).rejects.toThrow(advice)
  expect(() => fromEffectSync(value)).toThrow(advice)
})

test('fromExit says what to do with a promise, and with an Effect that has not run', () => {
  expect(() => fromExit(Promise.resolve(Exit.succeed(1)))).toThrow('await a promise first')
  expect(() => fromExit(Effect.sync(() => 1))).toThrow('Run the Effect with fromEffect')
})
