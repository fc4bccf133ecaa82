// The table in `test/compiled/seams.test.ts` has the plain cases. Compiled against both Effect majors.
import { createWorkflow } from 'awaitly/workflow'
import type { Effect, ManagedRuntime, Stream } from 'effect'
import { expectTypeOf } from 'expect-type'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import type { Result, ResultAsync } from 'neverthrow'
import {
  asPromise,
  fromTuple,
  toPlain,
  unwrap,
  wrap,
  wrapAll,
  type PlainResult,
} from 'result-bridge'
import { chain } from 'result-bridge/chain'
import {
  defineShape,
  fromDataError,
  fromStandard,
  type Converter,
  type Target,
} from 'result-bridge/custom'
import {
  toEffect,
  wrapAllEffects,
  wrapAwaitly,
  wrapEffect,
  wrapEffectSync,
} from 'result-bridge/effect'
import { fromTaskEither, toTaskEither } from 'result-bridge/fp-ts'
import { toNeverthrow } from 'result-bridge/neverthrow'
import { the, type Oops, type User } from './support.js'

type Later<T, E> = Promise<PlainResult<T, E>>
type Fx<A, E, R = never> = Effect.Effect<A, E, R>
type Found = Result<User, Oops>
const find = the<(id: string) => Found>()
const first = the<<T>(items: T[]) => Result<T, Oops>>()

// asPromise.
const promised = asPromise(toNeverthrow)
expectTypeOf(promised(find(''))).toEqualTypeOf<Promise<Found>>()
expectTypeOf(promised(the<Found | ResultAsync<User, Oops>>())).toEqualTypeOf<Promise<Found>>()
expectTypeOf(chain(find('')).to(promised)).toEqualTypeOf<Promise<Found>>()
expectTypeOf(wrap(first, promised)(the<User[]>())).toEqualTypeOf<Promise<Found>>()
expectTypeOf(asPromise(unwrap)(the<Result<Promise<1>, 2>>())).toEqualTypeOf<Promise<1>>()
const anyTarget = <F extends Target>(to: Converter<F>) =>
  [wrap(find, to), wrap(find, asPromise(to))] as const
expectTypeOf(anyTarget(toNeverthrow)[0]('')).toEqualTypeOf<Found>()
expectTypeOf(anyTarget(toNeverthrow)[1]('')).toEqualTypeOf<Promise<Found>>()
// @ts-expect-error a lazy converter
asPromise(toTaskEither)

// Readers.
const query =
  the<(id: string) => Promise<{ data: User; error: null } | { data: null; error: Oops }>>()
const pair = defineShape({ value: 0, error: 1 })
expectTypeOf(wrap(query, fromDataError)).toEqualTypeOf<(id: string) => Later<User, Oops>>()
expectTypeOf(wrap(the<() => [Oops] | [null, User]>(), fromTuple)()).toEqualTypeOf<
  PlainResult<User, Oops>
>()
expectTypeOf(wrap(the<() => [User, null] | [null, Oops]>(), pair.from)()).toEqualTypeOf<
  PlainResult<User, Oops>
>()
expectTypeOf(wrap(the<() => { value: 1 } | { issues: 2[] }>(), fromStandard)()).toEqualTypeOf<
  PlainResult<1, 2[]>
>()
expectTypeOf(wrap(the<() => TaskEither<Oops, User>>(), fromTaskEither)()).toEqualTypeOf<
  Later<User, Oops>
>()
expectTypeOf(wrapAll({ query, find }, fromDataError, ['query'])).toEqualTypeOf<{
  query: (id: string) => Later<User, Oops>
  find: typeof find
}>()
expectTypeOf(
  wrap(the<<T>(data: T) => { data: T; error: Oops | null }>(), fromDataError)(the<User>()),
).toEqualTypeOf<PlainResult<User, Oops>>()
const runTask = <T, E>(task: TaskEither<E, T>): Later<T, E> => fromTaskEither(task)
// @ts-expect-error the reader does not take it
wrap(query, fromTuple)
// @ts-expect-error nor in a service
wrapAll({ query, close: () => 1 }, fromDataError)

// onDefect.
type Joined = ResultAsync<User, Oops | 'BUG'>
expectTypeOf(wrap(find, toNeverthrow, { onDefect: () => 'BUG' })('')).toEqualTypeOf<Joined>()
expectTypeOf(
  wrap(first, toNeverthrow, { onDefect: (_defect) => 'BUG' })(the<User[]>()),
).toEqualTypeOf<Joined>()
expectTypeOf(wrap(query, fromDataError, { onDefect: () => 'BUG' })('')).toEqualTypeOf<
  Later<User, Oops | 'BUG'>
>()
expectTypeOf(
  wrapAll({ find }, toNeverthrow, { onDefect: () => 'BUG' }).find(''),
).toEqualTypeOf<Joined>()
expectTypeOf(
  wrapAll({ find, query }, toNeverthrow, { keys: ['find'], onDefect: (_defect) => 'BUG' }),
).toEqualTypeOf<{ find: (id: string) => Joined; query: typeof query }>()
expectTypeOf(
  wrapAll({ find, query }, toNeverthrow, { keys: ['find'] }).find(''),
).toEqualTypeOf<Found>()
expectTypeOf(wrap(find, toNeverthrow, {})('')).toEqualTypeOf<Found>()
expectTypeOf(wrap(find, toNeverthrow, { onDefect: the<() => never>() })('')).toEqualTypeOf<
  ResultAsync<User, Oops>
