// Whether a host's argument may give it a failure, which the host would treat as a success.
import type { Type } from 'typescript'
import type { File } from '../../rule.js'
import { returnTypeOf } from '../../types/basics.js'
import { mayHoldFailure } from '../../types/outcomes.js'
import { isLazyType } from '../../types/result.js'
import { keyOf, nameOf } from '../tree/names.js'
import { branchesOf, descendantsOf, functionAt, isCall, isFunction } from '../tree/nodes.js'
import { returnedBy } from '../tree/nodes.js'
import type { FunctionNode, Node } from '../tree/nodes.js'
import { asksForResult } from './calls.js'
import { VALUE_KEYS } from './known.js'

const mayFailNow = ({ checker }: File, type: Type): boolean =>
  mayHoldFailure(checker, type) && !isLazyType(checker, type)

/** The returns of a function that may be failures. */
export function failuresOf(file: File, work: FunctionNode): Node[] {
  // A flat envelope keeps its type after `if (!reply.success) throw`.
  const throws = descendantsOf(file, work).some(({ type }) => type === 'ThrowStatement')
  return returnedBy(file, work)
    .flatMap(branchesOf)
    .filter((each) => !(throws && each.type === 'Identifier'))
    .filter((each) => !isCall(each) || !/^(ok|okAsync|right|success)$/.test(nameOf(file, each)))
    .filter((each) => mayFailNow(file, file.typeOf(each)))
}

/** Whether `argument`, a function or a promise, may give a failure to a host that does not ask for one. */
export function mayGiveFailure(file: File, argument: Node): boolean {
  const type = file.typeOf(argument)
  const work = functionAt(file, argument)
  const mayFail = work
    ? failuresOf(file, work).length > 0
    : mayFailNow(file, returnTypeOf(type) ?? type)
  return mayFail && !asksForResult(file, argument)
}

/** Whether an options object has a callback that takes the result itself. */
export const readsResult = (options: Node): boolean =>
  options.type === 'ObjectExpression' &&
  options.properties.some(
    (field) =>
      field.type === 'Property' &&
      VALUE_KEYS.includes(keyOf(field)) &&
      isFunction(field.value) &&
      field.value.params.some(
        (first, index) => !index && !/^_/.test('name' in first ? first.name : ''),
      ),
  )
