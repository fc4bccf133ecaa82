// Whether a function can be cancelled with an AbortSignal.
import type { Type, TypeChecker } from 'typescript'
import { presentMembersOf } from './basics.js'
import { Shape } from './shape.js'
import { elementsOf } from './tuples.js'

const shapesOf = (checker: TypeChecker, type: Type | undefined): Shape[] =>
  type ? presentMembersOf(checker, type).map((member) => new Shape(checker, member)) : []

const isSignal = (shape: Shape): boolean => shape.has('aborted', 'addEventListener')

/** An object with methods, such as a `Request`, brings a signal of its own and is no set of options. */
const hasSignalOption = (shape: Shape): boolean =>
  shape.keys.some(
    (key) => /signal$/i.test(key) && shapesOf(shape.checker, shape.at(key)).some(isSignal),
  ) && !shape.keys.some((key) => shape.hasMethod(key))

/** Whether a function takes a signal, directly or in its options. */
export const takesSignal = (checker: TypeChecker, fn: Type): boolean =>
  fn
    .getCallSignatures()
    .flatMap((signature) => signature.getParameters())
    .map((parameter) => checker.getTypeOfSymbol(parameter))
    // A wrapper has one rest parameter, whose type is a tuple.
    .flatMap((type) => [type, ...elementsOf(checker, type)])
    .flatMap((type) => shapesOf(checker, type))
    .some((shape) => isSignal(shape) || hasSignalOption(shape))
