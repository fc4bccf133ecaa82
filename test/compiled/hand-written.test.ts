// Generated classes whose truth is known: each is read rightly or refused, and its type does not lie.
import { toPlain } from 'result-bridge'
import { expect, test } from 'vitest'
import { errorsIn } from '../support/compiler.js'
import { handWritten, linesOf, makerOf, verdictOf } from '../support/hand-written.js'
import { ordinaryPrograms, PRELUDE } from '../support/ordinary-programs.js'

const verdicts = makerOf(handWritten)().map(([good, bad]) => [
  verdictOf(toPlain, good, true),
  verdictOf(toPlain, bad, false),
])
const sourcesWhere = (isAmiss) => handWritten.filter(isAmiss).map(({ source }) => source)

test('no instance is misread, unless a default under value passes for its error', () => {
  const misread = handWritten.filter((_, index) => verdicts[index].includes('wrong'))
  expect(misread.filter(({ parts }) => parts.filler !== 'default')).toEqual([])
  for (const [, bad] of makerOf(misread)())
    expect(toPlain(bad)).toStrictEqual({ ok: false, error: 'DEFAULT' })
})

test('an error that stands under value, or under error beside isOk, is read', () => {
  const isReadable = ({ place, methods }) =>
    place === 'value' || (place === 'error' && methods.includes('isOk'))
  expect(
    sourcesWhere(({ parts }, index) => isReadable(parts) && verdicts[index].includes('refused')),
  ).toEqual([])
})

test('the type admits what arrives, unless a plain boolean hides that the class can fail', () => {
  // Each eleventh sample, since compiling is slow.
  const samples = handWritten
    .map((sample, index) => ({ ...sample, verdicts: verdicts[index] }))
    .filter((_, index) => index % 11 === 0)
  const errors = errorsIn("import { toPlain } from 'result-bridge'", samples.flatMap(linesOf))
  const lies = samples.filter(({ parts, verdicts: [good, bad] }, index) => {
    const [refusal, ofValue, ofError] = errors.slice(index * 3)
    const isHidden = parts.style === 'boolean' && parts.place === 'value'
    return !refusal && ((good === 'right' && ofValue) || (bad === 'right' && ofError && !isHidden))
  })
  expect(lies.map(({ source }) => source)).toEqual([])
  expect(errors.filter((error) => !error).length).toBeGreaterThan(samples.length)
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
