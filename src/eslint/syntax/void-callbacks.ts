// An Effect that is returned to a caller who wants nothing back is never run.
import type { File } from '../rule.js'
import { isUndefined, keywordOf, membersOf, returnTypeOf } from '../types/basics.js'
import { settledMembersOf } from '../types/outcomes.js'
import { isLazyType } from '../types/result.js'
import { declaredReturnsOf } from './declared.js'
import { branchesOf, isFunction, returnedBy, type Node } from './nodes.js'

/** Some overloads, such as the DOM's, say `any` for a return value that they ignore. */
function wantsNothing(file: File, callback: Node): boolean {
  const returns = declaredReturnsOf(file, callback)
  return (
    returns.flatMap(membersOf).some(isUndefined) &&
    returns
      .flatMap((each) => settledMembersOf(file.checker, each))
      .every((each) => keywordOf(each) === 'any')
  )
}

/** The Effects and TaskEithers that a callback returns in vain; for one given by name, that name. */
export function lostReturnsOf(file: File, callback: Node): Node[] {
  if (callback.type === 'ObjectExpression') {
    return callback.properties.flatMap((field) =>
      field.type === 'Property' ? lostReturnsOf(file, field.value) : [],
    )
  }
  const isName = callback.type === 'Identifier' || callback.type === 'MemberExpression'
  if (!(isName || isFunction(callback)) || !wantsNothing(file, callback)) return []
  return isFunction(callback)
    ? returnedBy(file, callback)
        .flatMap(branchesOf)
        .filter((each) => isLazyType(file.checker, file.typeOf(each)))
    : [callback].filter((each) => isLazyType(file.checker, returnTypeOf(file.typeOf(each))))
}
