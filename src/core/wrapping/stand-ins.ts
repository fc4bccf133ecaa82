// The functions that a view has in place of the service's. On a Proxy client, a namespace is a
// function too and looks like a method, so each stand-in forwards the properties of its original.
import { answersEveryKey, isFunction, type Fields, type UnknownFunction } from '../objects.js'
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
  // `call`, `apply` and `bind` must act on the stand-in. On a client they may also be namespaces.
  if (isFunction(builtIn) && isFunction(member))
    return new Proxy(member, { apply: (_, self, args) => Reflect.apply(builtIn, self, args) })
  return isMethod(member) ? bound(member, original) : member
}

/** Lets a converted method show the members of its original, unconverted. */
export function withMembersOf(original: UnknownFunction, method: UnknownFunction): UnknownFunction {
  const isClient = answersEveryKey(original)
  // With a spy's properties, the wrapper would look like a spy, and test runners would not replace it.
  if (!isClient && isSpy(original)) return method
  if (isClient) for (const key of ['name', 'length']) Reflect.deleteProperty(method, key)
  // Without a tag, Node 20 describes a function that inherits from a Proxy as `[object Object]`.
  const tag = [method, original].some(isDeclaredAsync) ? ASYNC_TAG : 'Function'
  const members = new Proxy(taggedPrototype(tag), {
    get: (_base, key) => (key === Symbol.toStringTag ? tag : memberOf(original, key)),
  })
  return Object.setPrototypeOf(method, members) as UnknownFunction
}