>()
expectTypeOf(
  wrap(find, toNeverthrow, { onDefect: the<(() => 'BUG') | undefined>() })(''),
).toEqualTypeOf<Joined | Result<User, Oops | 'BUG'>>()
expectTypeOf(wrapAwaitly(find, { onDefect: () => 'BUG' })('')).toEqualTypeOf<
  Fx<User, Oops | 'BUG'>
>()
// @ts-expect-error the second argument is the options
wrapAwaitly(find, 'onDefect')
const old: (id: string) => Joined = wrap(find, toNeverthrow, { onDefect: () => 'BUG' })
createWorkflow('w', { find: wrap(find, toPlain), query: wrap(query, fromDataError) })
// @ts-expect-error a handler in place of the options
wrap(find, toNeverthrow, () => 'BUG')

// Effect services.
interface Mailer {
  readonly send: (to: string) => Fx<1, 'BOUNCED', 'Db'>
  ping: Fx<'up', never>
  events: Stream.Stream<1>
  close(): void
}
const tag = the<Fx<Mailer, never, 'Mailer'>>()
const runtime = the<ManagedRuntime.ManagedRuntime<'Mailer' | 'Db', 'NO_DB'>>()
expectTypeOf(
  wrapAllEffects(tag, { runtime, keys: ['send', 'ping'], onDefect: () => 'BUG' }),
).toEqualTypeOf<{
  readonly send: (to: string) => Later<1, 'BOUNCED' | 'NO_DB' | 'BUG'>
  ping: () => Later<'up', 'NO_DB' | 'BUG'>
}>()
expectTypeOf(wrapAllEffects(the<Mailer>(), { keys: ['ping'], to: toNeverthrow })).toEqualTypeOf<{
  readonly send: Mailer['send']
  ping: () => ResultAsync<'up', never>
  events: Stream.Stream<1>
  close: () => void
}>()
expectTypeOf(wrapAllEffects(the<Fx<Mailer, 'DOWN'>>(), { keys: ['ping'] }).ping()).toEqualTypeOf<
  Later<'up', 'DOWN'>
>()
wrapAllEffects(tag, {
  runtime,
  keys: ['send'],
  signal: (to) => void expectTypeOf(to).toEqualTypeOf<string>(),
})
// @ts-expect-error the service lacks it
wrapAllEffects(tag, { runtime, keys: ['sned'] })
// @ts-expect-error it returns no Effect
wrapAllEffects(tag, { runtime, keys: ['close'] })
// @ts-expect-error a Stream is no Effect
wrapAllEffects(the<Mailer>(), { keys: ['events'] })
// @ts-expect-error the tag is not provided
wrapAllEffects(tag, { keys: ['ping'] })
wrapAllEffects(tag, {
  // @ts-expect-error nor is what the method needs
  runtime: the<ManagedRuntime.ManagedRuntime<'Mailer', never>>(),
  keys: ['send'],
})

const echo = the<<T>(value: T) => Fx<T, Oops>>()
expectTypeOf(wrapEffectSync(echo)(the<User>())).toEqualTypeOf<PlainResult<User, Oops>>()
expectTypeOf(wrapEffectSync(echo, { to: toNeverthrow })(the<User>())).toEqualTypeOf<Found>()
expectTypeOf(wrapEffect(echo, { to: toEffect })(the<User>())).toEqualTypeOf<Fx<User, Oops>>()
// @ts-expect-error no runtime
wrapEffectSync(() => tag)

// An inline service with methods, which compilers before 6.0 infer in two passes.
const inline = wrapAll(
  {
    get() {
      return the<Result<number, never>>()
    },
    close() {},
  },
  toPlain,
  { keys: ['get'] },
)
const inlineEffects = wrapAllEffects(
  {
    get() {
      return the<Effect.Effect<number>>()
    },
    close() {},
  },
  { keys: ['get'] },
)
const whole = wrapAllEffects({
  get() {
    return the<Effect.Effect<number>>()
  },
})
expectTypeOf(inline.get()).toEqualTypeOf<PlainResult<number, never>>()
expectTypeOf(inlineEffects.get()).toEqualTypeOf<Promise<PlainResult<number, never>>>()
expectTypeOf(whole.get()).toEqualTypeOf<Promise<PlainResult<number, never>>>()

// One signal function serves methods that take different arguments.
type Cancellable = { signal?: AbortSignal }
const payments = the<{
  charge(cents: number, options?: Cancellable): Fx<1, never>
  refund(id: string): Fx<2, never>
  ping: Fx<3, never>
}>()
wrapAllEffects(payments, {
  signal: (first, options) => {
    expectTypeOf(first).toEqualTypeOf<number | string | undefined>()
    expectTypeOf(options).toEqualTypeOf<Cancellable | undefined>()
    return options?.signal
  },
})
wrapAllEffects(payments, { signal: (...args) => (args.length === 2 ? args[1]?.signal : undefined) })
// @ts-expect-error refund has no options
wrapAllEffects(payments, { signal: (_first: unknown, options: Cancellable) => options.signal })
// @ts-expect-error it gives no signal
wrapAllEffects(payments, { signal: (_first, options) => options })
