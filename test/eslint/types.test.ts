// What the rules make of hand-written types, and of unions that mix kinds.
import { expect, test } from 'vitest'
import { compile } from '../support/lint.js'

const HEAD = `
interface Fine { value: 1; isOk(): this is Fine; isErr(): this is Broken }
interface Broken { value: 2; isOk(): this is Fine; isErr(): this is Broken }
interface Sent { value: 1; isOk(): this is Sent; isErr(): this is Lost }
interface Lost { error: 2; isOk(): this is Sent; isErr(): this is Lost }`

const dropped = (type) => `declare const f: () => ${type}; f()`
const buried = (type) => `declare const f: () => ${type}; export const a = Effect.succeed(f())`
const sent = (type) => `declare const held: ${type}; JSON.stringify(held)`

// prettier-ignore
const CASES = [
  // Classes with one `value`.
  [dropped('{ value: 1; isOk(): false }'), 'dropped'],
  [dropped('{ value: 1; isOk(): true }')],
  [dropped('{ value: 1; isOk(): boolean }')],
  [dropped('{ value: 1; isOk(): boolean; isErr(): true }'), 'dropped'],
  [dropped('{ value: 1; isOk(): boolean; isErr(): false }')],
  [dropped('{ value: 1; isRight(): boolean; isLeft(): true }'), 'dropped'],
  [dropped('{ value: 1; isRight(): boolean; isLeft(): boolean }')],
  [dropped('Fine'), 'dropped'],
  [dropped('Sent')],
  [dropped('{ value: 1; error: 2; isOk(): boolean }'), 'dropped'],
  ['declare const of: <T>(held: T) => { value: T; error: 2; isOk(): boolean }; export const a = of(parse(id))', 'inResult'],

  // Envelopes.
  [dropped('{ ok: true; user: 1 } | { ok: true; id: 1 }')],
  [dropped('{ ok: false; user: 1 } | { ok: false; id: 1 }')],
  [dropped('{ ok: true; user: 1 } | { ok: false; user: 1; bodyUsed: true }')],
  [dropped('{ data: 1 } | { error: 2 | null }')],
  [dropped('{ ok: boolean; user: 1 | undefined; error?: 2 }'), 'dropped'],
  [dropped('{ ok: boolean | 0; error: 2 }')],
  [dropped('[1, undefined] | [undefined, 2] | [3]')],
  [dropped('Record<number, Result<1, 2>>')],
  [dropped("{ _tag: 'Failure'; cause: 1; pipe(): void }")],
  [dropped("{ _tag: 'Left'; left: 2; success: true }"), 'dropped'],
  [dropped("Record<'ok', boolean> & Record<'error', 2>"), 'dropped'],
  ['declare const f: <O, K extends keyof O>(from: O, key: K) => O[K]; f({ a: parse(id) }, "a")', 'dropped'],

  // Verdicts are data.
  [dropped('v.SafeParseResult<v.StringSchema<undefined>>'), 'dropped'],
  [buried('v.SafeParseResult<v.StringSchema<undefined>>')],
  [dropped('{ success: false; typed: true; output: 1; issues: 2 }'), 'dropped'],
  [buried('{ success: false; typed: true; output: 1; issues: 2 }')],
  [buried('{ ok: boolean; data: 1; errors: 2 }'), 'inEffect'],

  // Unions of several kinds.
  [dropped('Effect.Effect<1> | Legacy<1>'), 'neverRun'],
  [dropped('() => Promise<E.Either<1, 2> | Legacy<1>>')],
  [dropped('() => Promise<Legacy<1>>')],
  [buried('Exit.Exit<1, 2> | Legacy<1>')],
  ['declare const f: () => Legacy<1> | Promise<Legacy<1>>; toast.promise(async () => f())', 'unthrown'],

  // Instances.
  [sent('Result<1, 2> | Legacy<1>'), 'sent'],
  [sent('{ ok: true; value: 1; describe(): string }'), 'sent'],
  ...['isOk', 'isRight', 'pipe', 'unwrap', 'map'].map((key) => [sent(`{ ok: true; data: 1; ${key}: () => 1 }`), 'sent']),
  [sent("{ 'a#': Result<1, 2> }"), 'holds'],
  [sent('ReadonlyMap<1, Result<1, 2>>'), 'holds'],
  [sent('ReadonlySet<Result<1, 2>>'), 'holds'],
]

const compiled = compile(CASES.map(([code]) => `${HEAD}\n${code}`))

test.each(CASES)(
  '%s',
  (code, ...expected) => {
    const { errors, lint } = compiled.get(`${HEAD}\n${code}`)
    expect(errors()).toEqual([])
    expect(lint().map(({ messageId }) => messageId)).toEqual(expected)
  },
  60_000,
)
