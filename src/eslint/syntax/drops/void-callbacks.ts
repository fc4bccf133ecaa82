// An Effect that is returned from a `void` callback is never run.
import type { Type } from 'typescript'
import type { File } from '../../rule.js'
import { isUndefined, keywordOf, membersOf, returnTypeOf } from '../../types/basics.js'
import { settledMembersOf } from '../../types/outcomes.js'
import { isLazyType } from '../../types/result.js'
import { declaredReturnsOf } from '../tree/declared.js'
import { branchesOf, isFunction, returnedBy, yieldedBy, type Node } from '../tree/nodes.js'

/** Some overloads, such as the DOM's, say `any` for a return value that they ignore. */
function ignoresReturn(file: File, callback: Node): boolean {
  const returns = declaredReturnsOf(file, callback)
  return (
    returns.flatMap(membersOf).some(isUndefined) &&
    returns
      .flatMap((each) => settledMembersOf(file.checker, each))
      .every((each) => keywordOf(each) === 'any')
  )
}

/** The Effects and TaskEithers that a function returns or streams; for one that is given by name, that name. */
export function lazyReturnsOf(file: File, fn: Node): Node[] {
  const isLazy = (type: Type | undefined): boolean => isLazyType(file.checker, type)
  return isFunction(fn)
    ? [...returnedBy(file, fn), ...yieldedBy(file, fn)]
        .flatMap(branchesOf)
        .filter((each) => isLazy(file.typeOf(each)))
    : [fn].filter((each) => isLazy(returnTypeOf(file.typeOf(each))))
}

/** The Effects and TaskEithers that a `void` callback returns. */
export function ignoredReturnsOf(file: File, callback: Node): Node[] {
  if (callback.type === 'ObjectExpression') {
    return callback.properties.flatMap((field) =>
      field.type === 'Property' ? ignoredReturnsOf(file, field.value) : [],
    )
  }
  const isName = callback.type === 'Identifier' || callback.type === 'MemberExpression'
  return (isName || isFunction(callback)) && ignoresReturn(file, callback)
    ? lazyReturnsOf(file, callback)
    : []
}
