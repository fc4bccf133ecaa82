// Builds a mixed program, and joins its nodes as the guides say.
import { Effect } from 'effect'
import { fromWorkflow, toAwaitly } from 'result-bridge/awaitly'
import { fromEffect, toEffect, wrapAwaitly, wrapEffect } from 'result-bridge/effect'
import { carryContext } from 'result-bridge/effect/carry'
import { toNeverthrow } from 'result-bridge/neverthrow'
import { inEffect } from './in-effect.js'
import { inAwaitly, inNeverthrow } from './in-promises.js'

/** Work that never has to stop needs no signal. */
const asEffect = (work, { variant, isInterrupted }) =>
  variant && !isInterrupted ? wrapAwaitly(() => work())() : toEffect((signal) => work(signal))

/** For each library, how it calls a node that is written in another one. */
const JOINS = {
  effect: { neverthrow: asEffect, awaitly: asEffect },
  neverthrow: {
    effect: (effect) => wrapEffect(() => effect, { to: toNeverthrow, signal: (signal) => signal }),
    awaitly: (work) => (signal) => toNeverthrow(fromWorkflow(work(signal))),
  },
  awaitly: {
    effect: (effect) => (signal) => fromEffect(effect, { signal }),
    neverthrow: (work) => (signal) => toAwaitly(work(signal)),
  },
}

function build(node, callerLibrary, run) {
  const { library, kind } = node
  const children = node.children.map((child) => build(child, library, run))
  const kinds = { neverthrow: inNeverthrow, awaitly: inAwaitly }[library]
  const built = kinds
    ? (signal) => kinds[kind](node, children, run, signal)
    : inEffect[kind](node, children, run)
  return library === callerLibrary ? built : JOINS[callerLibrary][library](built, node)
}

export const mixed = (program, run) => Effect.provide(build(program, 'effect', run), carryContext())
