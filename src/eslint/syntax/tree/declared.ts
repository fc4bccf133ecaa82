// The declared type of a parameter, before inference from the argument changes it. This is also much
// faster than asking for the contextual type, for which the compiler checks the whole call.
import type { Expression, Type } from 'typescript'
import type { File } from '../../rule.js'
import { membersOf } from '../../types/basics.js'
import { Shape } from '../../types/shape.js'
import { keyOf } from './names.js'
import { isCall, type Node } from './nodes.js'

export const contextualTypeOf = (file: File, node: Node): Type | undefined =>
  file.checker.getContextualType(file.services.esTreeNodeToTSNodeMap.get(node) as Expression)

function declaredTypesOf(file: File, node: Node): readonly Type[] {
  const parent = node.parent as Node
  if (parent.type === 'Property') {
    return declaredTypesOf(file, parent.parent)
      .flatMap(membersOf)
      .flatMap((holder) => new Shape(file.checker, holder).at(keyOf(parent)) ?? [])
  }
  if (!isCall(parent)) return [contextualTypeOf(file, node) ?? []].flat()
  const index = parent.arguments.findIndex((each) => each === node)
  return membersOf(file.typeOf(parent.callee))
    .flatMap((callee) => [...callee.getCallSignatures(), ...callee.getConstructSignatures()])
    .flatMap((signature) => signature.getParameters()[index] ?? [])
    .map((parameter) => file.checker.getTypeOfSymbol(parameter))
}

/** What a callback in this place is declared to return, under each overload. */
export const declaredReturnsOf = (file: File, callback: Node): Type[] =>
  declaredTypesOf(file, callback)
    .flatMap(membersOf)
    .flatMap((each) => each.getCallSignatures())
    .map((signature) => signature.getReturnType())
