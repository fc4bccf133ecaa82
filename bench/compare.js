import { deepStrictEqual } from 'node:assert/strict'
import { measure } from 'mitata'
import { sources } from '../test/support/sources.js'
import { median } from './median.js'

const ROUNDS = 21
// A loop is a batch already, so mitata need not make one.
const OPTIONS = { min_cpu_time: 3e7, batch_threshold: 0, gc: false }

const TWO = ['awaitly', 'neverthrow 8']
const libraries = sources.filter(
  ({ name }) => process.env.LIBRARIES !== 'two' || TWO.includes(name),
)

/** Shows each function the shapes of two libraries, as is usual, or of all, which is the worst case. */
export async function warm(...functions) {
  const shapes = libraries.flatMap(({ ok, err }) => [ok({}), err(new Error('warm'))])
  for (let round = 0; round < 200; round++) {
    for (const fn of functions) for (const shape of shapes) await fn(shape)
  }
}

/** 1,000 results, every fourth a failure. */
export const batchOf = ({ ok, err }) =>
  Array.from({ length: 1000 }, (_, id) => (id % 4 ? ok({ id }) : err('NOT_FOUND')))

let loops = 0

/** A loop that keeps its outputs. It is compiled afresh, so that no two cases share a call site. */
function loopOver(inputs, fn, isAsync) {
  const outputs = inputs.map(() => null)
  const source = `return ${isAsync ? 'async' : ''} function loop${loops++}() {
    for (let i = 0; i < inputs.length; i++) outputs[i] = ${isAsync ? 'await' : ''} fn(inputs[i])
    return outputs
  }`
  return new Function('inputs', 'outputs', 'fn', source)(inputs, outputs, fn)
}

/**
 * Times both sides in alternating rounds, and prints the median of the rounds' ratios.
 * `normalize` makes the baseline's output comparable with ours.
 */
export async function compare(
  name,
  { inputs, ours, baseline, limit, isAsync, normalize = (x) => x },
) {
  const sides = [ours, baseline].map((fn) => loopOver(inputs, fn, isAsync))
  deepStrictEqual(await sides[0](), (await sides[1]()).map(normalize))

  const time = async (loop) => (await measure(loop, OPTIONS)).p50 / inputs.length
  const rounds = []
  while (rounds.length < ROUNDS) rounds.push([await time(sides[0]), await time(sides[1])])

  const ratio = median(rounds.map(([a, b]) => a / b))
  const ns = (side) => `${median(rounds.map((round) => round[side])).toFixed(1)} ns`.padStart(12)
  const verdict = limit ? `${ratio <= limit ? 'within' : 'OVER'} ${limit}×` : ''
  console.log(`${name.padEnd(48)}${ns(0)} vs${ns(1)}  ${ratio.toFixed(2)}×  ${verdict}`)
}
