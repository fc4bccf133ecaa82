// Asks the compiler which generated types it accepts, and runs every value of each, also after
// JSON. Accepted must mean read, on the true side, with a payload of the inferred type.
import fc from 'fast-check'
import { attempt, fromTuple, NotAResultError, toPlain } from 'result-bridge'
import { defineShape, fromDataError, fromStandard } from 'result-bridge/custom'
import { expect, test } from 'vitest'
import { errorsIn, sourceOf } from '../support/compiler.js'
import { expectedOf, FAILURE, SUCCESS } from '../support/envelopes.js'
import { viaJson } from '../support/helpers.js'
import { ABSENT, declarationsOf, everyChoice, typeOf, valuesOf } from '../support/models.js'

const PRELUDE = `import { fromTuple, toPlain, type PlainResult } from 'result-bridge'
import { defineShape, fromDataError, fromStandard } from 'result-bridge/custom'
declare function the<T>(): T;`

/** JSON makes null of undefined in a tuple, and may drop the key that tells which of two flags counts. */
const survivesJson = (value) =>
  !(
    Object.values(value).includes(undefined) &&
    (Array.isArray(value) || ('success' in value && value.ok === !value.success))
  )

/** Reads each value of a model, also after JSON. `seen` is the type of all that came out. */
function runValuesOf(model, { code, read, isOk, mayThrow = () => false }) {
  const values = valuesOf(model)
  const sent = values.filter(survivesJson).map(viaJson)
  const payloads = { true: new Set(), false: new Set() }
  const faults = []
  let isAllRead = true
  for (const value of [...values, ...sent]) {
    const wasSent = sent.includes(value)
    const { value: result, error } = attempt(() => read(value))
    if (error) {
      isAllRead &&= wasSent
      if (!(error instanceof NotAResultError && mayThrow(value, wasSent)))
        faults.push(`refuses ${sourceOf(value)}`)
    } else if (result.ok !== isOk(value)) faults.push(`misreads ${sourceOf(value)}`)
    // A list of keys holds those that are present, so JSON's losses show in the payload.
    else if (!wasSent || !code.includes('['))
      payloads[result.ok].add(sourceOf(result.ok ? result.value : result.error))
  }
  const [ok, err] = [true, false].map((side) => [...payloads[side]].join(' | ') || 'never')
  return { faults, isAllRead, seen: `PlainResult<${ok}, ${err}>` }
}

/**
 * `isOk` gives a value's true side. `mayThrow` names the documented exceptions. With `isExact`, no
 * type may be refused without need, nor inferred wider than what its values give.
 */
function faultsIn(models, options) {
  const { code, isExact } = options
  const calls = models.map((model) => `${code}(the<${typeOf(model)}>())`)
  const runs = models.map((model) => runValuesOf(model, options))
  // Each call is compiled once. The line after it checks its type against what its values gave.
  // Without a function around each pair, the compiler would retrace all the lines before it.
  const lines = models.flatMap((model, index) => {
    const { seen } = runs[index]
    const exact = isExact && !isExact.mayWiden(model) ? `; const exact: ${seen} = inferred` : ''
    return [
      `function model${index}() { const inferred = ${calls[index]};`,
      `const fits: typeof inferred = the<${seen}>()${exact} }`,
    ]
  })
  const errors = errorsIn(PRELUDE, lines)
  expect(
    models.some((_, index) => !errors[2 * index]),
    code,
  ).toBe(true)

  const faults = models.flatMap((model, index) => {
    const [refusal, wrongType] = errors.slice(2 * index, 2 * index + 2)
    const { faults, isAllRead } = runs[index]
    const found = refusal
      ? [isExact && isAllRead && !isExact.mayRefuse(model) && 'is refused']
      : [...faults, wrongType && `${lines[2 * index + 1]}\n${wrongType}`]
    return found.filter(Boolean).map((fault) => `${calls[index]} ${fault}`)
  })
  return faults.slice(0, 5)
}

const FLAGS = [[true], [false], [true, false], [true, false, ABSENT]]
const EXTRAS = [{}, { status: [204] }, { user: ['user'] }, { user: ['user', ABSENT] }]
const threeWays = (key) => declarationsOf(key).slice(0, 3)
const withEach = (models, extras) =>
  models.flatMap((model) => extras.map((extra) => ({ ...model, ...extra })))
const sometimes = (declarations) => fc.oneof(fc.constant(ABSENT), fc.constantFrom(...declarations))
const sampled = (fields, numRuns) =>
  fc
    .sample(fc.record(fields), { numRuns })
    .map((model) =>
      Object.fromEntries(Object.entries(model).filter(([, values]) => values !== ABSENT)),
    )

const TIME = 300_000

