// A wrapper that makes an Effect function passes no AbortSignal, so an interruption cannot stop the work.
import type { Type } from 'typescript'
import type { File } from '../../rule.js'
import { returnTypeOf } from '../../types/basics.js'
import { isLazyType } from '../../types/result.js'
import { Shape } from '../../types/shape.js'
import { takesSignal } from '../../types/signals.js'
import { keyOf } from '../tree/names.js'
import type { Node } from '../tree/nodes.js'

const returnsEffect = ({ checker }: File, fn: Type | undefined): boolean =>
  isLazyType(checker, fn && returnTypeOf(fn.getNonNullableType()))

/** Whether the wrapped function takes a signal that the Effect wrapper will not pass. */
export const losesSignal = (
  file: File,
  original: Type | undefined,
  wrapped: Type | undefined,
): boolean =>
  !!wrapped &&
  takesSignal(file.checker, wrapped.getNonNullableType()) &&
  returnsEffect(file, wrapped) &&
  !returnsEffect(file, original)

/** The keys that replace those of `view`, as in `{ ...view, load }`. */
function replacedKeysOf({ parent }: Node): string[] {
  const fields = parent?.type === 'SpreadElement' ? parent.parent : undefined
  return fields?.type === 'ObjectExpression'
    ? fields.properties.flatMap((each) => (each.type === 'Property' ? [keyOf(each)] : []))
    : []
}

/** The methods of `wrapAll(service, toEffect)` that get no signal, though they take one. */
export function methodsWithoutSignal(file: File, call: Node, service: Node): string[] {
  const original = new Shape(file.checker, file.typeOf(service))
  const view = new Shape(file.checker, file.typeOf(call))
  return view.keys
    .filter((key) => losesSignal(file, original.at(key), view.at(key)))
    .filter((key) => !replacedKeysOf(call).includes(key))
}
