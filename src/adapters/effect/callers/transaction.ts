// Refuses a call that would leave an SQL transaction unasked. It does not join by itself, because the
// call may write an audit row that is meant to survive the rollback.
import * as Effect from 'effect/Effect'
import { exitOf } from '../base/exit.js'
import type { Call, Caller, SetUp, Store, UnknownEffect, Wait } from '../base/types.js'
import { currentFiber, servicesOf } from '../majors/fiber.js'
import { isSecondDatabase, setUpOf } from './set-up.js'
import { transactionIn } from './sql.js'
import { currentCallers, isActive, shared, under } from './store.js'

/** A caller, or a running fiber, that is in a transaction. */
type Owner = SetUp & Pick<Caller, 'transaction'>

/** Whoever has the transaction that a call would be made in, if it were made now. */
export function transactionOwner(): Owner | undefined {
  const fiber = currentFiber()
  if (fiber && fiber !== shared().enteredFrom) {
    const services = servicesOf(fiber)
    const transaction = services && transactionIn(services)
    if (transaction) return { transaction, ...setUpOf(services) }
  }
  const nearest = currentCallers()?.find(isActive)
  return nearest?.transaction ? nearest : undefined
}

/** Throws unless the call joins the transaction, or its runtime is that of a second database. */
export function expectToStay(owner: Owner, joined: Caller | undefined, runtime: SetUp): void {
  if (joined?.transaction === owner.transaction || isSecondDatabase(runtime, owner)) return
  throw new TypeError(
    'This call would run outside the SQL transaction that it is made in, so a rollback would not undo it. To join the transaction, provide carryContext() to the Effect that opens it, and call the other code with toEffect(fn). If the wrapper has a runtime, put the layer into that runtime, and run the transaction on it. To leave on purpose, make the call in detached(fn).',
  )
}

type Process = {
  getBuiltinModule?(name: string): { AsyncLocalStorage: new () => Store } | undefined
}

/** `/effect` must bundle for browsers, so it imports no built-in. */
function makeStoreIfPossible(): void {
  try {
    const hooks = (globalThis as { process?: Process }).process?.getBuiltinModule?.(
      'node:async_hooks',
    )
    if (hooks) shared().store = new hooks.AsyncLocalStorage()
  } catch {
    // Next.js's edge runtime throws here.
  }
}

/** Makes a fiber without the layer a caller that no call can join. */
export function callFromTransaction(transaction: unknown, wait: Wait, call: Call): UnknownEffect {
  if (!shared().store) makeStoreIfPossible()
  // Without a store, only the calls that are made at once can be seen, through the running fiber.
  if (!shared().store) return Effect.flatMap(wait(call), exitOf)
  let hasFailed = false
  const caller = { transaction, isWaiting: true, isRefusing: () => hasFailed }
  return Effect.onExit(Effect.flatMap(wait(under(caller, call)), exitOf), (exit) => {
    caller.isWaiting = false
    hasFailed = exit._tag === 'Failure'
    return Effect.void
  })
}
