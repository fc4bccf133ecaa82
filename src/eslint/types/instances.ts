// Where a value that is about to be sent holds a result made of class instances.
import type { Type, TypeChecker, TypeReference } from 'typescript'
import { cached, hasSymbolFlag, isCallable, presentMembersOf, SYMBOL } from './basics.js'
import { resultOf } from './result.js'

/** How many types one search looks at, so that a huge or endless type ends quickly. */
const MAX_TYPES = 200

const COLLECTIONS = ['Map', 'ReadonlyMap', 'Set', 'ReadonlySet']

const STREAMS = /^(Async(Generator|Iterable|IterableIterator|IteratorObject)|Observable)$/

/** What an async iterable or an observable emits. */
export const streamedBy = (checker: TypeChecker, type: Type): Type | undefined =>
  STREAMS.test(type.getSymbol()?.name ?? '')
    ? checker.getTypeArguments(type as TypeReference)[0]
    : undefined

const isInstanceResult = (checker: TypeChecker, type: Type): boolean =>
  !!resultOf(checker, type)?.readings.some(({ kind }) => kind === 'instance')

/** The parts of a value that are sent with it, each with its path. */
function partsOf(checker: TypeChecker, type: Type): [path: string, part: Type][] {
  // With `toJSON`, an object decides for itself what is sent.
  if (isCallable(type) || type.getProperty('toJSON')) return []
  if (COLLECTIONS.includes(type.getSymbol()?.name ?? '')) {
    return checker.getTypeArguments(type as TypeReference).map((item) => ['[…]', item])
  }
  const item = type.getNumberIndexType() ?? type.getStringIndexType()
  const fields = checker.isArrayLikeType(type) ? [] : type.getProperties().slice(0, MAX_TYPES)
  return [
    ...(item ? [['[…]', item] as [string, Type]] : []),
    ...fields
      .filter(
        (field) =>
          !hasSymbolFlag(field, SYMBOL.method | SYMBOL.getter) && !/^(#|__[@#])/.test(field.name),
      )
      .map((field): [string, Type] => [`.${field.name}`, checker.getTypeOfSymbol(field)]),
  ]
}

/** The path of the nearest such result: `''` for the value itself, and `undefined` for none. */
export const pathToInstance: (checker: TypeChecker, type: Type) => string | undefined = cached(
  (checker, root) => {
    const paths = new Map([[root, '']])
    // A Map is iterated in the order of insertion, and so serves as the queue.
    for (const [type, path] of paths) {
      for (const member of presentMembersOf(checker, type).slice(0, MAX_TYPES)) {
        if (isInstanceResult(checker, member)) return path
        for (const [step, part] of paths.size < MAX_TYPES ? partsOf(checker, member) : []) {
          if (!paths.has(part)) paths.set(part, path + step)
        }
      }
    }
    return undefined
  },
)
