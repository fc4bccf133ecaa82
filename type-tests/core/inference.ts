// Each steering type, beside what goes wrong without it.
import { Future } from '@swan-io/boxed'
import { expectTypeOf } from 'expect-type'
import type { ResolvesTo } from '../../src/core/thenable.js'
import type {
  AnyError,
  FromArguments,
  IfNoProblem,
  IsDefined,
  KeepLiterals,
} from '../../src/core/types/base/inference.js'
import { the } from '../support.js'

// IfNoProblem refuses a known problem, and lets generic code through.
type PromiseProblem<T> = T extends Promise<unknown> ? 'no promise' : never
declare function checked<T>(x: T & IfNoProblem<PromiseProblem<T>, unknown>): T
declare function plainlyChecked<T>(x: T extends Promise<unknown> ? 'no promise' : T): void

expectTypeOf<IfNoProblem<never, 1>>().toEqualTypeOf<1>()
expectTypeOf<IfNoProblem<'why', 1>>().toEqualTypeOf<'why'>()
export const generic = <T>(x: T): T => checked(x)
// @ts-expect-error the problem is known
checked(Promise.resolve(1))
// @ts-expect-error without it, `x` must fit both branches
export const refused = <T>(x: T) => plainlyChecked(x)

// FromArguments keeps the place of a call from deciding its type.
declare function honest<E = Error>(onThrow?: () => E): FromArguments<E>
declare function wishful<E = Error>(onThrow?: () => E): E

expectTypeOf(honest(() => 'BAD' as const)).toEqualTypeOf<'BAD'>()
export const wish: 'BAD' = wishful()
// @ts-expect-error it is an Error
export const noWish: 'BAD' = honest()

// KeepLiterals keeps a flag from widening.
declare function kept<S>(x: S extends unknown ? KeepLiterals<S> : { ok: true }): S
declare function widened<S>(x: S extends unknown ? S : { ok: true }): S

const [narrow, wide] = [kept({ ok: true }), widened({ ok: true })]
expectTypeOf(narrow).toEqualTypeOf<{ ok: true }>()
expectTypeOf(wide).toEqualTypeOf<{ ok: boolean }>()

// AnyError keeps a handler's literal, and takes any error.
declare function handled<E extends AnyError>(handler: () => E): { error: E }
declare function unbounded<E>(handler: () => E): { error: E }

const [literal, lost] = [handled(() => 'BAD'), unbounded(() => 'BAD')]
expectTypeOf(literal).toEqualTypeOf<{ error: 'BAD' }>()
expectTypeOf(lost).toEqualTypeOf<{ error: string }>()
expectTypeOf(handled(() => the<unknown>())).toEqualTypeOf<{ error: unknown }>()

// IsDefined has an answer for a type parameter.
type Decided<V> = IsDefined<{ held: V }, 'held'> extends true ? V : V | string
type Undecided<V> = undefined extends V ? V | string : V

expectTypeOf<IsDefined<{ held: 1 | null }, 'held'>>().toEqualTypeOf<true>()
expectTypeOf<IsDefined<{ held: 1 | undefined }, 'held'>>().toEqualTypeOf<false>()
expectTypeOf<IsDefined<{ held: void }, 'held'>>().toEqualTypeOf<false>()
export const decided = <E>(error: Decided<E>): E => error
// @ts-expect-error without it, the error may be a string
export const undecided = <E>(error: Undecided<E>): E => error

// ResolvesTo takes whatever can be awaited.
const future = Future.value(1)

export const awaitable: ResolvesTo<number> = future
// @ts-expect-error its `then` takes one callback
export const promiseLike: PromiseLike<number> = future
// @ts-expect-error it gives a number
export const otherValue: ResolvesTo<string> = Promise.resolve(1)
