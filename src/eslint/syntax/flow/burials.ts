// Finds a result that may fail on the success side of another, where nothing reads it.
import type { Type } from 'typescript'
import type { File } from '../../rule.js'
import { firstParameterOf } from '../../types/basics.js'
import { REPLY, resultOrReplyOf } from '../../types/outcomes.js'
import { isEffect, isFrom, isLazy, mayFail, maySucceed, resultOf } from '../../types/result.js'
import { shareLibrary, type Result } from '../../types/result.js'
import { contextOf } from '../tree/declared.js'
import { nameOf } from '../tree/names.js'
import { buries, fatesOf, resultIn } from './nested.js'
import {
  branchesOf,
  isCall,
  isFunction,
  withoutAwait,
  type Call,
  type Node,
} from '../tree/nodes.js'
import { wrappedValuesOf } from './payloads.js'
import { isHandled } from '../drops/handled.js'
import { outputOf } from './steps.js'
import { usesOf } from './uses.js'

export interface Burial {
  readonly outer: Result
  readonly inner: Result
  /** The expression that gives the inner result. */
  readonly payload: Node
}

/** Whether the place of the call takes an async iterable as its value, which some promises are too. */
function wantsIterable(file: File, call: Call): boolean {
  const declared = contextOf(file, call)
  const isIterable = (value: Type): boolean =>
    value.getProperties().some(({ name }) => name.startsWith('__@asyncIterator')) &&
    !resultOf(file.checker, value)
  return (
    !!declared &&
    !!resultOf(file.checker, declared)?.readings.some(({ value }) => value && isIterable(value))
  )
}

/** Whether the call is part of making a result on purpose, as a hand-written converter does. */
function isMeant(file: File, call: Call, inner: Result): boolean {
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

function isLost(file: File, call: Call, { outer, inner, payload }: Burial): boolean {
  const isOwn = shareLibrary(outer, inner)
  const wasHandled = (): boolean => isCall(payload) && !isLazy(inner) && isHandled(file, payload)
  // Effect 3's `tap` takes any value, and keeps none that a later step could read.
  if (isEffect(outer) && nameOf(file, call) === 'tap') return !isOwn && !wasHandled()
  if (!buries(file, outputOf(file, call), inner)) return false
  const fates = fatesOf(file, call, inner)
  if (fates.includes('read')) return false
  // A failure that is written out in place is never meant as data.
  if (fates.includes('leaves'))
    return !isOwn || branchesOf(payload).some((each) => onlyFails(file, each))
  // One library's own nesting is often meant, so it counts only where it is seen to be thrown away.
  return !wasHandled() && (!isOwn || fates.includes('discarded'))
}

/** Whether a reply comes straight from a request. One that has been checked often keeps its type. */
function comesFromRequest(file: File, reply: Node): boolean {
  const request = withoutAwait(reply)
  const isAsync = resultIn(file, file.typeOf(request), resultOrReplyOf)?.isAsync
  return !!isAsync && !isHandled(file, reply) && nameOf(file, request) !== 'then'
}

export function burialAt(file: File, call: Call): Burial | undefined {
  for (const payload of wrappedValuesOf(file, call)) {
    const inner = resultIn(file, file.typeOf(payload), resultOrReplyOf)
    // A verdict is taken for data.
    if (!inner || !mayFail(inner) || inner.readings.some(({ isVerdict }) => isVerdict)) continue
    if (isFrom(inner, REPLY) && !comesFromRequest(file, payload)) continue
    const outer = resultIn(file, outputOf(file, call))
    const burial = outer && { outer, inner, payload }
    if (burial && isLost(file, call, burial) && !isMeant(file, call, inner)) return burial
  }
  return undefined
}
