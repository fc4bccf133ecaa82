// The generated test in `test/compiled/` covers literal payloads. These are the types it cannot model.
import { expectTypeOf } from 'expect-type'
import { safeRet, toPlain, wrap, type ErrOf, type PlainResult } from 'result-bridge'
import { the, type Oops, type User } from '../support.js'

type Flat<T, E> = { success: boolean; data?: T; error?: E }

expectTypeOf(toPlain({ ok: true, data: 5 })).toEqualTypeOf<PlainResult<number, never>>()
expectTypeOf(toPlain({ success: false, message: '' })).toEqualTypeOf<PlainResult<never, string>>()
expectTypeOf(toPlain({ success: true, error: null })).toEqualTypeOf<PlainResult<undefined, never>>()
expectTypeOf(toPlain({ success: false, error: undefined, message: '' })).toEqualTypeOf<
  PlainResult<never, string>
>()
expectTypeOf(toPlain(the<Promise<Flat<User, Oops>>>())).toEqualTypeOf<
  Promise<PlainResult<User | undefined, Oops | undefined>>
>()
expectTypeOf(safeRet(the<Flat<User, Oops>>())).toEqualTypeOf<
  [Oops, undefined] | [undefined, User | undefined]
>()
expectTypeOf(toPlain(the<{ success: true; data: void }>())).toEqualTypeOf<
  PlainResult<void, never>
>()
expectTypeOf(toPlain(the<{ ok: true; value: void; data: 1 }>())).toEqualTypeOf<
  PlainResult<1, never>
>()
expectTypeOf(toPlain(the<{ success: true; data: User; [key: string]: unknown }>())).toEqualTypeOf<
  PlainResult<User, never>
>()
expectTypeOf(toPlain({ ok: true, value: (n = 1) => n })).toEqualTypeOf<
  PlainResult<(n?: number) => number, never>
>()

// A union of literals gives each member the others' keys.
const save = (id: number) =>
  id ? { success: true as const } : { success: false as const, message: '', id }
expectTypeOf(wrap(save, toPlain)(1)).toEqualTypeOf<PlainResult<undefined, string>>()

declare class Outcome {
  success: boolean
  data: User | undefined
  error: Oops | undefined
  isOk(): boolean
}
expectTypeOf(toPlain(new Outcome())).toEqualTypeOf<
  PlainResult<User | undefined, Oops | undefined>
>()

// In generic code.
const flat = <T, E>(r: Flat<T, E>): PlainResult<T | undefined, E | undefined> => toPlain(r)
const worded = <T, E>(
  r: Flat<T, E> & { message: string },
): PlainResult<T | undefined, E | string> => toPlain(r)
const bounded = <R extends Flat<unknown, unknown>>(r: R) => toPlain(r)
const detailed = <T, E>(
  r: { ok: true; value: T; data: 1 } | { ok: false; error: E; message: string },
): PlainResult<T, E> => toPlain(r)
expectTypeOf(bounded(the<Flat<1, 2>>())).toEqualTypeOf<PlainResult<1 | undefined, 2 | undefined>>()

// A key that may hold a placeholder adds the next one.
const errorOf = <S>(_result: S): ErrOf<S> => the()
expectTypeOf(errorOf(the<{ ok: false; error: Oops; code: 1 }>())).toEqualTypeOf<Oops>()
expectTypeOf(errorOf(the<{ ok: false; error: 'A' | 0; code: 1 }>())).toEqualTypeOf<'A' | 0>()
expectTypeOf(errorOf(the<{ ok: false; error: string; code: 1 }>())).toEqualTypeOf<string | 1>()
expectTypeOf(errorOf(the<{ ok: false; error: Oops | null; code: 1 }>())).toEqualTypeOf<Oops | 1>()
expectTypeOf(errorOf(the<{ ok: false; error: true; code: 1 }>())).toEqualTypeOf<1>()
expectTypeOf(errorOf(the<{ ok: false; errors: Oops[]; code: 1 }>())).toEqualTypeOf<Oops[] | 1>()
expectTypeOf(errorOf(the<{ ok: false; error: null; code?: 1 }>())).toEqualTypeOf<1 | null>()
expectTypeOf(errorOf(the<{ ok: true; success: boolean; value: 1; error: 2 }>())).toEqualTypeOf<2>()
expectTypeOf(errorOf(the<{ success: false; data: null }>())).toEqualTypeOf<undefined>()
// @ts-expect-error its error is under data
toPlain({ success: false, data: 'File too big' })
