// Truthiness tests that only make sure that a result is there, before the real test.
import type { File } from '../../rule.js'
import { keyOf, nameOf } from '../tree/names.js'
import { descendantsOf, isSameExpression, statementAround, statementsIn } from '../tree/nodes.js'
import type { Node } from '../tree/nodes.js'
import { usesOf } from './uses.js'

/** The fields and functions that tell a success from a failure. */
const FAILURE_CHECK = /^(ok|success|error|_tag|match|is(Ok|Err|Error|Left|Right|Success|Failure))$/

/** Whether the test only guards a property access, as in `reply && reply.success`. */
export function isGuard({ source }: File, node: Node): boolean {
  const operand = node.parent?.type === 'UnaryExpression' ? node.parent : node
  const { parent } = operand
  if (parent?.type !== 'LogicalExpression' || parent.left !== operand) return false
  const [name, rest] = [source.getText(node), source.getText(parent.right)]
  return ['.', '?.', '('].some((access) => rest.includes(name + access))
}

function checksForFailure(file: File, node: Node): boolean {
  const { parent } = node
  if (parent?.type === 'VariableDeclarator' && parent.id.type === 'ObjectPattern')
    return parent.id.properties.some(
      (each) => each.type === 'Property' && FAILURE_CHECK.test(keyOf(each)),
    )
  return usesOf(file, node).some((use) =>
    use.kind === 'step'
      ? FAILURE_CHECK.test(use.step.name)
      : use.kind === 'field' && FAILURE_CHECK.test(nameOf(file, use.node)),
  )
}

/** Whether a statement is an early exit, such as `if (!result) return`. */
function isEarlyExit(statement: Node): boolean {
  if (statement.type !== 'IfStatement') return false
  const last = statementsIn(statement.consequent).at(-1) ?? statement.consequent
  return /^(Return|Throw|Continue|Break)Statement$/.test(last.type)
}

/** Whether its own statement, the next `if`, or the code after an early exit checks if it has failed. */
export function isCheckedForFailureNext(file: File, node: Node): boolean {
  // A second call gives another result.
  if (node.type !== 'Identifier' && node.type !== 'MemberExpression') return false
  const statement = statementAround(node)
  const siblings = statementsIn(statement.parent)
  const next = siblings[siblings.indexOf(statement) + 1]
  const isGuarded = next && (next.type === 'IfStatement' || isEarlyExit(statement))
  return (isGuarded ? [statement, next] : [statement])
    .flatMap((each) => descendantsOf(file, each))
    .some(
      (each) =>
        each.range[0] > node.range[0] &&
        isSameExpression(file, each, node) &&
        checksForFailure(file, each),
    )
}
