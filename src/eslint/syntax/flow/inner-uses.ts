// Follows a result that is the value of another result, to see whether anything reads it.
import type { Type } from 'typescript'
import type { File } from '../../rule.js'
import { firstParameterOf, presentMembersOf, returnTypeOf } from '../../types/basics.js'
import { REPLY, resultOrReplyOf } from '../../types/outcomes.js'
import { isFrom, resultOf, shareLibrary, type Result } from '../../types/result.js'
import { contextualTypeOf } from '../tree/declared.js'
import { isFunction, type Node } from '../tree/nodes.js'
import { outputOf, type Step } from './steps.js'
import { usesOf, type Use } from './uses.js'

/**
 * What happens to the inner result on one path through the code. A dropped result has no use.
 *
 * - `read`: something reads it, or may do so.
 * - `discarded`: a step or a test goes on without it.
 * - `escapes`: it leaves the file, with a type that was inferred.
 */
export type InnerUse = 'read' | 'discarded' | 'escapes'

/** Steps that go on without the value, and without a callback that could look at it. */
const DISCARDS = /^(as|asVoid|ignore|zipRight|isOk|isErr)$/

/** The result that a type is, or that it returns if it is a function. */
export function resultIn(
  { checker }: File,
  type: Type,
  read: typeof resultOf = resultOf,
): Result | undefined {
  const result = read(checker, type)
  const returned = result ? undefined : returnTypeOf(type)
  return returned ? read(checker, returned) : result
}

/** Whether a type is a result of `inner`'s library. */
function isSameLibrary({ checker }: File, type: Type | undefined, inner: Result): boolean {
  const result = type && resultOrReplyOf(checker, type)
  return !!result && shareLibrary(result, inner)
}

/** Whether a parameter of this type gets `inner`. To check a reply, `{ error }` is enough. */
const canRead = (file: File, parameter: Type | undefined, inner: Result): boolean =>
  isSameLibrary(file, parameter, inner) ||
  (!!parameter &&
    isFrom(inner, REPLY) &&
    presentMembersOf(file.checker, parameter).some((each) => each.getProperty('error')))

/** Whether a type is a result whose value is a result of `inner`'s library. */
export const holdsInner = (file: File, type: Type | undefined, inner: Result): boolean =>
  !!type && !!resultIn(file, type)?.readings.some(({ value }) => isSameLibrary(file, value, inner))

function discards({ name, args }: Step, inCallback: boolean): boolean {
  if (inCallback) return name === 'tap'
  return args.find(isFunction)?.params.length === 0
}

const isDropped = (file: File, node: Node): boolean =>
  usesOf(file, node).every(
    (use) => use.kind === 'dropped' || (use.kind === 'unwrapped' && isDropped(file, use.node)),
  )

const isLocal = ({ parent }: Node): boolean =>
  parent?.type === 'VariableDeclarator' && parent.parent.parent.type !== 'ExportNamedDeclaration'

/** The uses of the result `inner`, which is the value of the result at `start`. */
export function innerUsesOf(file: File, start: Node, inner: Result): InnerUse[] {
  const seen = new Set<Node>()

  const takesInner = (node: Node): boolean =>
    node.type === 'ObjectExpression'
      ? node.properties.some((field) => field.type === 'Property' && takesInner(field.value))
      : canRead(file, firstParameterOf(file.checker, file.typeOf(node)), inner)

  function afterStep(step: Step, inCallback: boolean): InnerUse[] {
    const type = outputOf(file, step.node)
    const isKept = holdsInner(file, type, inner)
    if (!isKept && !inCallback && DISCARDS.test(step.name)) return ['discarded']
    if (step.args.some(takesInner)) return ['read']
    if (isKept) return from(step.node)
    // Once it has been unwrapped, it is an ordinary result, which `no-ignored-result` checks.
    if (isSameLibrary(file, type, inner) && isDropped(file, step.node)) return []
    return [discards(step, inCallback) ? 'discarded' : 'read']
  }

  function after(use: Use): InnerUse[] {
    switch (use.kind) {
      case 'step':
        return afterStep(use.step, use.inCallback)
      case 'unwrapped':
        if (holdsInner(file, file.typeOf(use.node), inner)) return from(use.node)
        return isDropped(file, use.node) ? [] : ['read']
      case 'field':
        return [
          /\.(ok|error|isOk|isErr)$/.test(file.source.getText(use.node)) ? 'discarded' : 'read',
        ]
      case 'stored or returned':
        // A declared type that spells out the nesting shows that it is intended.
        if (holdsInner(file, contextualTypeOf(file, use.node), inner)) return ['read']
        // A result that is narrowed to its failure has no value to read.
        return isLocal(use.node) || !holdsInner(file, outputOf(file, use.node), inner)
          ? []
          : ['escapes']
      case 'dropped':
        return []
      default:
        return ['read']
    }
  }

  function from(node: Node): InnerUse[] {
    if (seen.has(node)) return []
    seen.add(node)
    return usesOf(file, node).flatMap(after)
  }
  return from(start)
}
