// Where promises cannot do what fibers do. A node that meets one of these rules is written in Effect.
// `docs/effect-rules.md` lists them for users.
import { nodesOf } from './programs.js'

const stopsACleanUp = (node) =>
  nodesOf(node).some(({ kind, isInterrupted }) => kind === 'cleanUp' && isInterrupted)

/** This rule concerns every crossing above the clean-up, so the whole program is left out. */
export const HIDDEN_ERROR = 'an interruption during a clean-up hides the error that came before it'

const LIMITS = {
  'parallel promises do not stop each other': ({ kind, hasFailed, children }) =>
    kind === 'parallel' &&
    hasFailed &&
    children.every((child) => child.isInterrupted || child.hasFailed),
  'parallel promises do not wait for clean-ups': (node) =>
    node.kind === 'parallel' && node.isInterrupted && stopsACleanUp(node),
  "awaitly's timeout does not wait for clean-ups": (node) =>
    node.kind === 'timeout' && node.library === 'awaitly' && node.hasFailed && stopsACleanUp(node),
  'a detached clean-up is outside the transaction': ({ kind, children }, isInTransaction) =>
    kind === 'cleanUp' && isInTransaction && children[1].action === 'write',
}

/** Moves the nodes that meet a rule to Effect, and calls `onMoved` with the rule's name. */
export function applyLimits(node, onMoved, isInTransaction = false) {
  const [name] = Object.entries(LIMITS).find(([, applies]) => applies(node, isInTransaction)) ?? []
  if (name && node.library !== 'effect') {
    node.library = 'effect'
    onMoved(name)
  }
  for (const child of node.children)
    applyLimits(child, onMoved, isInTransaction || node.kind === 'transaction')
}
