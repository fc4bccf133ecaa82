// Each kind of node in Effect. This file does not use the bridge, so it also makes the oracle.
import { Effect, Fiber } from 'effect'
import { ATTEMPTS, TIMED_OUT } from './run.js'

const attempt = (act) =>
  Effect.suspend(() => {
    const result = act()
    return result.ok ? Effect.succeed(result.value) : Effect.fail(result.error)
  })

/** Inside `Effect.all`, Effect 3 does not interrupt the work of a timeout unless that has its own fiber. */
const onOwnFiber = (effect) =>
  Effect.fork
    ? Effect.acquireUseRelease(
        Effect.fork(Effect.interruptible(effect)),
        Fiber.join,
        Fiber.interrupt,
      )
    : effect

export const inEffect = {
  leaf: (node, _children, run) =>
    Effect.andThen(
      Effect.sleep(node.ms),
      node.action === 'write' ? run.write(node) : attempt(() => run.act(node)),
    ),
  sequence: (_node, children) => Effect.all(children),
  parallel: (_node, children) => Effect.all(children, { concurrency: 'unbounded' }),
  retry: (_node, [child]) => Effect.retry(child, { times: ATTEMPTS - 1 }),
  recover: (_node, [child]) => Effect.orElseSucceed(child, () => 'recovered'),
  // Effect's own error is an instance of `Error`, and ours are not.
  timeout: ({ ms }, [child]) =>
    Effect.mapError(onOwnFiber(Effect.timeout(child, ms)), (error) =>
      error instanceof Error ? TIMED_OUT : error,
    ),
  cleanUp: (_node, [child, last]) => Effect.ensuring(child, last),
  transaction: (_node, [child], run) => run.transaction(child),
}
