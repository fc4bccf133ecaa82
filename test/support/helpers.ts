/** Lets timers and rejection tracking have their turn. */
export const tick = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms))

export function deferred() {
  let resolve, reject
  const promise = new Promise((...settlers) => ([resolve, reject] = settlers))
  return { promise, resolve, reject }
}

export function thrownBy(fn) {
  try {
    fn()
  } catch (thrown) {
    return thrown
  }
  throw new Error('Nothing was thrown')
}

export const rejectionOf = (thenable) =>
  Promise.resolve(thenable).then(
    () => Promise.reject(new Error('Nothing was rejected')),
    (thrown) => thrown,
  )

/** A lazy thenable, like a query builder, that counts how often it is sent. */
export function builder(result) {
  const query = {
    sent: 0,
    then(onResult, onThrown) {
      query.sent++
      return Promise.resolve(result).then(onResult, onThrown)
    },
  }
  return query
}

export const viaJson = (value) => JSON.parse(JSON.stringify(value))
