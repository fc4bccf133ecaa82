// What `attempt` refuses to wrap, and handlers that are async.
import type { Effect, Exit } from 'effect'
import { expectTypeOf } from 'expect-type'
import type { Either } from 'fp-ts/Either'
import { ok, type Result, type ResultAsync } from 'neverthrow'
import {
  attempt,
  attemptAsync,
  catchDefect,
  toPlain,
  unwrapWith,
  wrap,
  wrapAll,
} from 'result-bridge'
import type { PlainResult } from 'result-bridge'
import { chain } from 'result-bridge/chain'
import { fromEffect, fromEffectSync, fromExit, wrapAllEffects } from 'result-bridge/effect'
import { wrapAwaitly, wrapEffect, wrapEffectSync } from 'result-bridge/effect'
import { the, type Oops, type User } from './support.js'

type Later<T, E> = Promise<PlainResult<T, E>>
declare const save: () => ResultAsync<User, Oops>
declare const load: () => Effect.Effect<User, Oops>

// @ts-expect-error its failure would be inside a success
void attemptAsync(() => save())
// @ts-expect-error the same for a promise of a PlainResult
void attemptAsync(the<() => Later<User, Oops>>())
// @ts-expect-error also where it may return nothing
void attemptAsync(the<() => Promise<Result<User, Oops> | undefined>>())
// @ts-expect-error and in generic code
const generic = <T, E>(fn: () => ResultAsync<T, E>) => attemptAsync(fn)
// @ts-expect-error a sync result
attempt(the<() => Result<User, Oops>>())
// @ts-expect-error an Either
attempt(the<() => Either<Oops, User>>())
// @ts-expect-error an Exit
attempt(the<() => Exit.Exit<User, Oops>>())
// @ts-expect-error a chain
attempt(() => chain(ok(1)))

type Body = { success: true; data: User } | { success: false; error: string }
type Slack = { ok: true; channel: string } | { ok: false; error: string }
expectTypeOf(attemptAsync(the<() => Promise<Body>>())).toEqualTypeOf<Later<Body, Error>>()
expectTypeOf(attempt(the<() => Slack>())).toEqualTypeOf<PlainResult<Slack, Error>>()
expectTypeOf(
  attemptAsync(the<() => Promise<{ ok: boolean; bodyUsed: boolean }>>()),
).resolves.toHaveProperty('ok')
expectTypeOf(attemptAsync(() => Promise.all([save()]))).toEqualTypeOf<
  Later<[Result<User, Oops>], Error>
>()
attempt(() => JSON.parse(''))
const anyValue = <T>(fn: () => Promise<T>): Later<T, Error> => attemptAsync(fn)
const anyError = <E>(onThrow: () => E): Later<1, E> =>
  attemptAsync(the<() => Promise<1>>(), onThrow)
const anySyncError = <E>(onThrow: () => E): PlainResult<1, E> => attempt(the<() => 1>(), onThrow)

// An async function awaits its handler.
const onDefect = async () => 'BUG' as const
type Handled = Later<User, Oops | 'BUG'>
expectTypeOf(attemptAsync(the<() => User>(), onDefect)).toEqualTypeOf<Later<User, 'BUG'>>()
expectTypeOf(catchDefect(save, onDefect)).toEqualTypeOf<Handled>()
expectTypeOf(wrap(save, toPlain, { onDefect })()).toEqualTypeOf<Handled>()
expectTypeOf(
  wrap(save, toPlain, { onDefect: async (_defect) => 'BUG' as const })(),
).toEqualTypeOf<Handled>()
expectTypeOf(wrapAll({ save }, toPlain, { onDefect }).save()).toEqualTypeOf<Handled>()
expectTypeOf(fromEffect(load(), { onInterrupt: onDefect })).toEqualTypeOf<Handled>()
expectTypeOf(wrapEffect(load, { onDefect })()).toEqualTypeOf<Handled>()
expectTypeOf(wrapAllEffects({ load }, { onDefect }).load()).toEqualTypeOf<Handled>()
expectTypeOf(wrapAwaitly(save, { onDefect })()).toEqualTypeOf<Effect.Effect<User, Oops | 'BUG'>>()

// @ts-expect-error a sync function cannot await it
attempt(() => 1, onDefect)
// @ts-expect-error nor can this
fromEffectSync(load(), { onDefect })
// @ts-expect-error nor this
wrapEffectSync(load, { onInterrupt: onDefect })
// @ts-expect-error nor this
fromExit(the<Exit.Exit<User, Oops>>(), { onDefect })
// @ts-expect-error nor this
unwrapWith(onDefect)

// The expected type keeps a literal, and parsed JSON may have an `ok` of its own.
const sent = (): Later<{ status: 'sent' | 'queued' }, Error> =>
  attemptAsync(async () => ({ status: 'sent' }))
void attemptAsync(the<() => Promise<{ id: 1 } | { ok: false; error: string }>>())
attempt(() => ({ result: ok(1) }))
