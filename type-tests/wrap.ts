import type { Effect } from 'effect'
import { expectTypeOf } from 'expect-type'
import { err, ok, type Result, type ResultAsync } from 'neverthrow'
import { safeRet, unwrap, wrap, wrapAll, type PlainResult } from 'result-bridge'
import { toAwaitly } from 'result-bridge/awaitly'
import { toEffect } from 'result-bridge/effect'
import { toNeverthrow } from 'result-bridge/neverthrow'
import { the, type Oops, type User } from './support.js'

const find = async (id: number, deep?: boolean) =>
  id < 0 ? err('LOW') : deep ? err('DEEP') : ok(id)
expectTypeOf(wrap(find, toNeverthrow)).toEqualTypeOf<
  (id: number, deep?: boolean) => ResultAsync<number, 'LOW' | 'DEEP'>
>()
expectTypeOf(wrap(find, toEffect)(1)).toEqualTypeOf<Effect.Effect<number, 'LOW' | 'DEEP'>>()
expectTypeOf(wrap(find, unwrap)(1)).toEqualTypeOf<Promise<number>>()
expectTypeOf(wrap((id: string) => ok(id), safeRet)('')).toEqualTypeOf<[undefined, string]>()

expectTypeOf(
  wrap(
    async (n: number) => (n ? { success: true, data: n } : { success: false, error: 'E' }),
    toAwaitly,
  )(1),
).toEqualTypeOf<Promise<PlainResult<number, string>>>()

// Generic functions stay generic.
const first = <T>(items: T[]): Result<T, 'EMPTY'> => (items[0] ? ok(items[0]) : err('EMPTY'))
expectTypeOf(wrap(first, toAwaitly)(the<User[]>())).toEqualTypeOf<PlainResult<User, 'EMPTY'>>()
const lifter = <A extends unknown[], T, E>(
  fn: (...args: A) => PlainResult<T, E>,
): ((...args: A) => Result<T, E>) => wrap(fn, toNeverthrow)

const method = wrap(the<(this: User) => Result<1, 2>>(), toAwaitly)
expectTypeOf<ThisParameterType<typeof method>>().toEqualTypeOf<User>()

// @ts-expect-error the function returns no result
wrap(() => 1, toAwaitly)
// @ts-expect-error an Effect function needs wrapEffect
wrap(the<() => Effect.Effect<1>>(), toAwaitly)
// @ts-expect-error not a converter
wrap(find, String)

interface Users {
  readonly table: string
  readonly Failure: new () => Error
  find(id: string): ResultAsync<User, Oops>
  count?: () => Result<number, never>
}
expectTypeOf(wrapAll(the<Users>(), toAwaitly)).toEqualTypeOf<{
  readonly table: string
  readonly Failure: new () => Error
  find: (id: string) => Promise<PlainResult<User, Oops>>
  count?: () => PlainResult<number, never>
}>()

interface Mixed {
  find(id: string): Result<User, Oops>
  close: () => void
}
expectTypeOf(wrapAll(the<Mixed>(), toAwaitly, ['find'])).toEqualTypeOf<{
  find: (id: string) => PlainResult<User, Oops>
  close: () => void
}>()
// @ts-expect-error close returns no result
wrapAll(the<Mixed>(), toAwaitly)
// @ts-expect-error nor when it is listed
wrapAll(the<Mixed>(), toAwaitly, ['close'])
// @ts-expect-error no such method
wrapAll(the<Mixed>(), toAwaitly, ['missing'])

const genericService = <T, E>(repo: { get(): PlainResult<T, E> }): Result<T, E> =>
  wrapAll(repo, toNeverthrow).get()

// A view is no instance.
class Vault {
  #secret = the<PlainResult<1, 2>>()
  open() {
    return this.#secret
  }
}
// @ts-expect-error it lacks the private field
export const vault: Vault = wrapAll(new Vault(), toPlain)
