// "What compiles, reads" for classes and for `fill`, whose types are generated from their parts.
import { toPlain } from 'result-bridge'
import { defineShape } from 'result-bridge/custom'
import { expect, test } from 'vitest'
import { errorsIn, sourceOf } from '../support/compiler.js'
import { ABSENT, everyChoice } from '../support/models.js'

const PRELUDE = `import { toPlain, type PlainResult } from 'result-bridge'
import { defineShape } from 'result-bridge/custom'
declare function the<T>(): T;`
const TIME = 300_000

const STYLES = ['guard', 'literal', 'boolean']

/** Each pair of classes: their two methods, how each is declared, and where the error stands. */
const PAIRS = [
  ...everyChoice({ isOk: STYLES, isErr: [...STYLES, ABSENT], key: ['value', 'error'] }),
  ...everyChoice({ isRight: STYLES, isLeft: STYLES, key: ['value'] }),
].flatMap((pair) =>
  [
    ['value', 'error'],
    ['same', 'same'],
  ].map((payloads) => ({ pair, payloads })),
)

const saysOk = (method) => method === 'isOk' || method === 'isRight'

function declarationOf({ pair: { key, ...methods }, payloads: [value, error] }) {
  const methodsOf = (isOk) =>
    Object.entries(methods).map(([name, style]) => {
      const guard = `this is ${saysOk(name) ? 'Good' : 'Bad'}`
      return `${name}(): ${{ guard, literal: saysOk(name) === isOk, boolean: 'boolean' }[style]}`
    })
  return `interface Good { value: '${value}'; ${methodsOf(true).join('; ')} }; interface Bad { ${key}: '${error}'; ${methodsOf(false).join('; ')} }`
}

function instancesOf({ pair: { key, ...methods }, payloads: [value, error] }) {
  const methodsOf = (isOk) =>
    Object.fromEntries(Object.keys(methods).map((name) => [name, () => saysOk(name) === isOk]))
  return [
    { value, ...methodsOf(true) },
    { [key]: error, ...methodsOf(false) },
  ]
}

const specOf = ({ pair }) => ({
  tag: pair.isOk ? 'isOk()' : 'isRight()',
  ok: true,
  value: 'value',
  error: pair.key,
})

const wanted = ({ payloads: [value, error] }) => `PlainResult<'${value}', '${error}'>`
const tells = (style) => style === 'guard' || style === 'literal'

function errorsFor(lineOf) {
  return errorsIn(
    PRELUDE,
    PAIRS.map((each) => `{ ${declarationOf(each)}; ${lineOf(each)} }`),
  )
}

test(
  'a pair of classes is read exactly, unless its type tells nothing',
  () => {
    const errors = errorsFor(
      (each) =>
        `const read = toPlain(the<Good | Bad>()); const fits: typeof read = the<${wanted(each)}>(); const exact: ${wanted(each)} = read`,
    )
    for (const [index, each] of PAIRS.entries()) {
      const isTold = each.pair.key === 'error' || Object.values(each.pair).some(tells)
      expect(!errors[index], `${declarationOf(each)}\n${errors[index]}`).toBe(isTold)
      expect(instancesOf(each).map(toPlain)).toEqual([
        { ok: true, value: each.payloads[0] },
        { ok: false, error: each.payloads[1] },
      ])
    }
  },
  TIME,
)

test(
  'a spec reads every pair by its method, and types each payload that can occur',
  () => {
    const errors = errorsFor(
      (each) =>
        `const read = defineShape(${sourceOf(specOf(each))}).from(the<Good | Bad>()); const fits: typeof read = the<${wanted(each)}>()`,
    )
    expect(errors.filter(Boolean)).toEqual([])
    for (const each of PAIRS)
      expect(instancesOf(each).map(defineShape(specOf(each)).from)).toEqual(
        instancesOf(each).map(toPlain),
      )
  },
  TIME,
)

test(
  'what a spec with fill writes has exactly the inferred type, and reads back',
  () => {
    const fills = everyChoice({
      body: [ABSENT, null],
      why: [ABSENT, null, []],
      id: [ABSENT, 0],
      kind: [ABSENT, 'odd'],
    })
    const specs = [{ tag: 'kind', ok: 'good', err: 'bad' }, {}].flatMap((tagging) =>
      fills.map((fill) => ({ ...tagging, value: 'body', error: 'why', fill })),
    )
    const results = [
      { ok: true, value: 1 },
      { ok: false, error: 2 },
    ]
    const lines = specs.map((spec) => {
      const { from, to } = defineShape(spec)
      expect(results.map(to).map(from)).toEqual(results)
      const written = results.map(to).map(sourceOf).join(' | ')
      return `{ const out = defineShape(${sourceOf(spec)}).to(the<PlainResult<1, 2>>()); const fits: typeof out = the<${written}>(); const exact: ${written} = out }`
    })
    expect(errorsIn(PRELUDE, lines).filter(Boolean)).toEqual([])
  },
  TIME,
)
