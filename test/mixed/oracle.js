// Builds a program all in Effect, and notes how each of its nodes ends.
import { Cause, Effect, Exit } from 'effect'
import { inEffect } from './in-effect.js'

export const isInterruption = Cause.hasInterruptsOnly ?? Cause.isInterruptedOnly

/** `stopsAt` is when a node interrupts its children: at its timeout, or at the first failure. */
function noteStart(node, run) {
  const dueAt = node.ms && Date.now() + node.ms
  // Two timers that end at once would race, so a program with such a tie is not used.
  if (dueAt && run.dueTimes.has(dueAt)) run.hasTie = true
  run.dueTimes.add(dueAt)
  Object.assign(node, { dueAt, stopsAt: node.kind === 'timeout' ? dueAt : undefined })
}

function noteEnd(node, exit, ancestors, run) {
  run.dueTimes.delete(node.dueAt)
  node.failedAt = Exit.isFailure(exit) ? Date.now() : undefined
  if (Exit.isFailure(exit)) {
    node[isInterruption(exit.cause) ? 'isInterrupted' : 'hasFailed'] = true
    if (ancestors[0]?.kind === 'parallel') ancestors[0].stopsAt ??= Date.now()
  }
  const since = node.kind === 'cleanUp' ? node.children[0].failedAt : undefined
  if (ancestors.some(({ stopsAt }) => stopsAt > since && stopsAt < Date.now()))
    run.isStoppedInCleanUp = true
}

export function allInEffect(node, run, ancestors = []) {
  const children = node.children.map((child) => allInEffect(child, run, [node, ...ancestors]))
  return Effect.andThen(
    Effect.sync(() => noteStart(node, run)),
    Effect.onExit(inEffect[node.kind](node, children, run), (exit) =>
      Effect.sync(() => noteEnd(node, exit, ancestors, run)),
    ),
  )
}
