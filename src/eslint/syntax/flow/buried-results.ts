// Finds a buried result: one that may fail, is the value of another result, and is never read.
import type { Type } from 'typescript'
import type { File } from '../../rule.js'
import { firstParameterOf } from '../../types/basics.js'
import { REPLY, resultOrReplyOf } from '../../types/outcomes.js'
import { isEffect, isFrom, isLazy, mayFail, maySucceed, resultOf } from '../../types/result.js'
import { shareLibrary } from '../../types/result.js'
import type { Result } from '../../types/result.js'
import { isHandled } from '../drops/handled.js'
import { contextualTypeOf } from '../tree/declared.js'
import { nameOf } from '../tree/names.js'
import { branchesOf, isCall, isFunction, withoutAwait } from '../tree/nodes.js'
import type { Call, Node } from '../tree/nodes.js'
import { holdsInner, innerUsesOf, resultIn } from './inner-uses.js'
import { wrappedValuesOf } from './payloads.js'
import { outputOf } from './steps.js'
import { usesOf } from './uses.js'

export interface BuriedResult {
  readonly outer: Result
  readonly inner: Result
  /** The expression that gives the inner result. */
  readonly payload: Node
}

/** Whether the call's expected type has an async iterable as its value. Some promises are iterable too. */
function wantsIterable(file: File, call: Call): boolean {
  const declared = contextualTypeOf(file, call)
  const isIterable = (value: Type): boolean =>
    value.getProperties().some(({ name }) => name.startsWith('__@asyncIterator')) &&
    !resultOf(file.checker, value)
  return (
    !!declared &&
    !!resultOf(file.checker, declared)?.readings.some(({ value }) => value && isIterable(value))
  )
}

/** Whether the call is part of making a result on purpose, as a hand-written converter does. */
function isIntentional(file: File, call: Call, inner: Result): boolean {
  const isResult = (type: Type | undefined): boolean =>
    !!type && !!resultOrReplyOf(file.checker, type)
  return (
    !!call.typeArguments?.params.some((each) => isResult(file.typeOf(each))) ||
    call.arguments.some(
      (each) => isFunction(each) && isResult(firstParameterOf(file.checker, file.typeOf(each))),
    ) ||
    (inner.isAsync && wantsIterable(file, call)) ||
    (!maySucceed(inner) &&
      usesOf(file, call).some(
        (use) => use.kind === 'step' && /^(catch|orElse)/.test(use.step.name),
      ))
  )
}

function onlyFails(file: File, node: Node): boolean {
  const result = resultOf(file.checker, file.typeOf(node))
  return !!result && !maySucceed(result)
}

function isLost(file: File, call: Call, { outer, inner, payload }: BuriedResult): boolean {
  const isOwn = shareLibrary(outer, inner)
  const wasHandled = (): boolean => isCall(payload) && !isLazy(inner) && isHandled(file, payload)
  // Effect 3's `tap` takes any value, and keeps none that a later step could read.
  if (isEffect(outer) && nameOf(file, call) === 'tap') return !isOwn && !wasHandled()
  if (!holdsInner(file, outputOf(file, call), inner)) return false
  const uses = innerUsesOf(file, call, inner)
  if (uses.includes('read')) return false
  // A failure that is written out in place is never meant as data.
  if (uses.includes('escapes'))
    return !isOwn || branchesOf(payload).some((each) => onlyFails(file, each))
  // Nesting within one library is often intended, so it is reported only if it is clearly discarded.
  return !wasHandled() && (!isOwn || uses.includes('discarded'))
}

/** Whether a reply comes straight from a request. A stored one may have been checked without being narrowed. */
function comesFromRequest(file: File, reply: Node): boolean {
  const request = withoutAwait(reply)
  const isAsync = resultIn(file, file.typeOf(request), resultOrReplyOf)?.isAsync
  return !!isAsync && !isHandled(file, reply) && nameOf(file, request) !== 'then'
}

export const isAttempt = (file: File, call: Call): boolean =>
  /^attempt(Async)?$/.test(nameOf(file, call))

/** `attempt` takes a `{ success }` object or a reply, but not a library's result or a `PlainResult`. */
const isRefusedByCompiler = (file: File, call: Call, inner: Result): boolean =>
  isAttempt(file, call) &&
  !isLazy(inner) &&
  ![REPLY, 'success'].some((library) => isFrom(inner, library))

export function buriedResultAt(file: File, call: Call): BuriedResult | undefined {
  for (const payload of wrappedValuesOf(file, call)) {
    const inner = resultIn(file, file.typeOf(payload), resultOrReplyOf)
    // Validation results are often kept as data on purpose.
    if (!inner || !mayFail(inner) || inner.readings.some(({ isOftenData }) => isOftenData)) continue
    if (isRefusedByCompiler(file, call, inner)) continue
    if (isFrom(inner, REPLY) && !comesFromRequest(file, payload)) continue
    const outer = resultIn(file, outputOf(file, call))
    const buried = outer && { outer, inner, payload }
    if (buried && isLost(file, call, buried) && !isIntentional(file, call, inner)) return buried
  }
  return undefined
}
