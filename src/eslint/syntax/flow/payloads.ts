// Finds the calls that make a success, and the values that they put into it.
import type { File } from '../../rule.js'
import { keyOf, nameOf } from '../tree/names.js'
import { branchesOf, definitionOf, isCall, isFunction, returnedBy } from '../tree/nodes.js'
import type { Call, Node } from '../tree/nodes.js'
import { mayReturnResults } from '../tree/signatures.js'

/** The libraries' names for wrapping a value, or what a function or a promise gives. */
const WRAPS_FIRST =
  /^([oO]k|(create|make)(Ok|Success)|okAsync|[sS]uccess|succeed|[rR]ight|of|resolve|sync|promise|try(Promise|Async|Catch)?|attempt(Async)?|from(Safe)?Promise|from(Async)?Throwable)$/

/** These may take a result before the payload, as in `Effect.map(self, fn)`. */
const WRAPS_ANY = /^(map|mapAsync|asyncMap|andThen|tap|as|gen|fn|fnUntraced)$/

/** The arguments that hold the payload; none if the call wraps nothing. */
function wrappedBy(file: File, call: Call): Node[] {
  const name = nameOf(file, call)
  const [first] = call.arguments
  const callbacks = call.arguments.filter(isFunction)
  // A workflow's `run`.
  if (name === 'run') return callbacks.filter((each) => Reflect.get(each, 'async'))
  if (WRAPS_ANY.test(name)) return callbacks.length ? callbacks.slice(0, 1) : call.arguments
  if (!first || !WRAPS_FIRST.test(name)) return []
  // As in `Effect.tryPromise({ try, catch })`.
  return first.type === 'ObjectExpression'
    ? first.properties.flatMap((field) =>
        field.type === 'Property' && keyOf(field) === 'try' ? [field.value] : [],
      )
    : [first]
}

const rootOf = (node: Node): Node => (node.type === 'MemberExpression' ? rootOf(node.object) : node)

/** Whether a name, or the object before its dots, gets its type from the call around its function. */
function isInferredParameter(file: File, node: Node): boolean {
  const definition = definitionOf(file, rootOf(node))
  return definition?.type === 'Parameter' && !definition.name.typeAnnotation
}

/** Whether an expression's type is worth looking up. A literal, a cast or a forwarded parameter is not. */
function mayGiveResult(file: File, node: Node): boolean {
  switch (node.type) {
    case 'AwaitExpression':
      return branchesOf(node.argument).some((each) => mayGiveResult(file, each))
    case 'YieldExpression':
      return (
        !!node.argument && isCall(node.argument) && wrappedValuesOf(file, node.argument).length > 0
      )
    case 'Identifier':
    case 'MemberExpression':
      return !isInferredParameter(file, node)
    case 'CallExpression':
    case 'NewExpression':
      return mayReturnResults(file, node)
    default:
      return false
  }
}

/** The expressions that `call` puts into a success, and that may be or return a result. */
export const wrappedValuesOf = (file: File, call: Call): Node[] =>
  wrappedBy(file, call)
    .flatMap((each) => (isFunction(each) ? returnedBy(file, each) : [each]))
    .filter((each) => branchesOf(each).some((branch) => mayGiveResult(file, branch)))
