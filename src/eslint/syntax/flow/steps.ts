// Treats the three call styles alike: `value.step(…)`, `step(value, …)` and `pipe(value, step(…))`.
import type { Type } from 'typescript'
import type { File } from '../../rule.js'
import { returnTypeOf } from '../../types/basics.js'
import { nameOf } from '../tree/names.js'
import { isCall, type Call, type Node } from '../tree/nodes.js'

/** Something that is done to a value. */
export interface Step {
  readonly name: string
  /** Its other arguments. For an operator that is given by name, that operator. */
  readonly args: readonly Node[]
  /** The call or operator, from which the value goes on. */
  readonly node: Node
}

const isPipe = (file: File, call: Call): boolean => nameOf(file, call.callee) === 'pipe'

/** Whether the value that is piped is the first argument, and not the receiver. */
function pipesFirstArgument(file: File, { callee }: Call): boolean {
  if (callee.type !== 'MemberExpression') return true
  // `Function.pipe(value, …)` is called on a module, whose symbol is named by its path.
  return !!file.typeOf(callee.object).getSymbol()?.name.startsWith('"')
}

/** The pipe in which `node` is an operator. */
export function pipeOf(file: File, node: Node): Call | undefined {
  const { parent } = node
  if (!parent || !isCall(parent) || parent.callee === node || !isPipe(file, parent))
    return undefined
  return parent.arguments[0] === node && pipesFirstArgument(file, parent) ? undefined : parent
}

const operatorStep = (file: File, node: Node): Step => ({
  name: nameOf(file, node),
  args: isCall(node) ? node.arguments : [node],
  node,
})

/** The operator that follows `node` in a pipe. */
function stepAfter(file: File, pipe: Call, node: Node): Step | undefined {
  const next = pipe.arguments[pipe.arguments.findIndex((each) => each === node) + 1]
  return next && operatorStep(file, next)
}

/** What `call` does first to `node`, which is its receiver or one of its arguments. */
export function stepOf(file: File, call: Call, node: Node): Step {
  const piped = isPipe(file, call) ? stepAfter(file, call, node) : undefined
  const args = [...(isCall(call.callee) ? call.callee.arguments : []), ...call.arguments]
  return (
    piped ?? { name: nameOf(file, call), args: args.filter((each) => each !== node), node: call }
  )
}

/** The type that comes out of a call or an operator. */
export function outputOf(file: File, node: Node): Type {
  const pipe = pipeOf(file, node)
  const signature =
    pipe && file.checker.getResolvedSignature(file.services.esTreeNodeToTSNodeMap.get(pipe))
  // An operator's own type is still generic; the pipe's parameter has it filled in.
  const parameter =
    signature?.getParameters()[pipe?.arguments.findIndex((each) => each === node) ?? 0]
  return (parameter && returnTypeOf(file.checker.getTypeOfSymbol(parameter))) ?? file.typeOf(node)
}
