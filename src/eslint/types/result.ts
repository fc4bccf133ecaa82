// The question that every rule asks: is this type a result, and what does it hold?
import type { Type, TypeChecker } from 'typescript'
import { cached, firstParameterOf, isNever, presentMembersOf } from './basics.js'
import { EFFECT, type Reading } from './reading.js'
import { recognise } from './recognise.js'
import { Shape } from './shape.js'

/** A result of any library, an Effect or a TaskEither, or a thenable of one. */
export interface Result {
  /** One for each member of its union. */
  readonly readings: readonly Reading[]
  readonly isAsync: boolean
}

/** A generic thenable may give a new one at each level, without end. */
const MAX_DEPTH = 4

const readSync = cached((checker, type) => recognise(new Shape(checker, type)))

/** What a thenable gives its callback. */
function resolvedBy(checker: TypeChecker, type: Type): Type | undefined {
  const then = type.getProperty('then')
  const callback = then && firstParameterOf(checker, checker.getTypeOfSymbol(then))
  return callback && firstParameterOf(checker, callback)
}

/** What awaiting a type gives: the type itself, if it is no thenable. */
export const awaitedOf = (checker: TypeChecker, type: Type): Type =>
  resolvedBy(checker, type) ?? type

export const isThenable = (checker: TypeChecker, type: Type): boolean => !!resolvedBy(checker, type)

function readTaskEither(checker: TypeChecker, type: Type, depth: number): Result | undefined {
  const [signature, overload] = type.getCallSignatures()
  if (!signature || overload || signature.getParameters().length) return undefined
  const outcome = readUnion(checker, signature.getReturnType(), depth + 1)
  return outcome?.isAsync &&
    outcome.readings.every(({ library, kind }) => library === '_tag' && kind === 'plain')
    ? {
        readings: outcome.readings.map((each) => ({ ...each, kind: 'TaskEither' })),
        isAsync: false,
      }
    : undefined
}

function readMember(checker: TypeChecker, type: Type, depth: number): Result | undefined {
  const later = resolvedBy(checker, type)
  if (later) {
    const result = readUnion(checker, later, depth + 1)
    return result && { ...result, isAsync: true }
  }
  const reading = readSync(checker, type)
  return reading ? { readings: [reading], isAsync: false } : readTaskEither(checker, type, depth)
}

/** A union is a result only if each of its members is, but for `null` and `undefined`. */
function readUnion(checker: TypeChecker, type: Type, depth: number): Result | undefined {
  if (depth > MAX_DEPTH) return undefined
  const members: Result[] = []
  for (const member of presentMembersOf(checker, type)) {
    const result = readMember(checker, member, depth)
    if (!result) return undefined
    members.push(result)
  }
  return members.length
    ? {
        readings: members.flatMap(({ readings }) => readings),
        isAsync: members.some(({ isAsync }) => isAsync),
      }
    : undefined
}

export const resultOf: (checker: TypeChecker, type: Type) => Result | undefined = cached(
  (checker, type) => readUnion(checker, type, 0),
)

export const mayFail = ({ readings }: Result): boolean =>
  readings.some(({ error }) => error && !isNever(error))

export const maySucceed = ({ readings }: Result): boolean =>
  readings.some(({ value }) => value && !isNever(value))

/** Whether it is work that has yet to be run. */
export const isLazy = ({ readings }: Result): boolean =>
  readings.some(({ kind }) => kind === 'Effect' || kind === 'TaskEither')

export function isLazyType(checker: TypeChecker, type: Type | undefined): boolean {
  const result = type && resultOf(checker, type)
  return !!result && isLazy(result)
}

export const isFrom = ({ readings }: Result, library: string): boolean =>
  readings.some((reading) => reading.library === library)

export const shareLibrary = (one: Result, other: Result): boolean =>
  one.readings.some(({ library }) => isFrom(other, library))

/** Whether it is an Effect that has yet to be run, and not one of Effect's results. */
export const isEffect = (result: Result): boolean => isFrom(result, EFFECT) && isLazy(result)
