// Hand-written result classes whose truth is known, as TypeScript source. Each declares `good` and
// `bad`, which hold 'VALUE' and 'ERROR'.
import ts from 'typescript'
import { everyChoice } from './models.js'

/** Where a class keeps its error: the members for a given expression, which is `null` on a success. */
const ERROR_PLACES = {
  error: (held, type) => `readonly error: ${type} = ${held}`,
  errorGetter: (held, type) => `#e: ${type} = ${held}; get error() { return this.#e }`,
  errors: (held, type) => `readonly errors: ${type} = ${held}`,
  message: (held, type) => `readonly message: ${type} = ${held}`,
  left: (held, type) => `readonly left: ${type} = ${held}`,
  problem: (held, type) => `#e: ${type} = ${held}; get problem() { return this.#e }`,
  getError: (held, type) => `#e: ${type} = ${held}; getError() { return this.#e }`,
  failure: (held, type) => `#e: ${type} = ${held}; failure() { return this.#e }`,
}

/** What stands under a failure's `value` while its error is elsewhere. Each is its own type too. */
const FILLERS = { none: undefined, undefined: 'undefined', null: 'null', default: "'DEFAULT'" }
const EMPTY_FILLERS = { text: "''", list: '[]' }

const USE = "{ Object.assign(this, { wasUsed: true }); return 'OTHER' }"

/** What stands beside an error under `value`. Reading must not touch the members with `USE`. */
const BESIDE = {
  nothing: '',
  code: 'readonly code = 400',
  message: "get message() { return 'It failed' }",
  lastError: "readonly lastError = 'OTHER'; readonly details = ['OTHER']",
  getters: `get next() ${USE} get problem() ${USE}`,
  methods: `getNext() ${USE} logError() ${USE} getError() ${USE} async getBody() ${USE}`,
}

const EXTRAS = {
  none: () => '',
  timestamp: () => 'readonly createdAt = 1',
  flag: (isOk) => `readonly ok = ${isOk}`,
  success: (isOk) => `readonly success = ${isOk}`,
  tag: (isOk) => `readonly _tag = '${isOk ? 'Right' : 'Left'}'`,
  unsafeUnwrap: () => '_unsafeUnwrap() { return 0 }',
  neverthrow: () => '_unsafeUnwrap() { return 0 } asyncAndThen() { return 0 }',
}

/** The methods that tell the side. `style` is how their return types are declared. */
function methodsOf({ methods, style }, isOk) {
  return methods.map((name) => {
    const saysOk = name === 'isOk' || name === 'isRight'
    const answer = saysOk === isOk
    const guard = `this is ${saysOk ? 'Good' : 'Bad'}`
    return `${name}(): ${{ guard, literal: answer, boolean: 'boolean' }[style]} { return ${answer} }`
  })
}

function payloadsOf({ place, filler, extra, beside }, isOk) {
  const value = (held) => `readonly value: ${held} = ${held}`
  if (isOk) {
    const right = extra === 'tag' ? "readonly right = 'VALUE'" : ''
    const blank = filler === 'null' ? ERROR_PLACES[place]('null', 'null') : ''
    return [value("'VALUE'"), right, blank]
  }
  if (place === 'value') return [value("'ERROR'"), BESIDE[beside]]
  const blank = FILLERS[filler] ?? EMPTY_FILLERS[filler]
  return [blank ? value(blank) : '', ERROR_PLACES[place]("'ERROR'", "'ERROR'")]
}

function pairOf(parts) {
  const body = (isOk) =>
    [...payloadsOf(parts, isOk), EXTRAS[parts.extra](isOk), ...methodsOf(parts, isOk)]
      .filter(Boolean)
      .join('; ')
  return `class Good { ${body(true)} } class Bad { ${body(false)} } const [good, bad]: [Good | Bad, Good | Bad] = [new Good(), new Bad()]`
}

/** One class for both sides, with the keys of both. */
function singleOf({ methods, place, filler, extra }) {
  const blank = FILLERS[filler] ?? 'undefined'
  const members = [
    `readonly value: 'VALUE' | ${blank} = isGood ? 'VALUE' : ${blank}`,
    ERROR_PLACES[place]("isGood ? null : 'ERROR'", "'ERROR' | null"),
    EXTRAS[extra](),
    '#isGood = isGood',
    ...methods.map(
      (name) => `${name}() { return ${/Ok|Right/.test(name) ? '' : '!'}this.#isGood }`,
    ),
  ]
  const made = `const make = (isGood: boolean) => new (class { ${members.filter(Boolean).join('; ')} })()`
  return `${made}; const [good, bad] = [make(true), make(false)]`
}

const methods = [['isOk'], ['isOk', 'isErr'], ['isLeft', 'isRight']]
const style = ['guard', 'literal', 'boolean']
const extra = Object.keys(EXTRAS)
const elsewhere = { place: Object.keys(ERROR_PLACES), filler: Object.keys(FILLERS) }

/** A false flag has keys of its own for the error, so beside it `code` or `message` is the error. */
const isUnambiguous = ({ extra, beside }) =>
  !(['flag', 'success'].includes(extra) && ['code', 'message'].includes(beside))

export const handWritten = [
  ...[
    ...everyChoice({ methods, style, extra, place: ['value'], beside: Object.keys(BESIDE) }).filter(
      isUnambiguous,
    ),
    ...everyChoice({ methods, style, extra, ...elsewhere }),
    ...everyChoice({
      methods,
      style: ['guard'],
      extra: ['none', 'flag'],
      ...elsewhere,
      filler: Object.keys(EMPTY_FILLERS),
    }),
  ].map((parts) => ({ parts, source: pairOf(parts) })),
  ...everyChoice({
    methods,
    extra: ['none', 'timestamp', 'unsafeUnwrap', 'neverthrow'],
    ...elsewhere,
  }).map((parts) => ({ parts, source: singleOf(parts) })),
]

/** A function that runs the sources, and gives each one's new `[good, bad]`. */
export function makerOf(samples) {
  const list = samples.map(({ source }) => `(() => { ${source}; return [good, bad] })()`)
  const code = ts.transpile(`const list = [${list.join(',\n')}]`, { target: 'esnext' })
  return new Function(`${code}; return list`)
}

/** How `read` takes an instance: `right`, `refused` or `wrong`. A side effect is wrong. */
export function verdictOf(read, instance, isOk) {
  try {
    const { ok, value, error } = read(instance)
    if (instance.wasUsed) return 'wrong'
    return ok === isOk && (ok ? value === 'VALUE' : error === 'ERROR') ? 'right' : 'wrong'
  } catch (thrown) {
    return thrown.name === 'NotAResultError' && !instance.wasUsed ? 'refused' : 'wrong'
  }
}

/**
 * For the success and then the failure: a line that compiles if it is accepted, and one that compiles
 * if the type admits its payload. The function keeps the compiler from retracing earlier samples.
 */
export const linesOf = ({ source }) => [
  `void function () { ${source}; const success = toPlain(good)`,
  "const withValue: typeof success = { ok: true, value: 'VALUE' }",
  'const failure = toPlain(bad)',
  "const withError: typeof failure = { ok: false, error: 'ERROR' } }",
]