test(
  'envelopes',
  () => {
    const payloads = everyChoice(
      Object.fromEntries(['value', 'data', 'error', 'message'].map((key) => [key, threeWays(key)])),
    )
    const flags = ['ok', 'success'].flatMap((flag) => FLAGS.map((values) => ({ [flag]: values })))
    const everyKey = [...SUCCESS.ok, ...FAILURE, 'user', 'meta'].map((key) => [
      key,
      sometimes(declarationsOf(key)),
    ])
    const models = [
      ...withEach(withEach(flags, payloads), EXTRAS),
      ...sampled(
        { ok: sometimes(FLAGS), success: sometimes(FLAGS), ...Object.fromEntries(everyKey) },
        800,
      ),
    ]
    const isRequired = (values) => values && !values.includes(ABSENT)
    const faults = faultsIn(models, {
      code: 'toPlain',
      read: toPlain,
      isOk: (value) => expectedOf(value).ok,
      // A field contradicts the flag, or a placeholder or JSON left the payload in doubt.
      mayThrow: (value) => !expectedOf(value),
      isExact: {
        mayRefuse: ({ ok, success, user }) =>
          user?.includes(undefined) || ![ok, success].some(isRequired),
        mayWiden: (model) =>
          (model.ok && model.success) || model.user || !valuesOf(model).every(expectedOf),
      },
    })
    expect(faults).toEqual([])
  },
  TIME,
)

const nullable = (key) => [...declarationsOf(key), [key, null], [null], [key, null, ABSENT]]
const isThere = (held) => held !== undefined && held !== null

test(
  'fromDataError',
  () => {
    const models = everyChoice({
      success: [ABSENT, ...FLAGS],
      data: [ABSENT, ['data'], ['data', ABSENT], ['data', null], [null]],
      error: [...nullable('error'), ['', 'error']],
      errors: [ABSENT, [['errors'], [], ABSENT]],
      message: [ABSENT, ['message']],
      serverError: [ABSENT, ['serverError', ABSENT]],
    }).filter((model) => !(model.serverError && model.error))
    const faults = faultsIn(models, {
      code: 'fromDataError',
      read: fromDataError,
      isOk: ({ success, data, error, errors, serverError }) =>
        (success ?? (error !== '' || isThere(data))) && !(error || errors?.length || serverError),
      // A failure's error, or a success's data, is in doubt beside another key.
      mayThrow: ({ success, data, error, errors, message, serverError }) =>
        !(error || errors?.length) &&
        (success === false ? data && !message : serverError || (message && !(success || data))),
    })
    expect(faults).toEqual([])
  },
  TIME,
)

const SLOTS = [['A'], [null], [undefined], ['A', null], ['A', undefined], [0, null]]
const TUPLES = SLOTS.flatMap((first) => [[first], ...SLOTS.map((second) => [first, second])])

test(
  'fromTuple and fromStandard',
  () => {
    expect(
      faultsIn(TUPLES, { code: 'fromTuple', read: fromTuple, isOk: ([error]) => !isThere(error) }),
    ).toEqual([])
    const issues = [ABSENT, [['issue']], [undefined], [['issue'], undefined], [['issue'], ABSENT]]
    const models = everyChoice({ value: declarationsOf('value'), issues })
    expect(
      faultsIn(models, {
        code: 'fromStandard',
        read: fromStandard,
        isOk: (value) => !value.issues,
      }),
    ).toEqual([])
  },
  TIME,
)

const KINDS = [['good'], ['bad'], ['good', 'bad'], ['good', 'bad', 'odd'], ['bad', ABSENT], ABSENT]
const TAGGED = everyChoice({
  kind: KINDS,
  body: nullable('body'),
  why: threeWays('why'),
  id: [ABSENT, [1]],
})
const TAGLESS = everyChoice({
  body: threeWays('body'),
  why: [...nullable('why'), ['', 'why', false, 0]],
  more: [ABSENT, [[], ['more']]],
})
const isGood = ({ kind }) => kind === 'good'
const isBlank = (held) => !isThere(held) || held === false || held.length === 0
const keys = { value: 'body', error: 'why' }

test.each([
  [{ tag: 'kind', ok: 'good', err: 'bad', ...keys }, TAGGED, isGood],
  [{ tag: 'kind', ok: 'good', err: 'bad', ...keys, required: false }, TAGGED, isGood],
  [{ tag: 'kind', ok: 'good', ...keys, required: true }, TAGGED, isGood],
  [{ tag: 'kind', ok: 'good', err: ['bad', 'odd'], error: ['kind', 'why'] }, TAGGED, isGood],
  [{ tag: 'kind', err: 'bad', value: ['body', 'id'] }, TAGGED, ({ kind }) => kind !== 'bad'],
  [keys, TAGLESS, ({ why }) => isBlank(why)],
  [
    { value: 'body', error: ['why', 'more'] },
    TAGLESS,
    ({ why, more }) => isBlank(why) && isBlank(more),
  ],
  [{ ...keys, emptyIsError: true }, TAGLESS, ({ why }) => !isThere(why)],
  [
    { value: 'body', error: ['why', 'more'], emptyIsError: true },
    TAGLESS,
    ({ why, more }) => !isThere(why) && !isThere(more),
  ],
  [{ value: 0, error: 1 }, TUPLES, ([, error]) => !isThere(error)],
])(
  'defineShape(%j)',
  (spec, models, isOk) => {
    const mayThrow = (value) => {
      const keys = [isOk(value) ? spec.value : spec.error].flat()
      if (spec.required) return !isThere(value[keys[0]])
      const hasOnlyEmptyError = value.why === '' && !isThere(value.body)
      return hasOnlyEmptyError || !keys.some((key) => key in value)
    }
    const code = `defineShape(${sourceOf(spec)}).from`
    expect(faultsIn(models, { code, read: defineShape(spec).from, isOk, mayThrow })).toEqual([])
  },
  TIME,
)
