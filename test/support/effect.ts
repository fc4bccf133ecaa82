// The few names that differ between the majors. `effect` is the one under test.
import * as effect from 'effect'

const { Cause, Context, Effect } = effect

export const major = 'forkChild' in Effect ? 4 : 3

export const fork = major === 4 ? Effect.forkChild : Effect.fork
export const forkDaemon = major === 4 ? Effect.forkDetach : Effect.forkDaemon
export const service = (key) => (major === 4 ? Context.Service(key) : Context.GenericTag(key))
export const onCallback = major === 4 ? Effect.callback : Effect.async
export const makeSemaphore = major === 4 ? effect.Semaphore.make : Effect.makeSemaphore
export const isInterruptedOnly = major === 4 ? Cause.hasInterruptsOnly : Cause.isInterruptedOnly

export const defectsOf = (exit) =>
  major === 4
    ? exit.cause.reasons.filter(Cause.isDieReason).map((reason) => reason.defect)
    : [...Cause.defects(exit.cause)]

export const failuresOf = (exit) =>
  major === 4
    ? exit.cause.reasons.filter(Cause.isFailReason).map((reason) => reason.error)
    : [...Cause.failures(exit.cause)]

/** One Cause of several, in order. */
export const causeOf = (causes) =>
  major === 4
    ? Cause.fromReasons(causes.flatMap((cause) => cause.reasons))
    : causes.reduce((left, right) => Cause.sequential(left, right), Cause.empty)
