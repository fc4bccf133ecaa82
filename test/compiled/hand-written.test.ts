// Generated classes whose truth is known. Those that follow the reading rules are read and compile.
// The others are read rightly or refused, and no type lies.
import { toPlain } from 'result-bridge'
import { beforeAll, describe, expect, test } from 'vitest'
import { errorsIn } from '../support/compiler.js'
import { handWritten, linesOf, makerOf, verdictOf } from '../support/hand-written.js'
import { ordinaryPrograms, PRELUDE } from '../support/ordinary-programs.js'

const samples = makerOf(handWritten)().map(([good, bad], index) => ({
  ...handWritten[index],
  success: verdictOf(toPlain, good, true),
  failure: verdictOf(toPlain, bad, false),
}))
const sourcesOf = (some) => some.map(({ source }) => source)

const hasIsOk = ({ methods }) => methods.includes('isOk')
const hasFlag = ({ extra }) => extra === 'flag' || extra === 'success'
const hasTag = ({ extra }) => extra === 'tag'
const failsUnderError = ({ place }) => place === 'error' || place === 'errorGetter'
// A sample without a `style` is one class for both sides, whose methods return a plain boolean.
const hasPlainBoolean = ({ style = 'boolean' }) => style === 'boolean'
const successHasError = (parts) =>
  failsUnderError(parts) && (!parts.style || parts.filler === 'null')

const isSuccessRead = (parts) =>
  hasIsOk(parts) || hasFlag(parts) || hasTag(parts) || !successHasError(parts)

/** Where a failure's error must be found. */
const FOUND = {
  'under value': ({ place }) => place === 'value',
  'under error, beside isOk': (parts) => hasIsOk(parts) && failsUnderError(parts),
  'under error, errors or message, beside a false ok or success': (parts) =>
    hasFlag(parts) && (failsUnderError(parts) || ['errors', 'message'].includes(parts.place)),
  "under left, beside _tag: 'Left'": (parts) => hasTag(parts) && parts.place === 'left',
}
const isFailureRead = (parts) => Object.values(FOUND).some((isFound) => isFound(parts))

test('no instance is misread, unless a default under value passes for its error', () => {
  const misread = samples.filter(({ success, failure }) => [success, failure].includes('wrong'))
  expect(misread.filter(({ parts }) => parts.filler !== 'default')).toEqual([])
  for (const [, bad] of makerOf(misread)())
    expect(toPlain(bad)).toStrictEqual({ ok: false, error: 'DEFAULT' })
})

test('a success is read, unless it has error and only isLeft and isRight say whether it failed', () => {
  const unread = samples.filter(({ parts, success }) => isSuccessRead(parts) && success !== 'right')
  expect(sourcesOf(unread)).toEqual([])
})

test.each(Object.entries(FOUND))('an error is read %s', (_where, isFound) => {
  const found = samples.filter(({ parts }) => isFound(parts))
  expect(found).not.toEqual([])
  expect(sourcesOf(found.filter(({ failure }) => failure !== 'right'))).toEqual([])
})

describe('the types', () => {
  const every = (step, some) => some.filter((_, index) => index % step === 0)
  let compiled

  beforeAll(() => {
    // Compiling is slow, so it takes more of the classes that must be read than of the others.
    const readable = samples.filter(({ parts }) => isFailureRead(parts))
    const others = samples.filter(({ parts }) => !isFailureRead(parts))
    const chosen = [...every(3, readable), ...every(11, others)]
    const errors = errorsIn("import { toPlain } from 'result-bridge'", chosen.flatMap(linesOf))
    compiled = chosen.flatMap(({ parts, source, ...verdicts }, index) =>
      ['success', 'failure'].map((side, offset) => {
        const [refusal, mismatch] = errors.slice(index * 4 + offset * 2)
        return { parts, source, side, isRead: verdicts[side] === 'right', refusal, mismatch }
      }),
    )
  }, 120_000)

  test('what is read compiles, unless a plain boolean leaves open what its value is', () => {
    const mustCompile = ({ parts, side }) =>
      (hasIsOk(parts) && (side === 'success' ? successHasError : failsUnderError)(parts)) ||
      hasFlag(parts) ||
      (hasTag(parts) && (side === 'success' || parts.place === 'left')) ||
      !hasPlainBoolean(parts)
    expect(compiled.filter((each) => each.isRead && mustCompile(each) && each.refusal)).toEqual([])
  })

  test('the type admits what arrives', () => {
    const accepted = compiled.filter(({ isRead, refusal }) => isRead && !refusal)
    expect(accepted.filter((each) => each.mismatch)).toEqual([])
  })
})

test('ordinary programs compile, also under an annotated return type', () => {
  const errors = errorsIn(PRELUDE, ordinaryPrograms)
  expect(
    errors.flatMap((error, index) => (error ? [[ordinaryPrograms[index], error]] : [])),
  ).toEqual([])
})

/** Compiles each `[expression, value, error]`, and gives those whose types are not exactly these. */
function inexact(rows, options) {
  const prelude = `${PRELUDE}\nimport { expectTypeOf } from 'expect-type'`
  const lines = rows.map(
    ([code, value, error]) =>
      `{ ${code}; expectTypeOf<[OkOf<typeof read>, import('result-bridge').ErrOf<typeof read>]>().toEqualTypeOf<[${value}, ${error}]>() }`,
  )
  const errors = errorsIn(prelude, lines, 4, options)
  return rows.filter((_, index) => errors[index])
}

test('a spec that has lost its literals gives unknown', () => {
  const reply = "the<{ kind: 'good'; body: 1 } | { kind: 'bad'; why: 2 }>()"
  const unknowns = [
    ["{ tag: 'kind', ok: 'good', err: 'bad', value: 'body', error: 'why' }", reply],
    ["{ tag: 'kind', ok: 'good', value: 'body' }", reply],
    [
      "{ tag: 'done', ok: true, value: 'body', error: 'why' }",
      'the<{ done: boolean; body: 1; why: 2 }>()',
    ],
    ["{ value: 'body', error: 'why' }", 'the<{ body: 1; why: 2 | null }>()'],
    ['{ value: 0, error: 1 }', 'the<[1, null] | [null, 2]>()'],
  ].map(([spec, input]) => [
    `const spec = ${spec}; const read = defineShape(spec).from(${input})`,
    'unknown',
    'unknown',
  ])
  const label = `const read = defineShape({ tag: 'kind', ok: the<string>(), value: 'body', error: 'why' }).from(${reply})`
  expect(inexact([...unknowns, [label, '1 | undefined', '2 | undefined']])).toEqual([])
})

test('without strictNullChecks, both payloads keep their types', () => {
  const rows = [
    'fromTuple(the<[Error | null, number]>())',
    'fromTuple(the<[Error, undefined] | [null, number]>())',
    'fromDataError(the<{ data: number | null; error: Error | null }>())',
    'fromDataError(the<{ data: number; error: null } | { data: null; error: Error }>())',
    "defineShape({ value: 'data', error: 'error' }).from(the<{ data: number; error: Error | null }>())",
    'defineShape({ value: 0, error: 1 }).from(the<[number, Error | null]>())',
    'toPlain(the<Result<number, Error>>())',
    'toPlain(the<{ success: boolean; data?: number; error?: Error }>())',
  ].map((call) => [`const read = ${call}`, 'number', 'Error'])
  expect(inexact(rows, { strictNullChecks: false, exactOptionalPropertyTypes: false })).toEqual([])
})
