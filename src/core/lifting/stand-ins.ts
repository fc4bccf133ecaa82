// What a view shows in place of a function. A client's namespace is a function too, and cannot be
// told from a method, so each stand-in leads on to the members of its original.
import { isFunction, type Fields, type UnknownFunction } from '../objects.js'
import { answersEveryKey } from '../proxies.js'
import { ASYNC_TAG, isDeclaredAsync, taggedPrototype } from './declared-async.js'
import { isMethod } from './members.js'

/** Binds a method to its owner. Unlike `bind`, a Proxy keeps the method's own properties. */
export const bound = (method: UnknownFunction, owner: object): UnknownFunction =>
  new Proxy(method, {
    apply: (_method, _self, args: unknown[]) => Reflect.apply(method, owner, args),
    get(_method, key) {
      const member: unknown = Reflect.get(method, key)
      // A remote property is a thenable function, whose native `then` refuses any other receiver.
      // And the built-in `toString` would give one text for every Proxy.
      const needsReceiver = key === 'then' || member === Function.prototype.toString
      return needsReceiver && isFunction(member) ? bound(member, method) : member
    },
  })

/** Whether a function is a test double, by the marks of Jest, Vitest and Sinon. */
const isSpy = (fn: UnknownFunction): boolean =>
  ['_isMockFunction', 'isSinonProxy'].some((mark) => Reflect.get(fn, mark) === true)

function memberOf(original: UnknownFunction, key: PropertyKey): unknown {
  const member: unknown = Reflect.get(original, key)
  const builtIn = (Function.prototype as unknown as Fields)[key]
  if (member === builtIn || key === 'constructor') return builtIn
  // `call` and its like must reach the stand-in, but on a client they may begin a path as well.
  if (isFunction(builtIn) && isFunction(member))
    return new Proxy(member, { apply: (_, self, args) => Reflect.apply(builtIn, self, args) })
  return isMethod(member) ? bound(member, original) : member
}

/** Lets a converted method show the members of its original, unconverted. */
export function withMembersOf(original: UnknownFunction, method: UnknownFunction): UnknownFunction {
  const isClient = answersEveryKey(original)
  // With a spy's marks, the method would pass for a spy itself, and could not be replaced.
  if (!isClient && isSpy(original)) return method
  if (isClient) for (const key of ['name', 'length']) Reflect.deleteProperty(method, key)
  // Without a tag, Node 20 describes a function that inherits from a Proxy as `[object Object]`.
  const tag = [method, original].some(isDeclaredAsync) ? ASYNC_TAG : 'Function'
  const members = new Proxy(taggedPrototype(tag), {
    get: (_base, key) => (key === Symbol.toStringTag ? tag : memberOf(original, key)),
  })
  return Object.setPrototypeOf(method, members) as UnknownFunction
}
