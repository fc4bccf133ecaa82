// Values that answer every key. `compat` runs the real clients that these stand for.

/** What an RPC call returns: a thenable function, each key of which is another one. */
export function rpcPromise(promise) {
  const refuse = () => {
    throw new Error('An RPC promise was called')
  }
  return new Proxy(refuse, {
    has: (_target, key) => typeof key === 'string',
    get(_target, key) {
      if (key === 'then') return (...handlers) => Promise.resolve(promise).then(...handlers)
      return typeof key === 'string' ? rpcPromise(new Promise(() => {})) : undefined
    },
  })
}

/** A client on which each key makes the path longer, and a call gives it to `send`. */
export const pathClient = (send, path = []) =>
  new Proxy(() => {}, {
    get: (_target, key) =>
      key === 'then' || typeof key === 'symbol' ? undefined : pathClient(send, [...path, key]),
    apply: (_target, _self, args) => send(path.join('/'), ...args),
  })

/** An object that holds `fields`, and answers every other key as a deep mock does. */
export const deepMock = (fields = {}, answer = () => pathClient(() => undefined)) =>
  new Proxy(fields, {
    get: (target, key) => (key in target || key === 'then' ? target[key] : answer()),
  })

/** The same, but its answers are objects too. */
export const deepObject = () => deepMock({}, deepObject)
