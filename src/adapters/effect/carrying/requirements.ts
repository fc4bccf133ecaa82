/// <reference types="node" />
// What the layer needs from Effect and the platform. Without it, calls would silently leave their
// transaction or join another request's, so the layer refuses to build.
import { AsyncLocalStorage } from 'node:async_hooks'
import * as Context from 'effect/Context'
import * as Effect from 'effect/Effect'
import type { Callers, Services, Store } from '../base/types.js'
import { currentCallers, runWithCallers, shared } from '../callers/store.js'
import { currentFiber, IS_EFFECT_4, servicesOf } from '../majors/fiber.js'

const RELEASES = 'Install Effect 3.10 to 3.22 or 4.1 to 4.2, or update result-bridge.'

export function expectRunningServices(): Services {
  const services = servicesOf(currentFiber())
  if (Context.isContext(services)) return services
  throw new Error(
    `carryContext() cannot find the running fiber in this release of Effect. ${RELEASES}`,
  )
}

/** Effect 4 resumes a fiber at once. Effect 3 does so with this scheduler. */
const AT_ONCE = {
  scheduler: { scheduleTask: (task: () => unknown) => task(), shouldYield: () => false },
}

/** Starts a fiber under one list of callers, wakes it under another, and looks at which it sees. */
function fibersKeepCallers(): boolean {
  const own: Callers = []
  let [wake, seen]: [() => void, unknown] = [() => undefined, undefined]
  const sleep = Effect.promise(() => ({ then: (resume: () => void) => (wake = resume) }) as never)
  const probe = Effect.map(sleep, () => (seen = currentCallers()))
  runWithCallers(own, () => Effect.runFork(probe, (IS_EFFECT_4 ? {} : AT_ONCE) as never))
  runWithCallers([], wake)
  return seen === own
}

let isChecked = false

export function openStore(): void {
  shared().store ??= new AsyncLocalStorage() satisfies Store
  isChecked ||= fibersKeepCallers()
  if (isChecked) return
  throw new Error(
    `carryContext() cannot keep requests apart here, because a fiber resumes in the async context of whatever woke it. ${RELEASES} Effect 4 also needs a working process.getBuiltinModule, which Next.js's edge runtime and older releases of Node and Bun lack.`,
  )
}
