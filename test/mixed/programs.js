// Seeded programs. A program is a tree, and each node names the library that it is written in.
import fc from 'fast-check'

const LIBRARIES = ['effect', 'neverthrow', 'awaitly']

/** `variant` picks between two ways that the guides give for the same job. */
const nodeOf = (fields) =>
  fc.record({ library: fc.constantFrom(...LIBRARIES), variant: fc.boolean(), ...fields })

const weighted = (...pairs) =>
  fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })))

/** A leaf waits for `ms`, and then acts. `flaky` fails on its first run only. */
const leafOf = (...actions) =>
  nodeOf({
    kind: fc.constant('leaf'),
    action: fc.constantFrom(...actions),
    ms: fc.integer({ min: 1, max: 30 }),
  })

const leaf = weighted(
  [2, leafOf('write', 'write', 'charge')],
  [1, leafOf('succeed', 'fail', 'flaky', 'flaky', 'bug')],
)

function treeOf(depth, isInTransaction) {
  if (!depth) return leaf
  const child = treeOf(depth - 1, isInTransaction)
  const branch = (kind, children, fields) =>
    nodeOf({ kind: fc.constant(kind), children: fc.tuple(...children), ...fields })
  return weighted(
    [1, leaf],
    [4, branch('sequence', [child, child])],
    [2, branch('parallel', [child, child])],
    [2, branch('retry', [child])],
    [2, branch('recover', [child])],
    [2, branch('timeout', [child], { ms: fc.integer({ min: 1, max: 60 }) })],
    [2, branch('cleanUp', [child, leafOf('write', 'charge')])],
    ...(isInTransaction ? [] : [[4, branch('transaction', [treeOf(depth - 1, true)])]]),
  )
}

const trees = treeOf(5, false)

function numbered(tree) {
  let nextId = 0
  const visit = ({ children = [], ...node }) => ({
    ...node,
    id: nextId++,
    children: children.map(visit),
  })
  return visit(tree)
}

export const programsOf = (seed, count) =>
  fc.sample(trees, { seed, numRuns: count, unbiased: true }).map(numbered)

export const nodesOf = (node) => [node, ...node.children.flatMap(nodesOf)]

export const describeProgram = ({ library, kind, action, ms, id, variant, children }) =>
  `${library}${variant ? '*' : ''}.${action ?? kind}#${id}(${[ms ?? [], children.map(describeProgram)].flat().join(', ')})`
