// Generated classes, compiled and run against a release's own source and against today's build. What
// the release got right, today's build must get right.
import { join } from 'node:path'
import { errorsIn } from '../../test/support/compiler.js'
import { handWritten, instancesOf, linesOf, verdictOf } from '../../test/support/hand-written.js'
import { load } from './load.js'

const instances = instancesOf(handWritten)

/** For each sample, whether its success and its failure are read rightly. */
const readBy = ({ toPlain }) =>
  instances.map((pair) => pair.map((each, side) => verdictOf(toPlain, each, !side) === 'right'))

/** For each sample, whether it compiles with a type that admits its value, and its error. */
function typedBy(entry) {
  const errors = errorsIn(
    "import { toPlain } from 'result-bridge'",
    handWritten.flatMap(linesOf),
    4,
    {
      paths: { 'result-bridge': [entry] },
    },
  )
  return handWritten.map((_, index) => [1, 2].map((line) => !errors[index * 3 + line]))
}

let typedToday

export async function generatedClasses({ dir, installed }) {
  const [released, today] = [join(dir, 'src/index.ts'), join(installed, 'dist/index')]
  const readThen = readBy(await load(released, join(dir, 'released.js')))
  const readNow = readBy(await load(`${today}.js`, join(dir, 'today.js')))
  const typedThen = typedBy(released)
  typedToday ??= typedBy(`${today}.d.ts`)

  const failures = handWritten.flatMap(({ parts, source }, index) =>
    ['success', 'failure'].flatMap((name, side) => {
      if (!readThen[index][side]) return []
      const sample = `${name} of ${Object.values(parts).join(' ')}`
      if (!readNow[index][side]) return [[`not read: ${sample}`, source]]
      const isMistyped = typedThen[index][side] && !typedToday[index][side]
      return isMistyped ? [[`not typed: ${sample}`, source]] : []
    }),
  )
  return { ran: handWritten.length, failures }
}
