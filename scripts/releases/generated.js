// Generated classes, compiled and run against a release's own source and against today's build. What
// the release got right, today's build must get right.
import { join } from 'node:path'
import { errorsIn } from '../../test/support/compiler.js'
import { handWritten, linesOf, makerOf, verdictOf } from '../../test/support/hand-written.js'
import { load } from './load.js'

const makeInstances = makerOf(handWritten)

/** For each sample, whether its success and its failure are read rightly. */
const readBy = ({ toPlain }) =>
  makeInstances().map((pair) =>
    pair.map((each, side) => verdictOf(toPlain, each, !side) === 'right'),
  )

/** Which of the samples compile with a type that admits their value, and their error. */
function typedBy(entry, samples) {
  const lines = samples.flatMap((sample) => linesOf(sample).slice(1))
  const paths = { 'result-bridge': [entry] }
  const errors = errorsIn("import { toPlain } from 'result-bridge'", lines, 4, { paths })
  return new Map(
    samples.map((sample, index) => [sample, [0, 1].map((side) => !errors[index * 2 + side])]),
  )
}

let typedToday

export async function generatedClasses({ dir, installed }) {
  const [released, today] = [join(dir, 'src/index.ts'), join(installed, 'dist/index')]
  const readThen = readBy(await load(released, join(dir, 'released.js')))
  const readNow = readBy(await load(`${today}.js`, join(dir, 'today.js')))
  typedToday ??= typedBy(`${today}.d.ts`, handWritten)
  // Compiling is slow, so the release is asked only about what it read and today's types miss.
  const isInDoubt = (sample, index) =>
    typedToday.get(sample).some((isTyped, side) => !isTyped && readThen[index][side])
  const typedThen = typedBy(released, handWritten.filter(isInDoubt))

  const failures = handWritten.flatMap((sample, index) =>
    ['success', 'failure'].flatMap((name, side) => {
      if (!readThen[index][side]) return []
      const title = `${name} of ${Object.values(sample.parts).join(' ')}`
      if (!readNow[index][side]) return [[`not read: ${title}`, sample.source]]
      const isMistyped = !typedToday.get(sample)[side] && typedThen.get(sample)[side]
      return isMistyped ? [[`not typed: ${title}`, sample.source]] : []
    }),
  )
  return { ran: handWritten.length, failures }
}
