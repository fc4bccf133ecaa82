// Whether a dropped result's error has been handled already, or can still be handled later.
import type { Type } from 'typescript'
import type { File } from '../../rule.js'
import { firstParameterOf, returnTypeOf } from '../../types/basics.js'
import { isOutcome, resultOrReplyOf } from '../../types/outcomes.js'
import { isLazyType, mayFail, resultOf } from '../../types/result.js'
import { nameOf } from '../tree/names.js'
import { isCall, isFunction, readsOf, receiverOf, type Call, type Node } from '../tree/nodes.js'

/** The libraries' names for a step that is given the error. */
const HANDLES_ERROR =
  /^(orTee|orElse\w*|(inspect|tap|map)(Err|Left|Both|Rejected|Cause)\w*|ifLeft|onFailure|throwOnError)$/

/** Their names for a step that ignores its callback's result on purpose. */
const SIDE_EFFECT_STEPS = /^(andTee|(inspect|tap)(Ok|Async)?|ifRight|onSuccess)$/

/** Functions that give the outcome of their first argument in another form. */
const PASSES_ON =
  /^(safeRet|to[A-Z]\w+|from(Effect|EffectSync|TaskEither)|run(Promise|Sync)(Exit)?)$/

/** Whether `node` is a field, or a variable that is read again. */
const staysReachable = (file: File, node: Node | null): boolean =>
  node?.type === 'MemberExpression' ||
  (node?.type === 'Identifier' && readsOf(file, node).length > 1) ||
  (node?.type === 'ArrayExpression' && node.elements.every((each) => staysReachable(file, each)))

/** Whether a callback only builds another error, or tries again without a look at this one. */
function ignoresError(file: File, step: string, callback: Node): boolean {
  if (!isFunction(callback)) return false
  const { body, params } = callback
  if (/^(New|Object|TSAs)Expression$|Literal$/.test(body.type)) return true
  return step.startsWith('orElse') && (!params.length || /^(err|left)/.test(nameOf(file, body)))
}

function handlesError(file: File, step: Node): boolean {
  const name = nameOf(file, step)
  return (
    isCall(step) &&
    HANDLES_ERROR.test(name) &&
    !step.arguments.some((each) => ignoresError(file, name, each))
  )
}

/** Whether a step is a `tap` whose callback takes a whole result. */
const tapsResult = (file: File, step: Node): boolean =>
  isCall(step) &&
  nameOf(file, step) === 'tap' &&
  step.arguments.some((each) => {
    const taken = firstParameterOf(file.checker, file.typeOf(each))
    return taken && resultOrReplyOf(file.checker, taken)
  })

/** Whether a call is given a handler, as in `signOut({ onError })`. */
const hasHandler = (file: File, call: Call): boolean =>
  call.arguments.some(
    (each) => each.type === 'ObjectExpression' && /\bonError\b/.test(file.source.getText(each)),
  )

/** Whether a step may bring a failure of its own. */
const mayAddFailure = (file: File, call: Call): boolean =>
  !SIDE_EFFECT_STEPS.test(nameOf(file, call)) &&
  call.arguments.some((each) => {
    const type = file.typeOf(each)
    const result = resultOf(file.checker, returnTypeOf(type) ?? type)
    return result && mayFail(result)
  })

/** Whether a type's methods pass its failure on. Those of a plain object, such as a hook's `mutate`, do not. */
const hasSteps = ({ checker }: File, type: Type): boolean =>
  !!resultOf(checker, type) ||
  (isOutcome(checker, type) && !!type.getNonNullableType().getProperty('then'))

export function isHandled(file: File, node: Node): boolean {
  if (node.type === 'AwaitExpression' || node.type === 'YieldExpression')
    return !!node.argument && isHandled(file, node.argument)
  // A stored Effect gives a new result on each run, so this run's result is still lost.
  if (!isCall(node))
    return staysReachable(file, node) && !isLazyType(file.checker, file.typeOf(node))
  const name = nameOf(file, node)
  const steps: readonly Node[] = name === 'pipe' ? node.arguments : [node]
  if (steps.slice(-1).some((step) => handlesError(file, step))) return true
  if (steps.some((step) => tapsResult(file, step)) || hasHandler(file, node)) return true
  if (name === 'all') return node.arguments.every((each) => staysReachable(file, each))
  const [first] = node.arguments
  if (first && PASSES_ON.test(name)) return isHandled(file, first)
  const receiver = receiverOf(node)
  if (receiver && hasSteps(file, file.typeOf(receiver))) {
    return !mayAddFailure(file, node) && isHandled(file, receiver)
  }
  // An assertion or a logger may hand its argument back.
  return node.arguments.some(
    (each) => staysReachable(file, each) && file.typeOf(each) === file.typeOf(node),
  )
}
