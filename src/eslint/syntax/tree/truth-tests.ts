// The expressions that a call tests for truth: a predicate's returns, and an assertion's subject.
import type { TSESTree } from '@typescript-eslint/utils'
import type { Type } from 'typescript'
import type { File } from '../../rule.js'
import { itemsOf, returnTypeOf } from '../../types/basics.js'
import { awaitedOf } from '../../types/result.js'
import { chainStartOf, isCall, isFunction, receiverOf, returnedBy, type Node } from './nodes.js'

/** `type` stands for the node's own, where the node is a predicate or a promise of what is tested. */
export interface Tested {
  readonly node: Node
  readonly type?: Type | undefined
}

const PREDICATES = /\.(filter|find(Last)?(Index)?|some|every)$/
const MATCHERS = /\.toBe(Truthy|Falsy|Defined|Undefined|Null)$/
const ASSERTIONS = /^(assert(\.ok)?|invariant)$/

function testedByPredicate(file: File, list: Node, predicate: Node): Tested[] {
  const [item] = itemsOf(file.checker, file.typeOf(list).getNonNullableType())
  if (!item) return []
  if (isFunction(predicate)) return returnedBy(file, predicate).map((node) => ({ node }))
  const isBoolean = file.source.getText(predicate) === 'Boolean'
  return [{ node: predicate, type: isBoolean ? item : returnTypeOf(file.typeOf(predicate)) }]
}

function testedByMatcher(file: File, matcher: Node, path: string): Tested[] {
  const expect = chainStartOf(matcher)
  const [node] =
    isCall(expect) && file.source.getText(expect.callee) === 'expect' ? expect.arguments : []
  if (!node || path.includes('.rejects.')) return []
  return [
    path.includes('.resolves.')
      ? { node, type: awaitedOf(file.checker, file.typeOf(node)) }
      : { node },
  ]
}

export function testedBy(file: File, call: TSESTree.CallExpression): Tested[] {
  const path = file.source.getText(call.callee).replace(/\s/g, '')
  if (MATCHERS.test(path)) return testedByMatcher(file, call, path)
  const [first] = call.arguments
  if (!first) return []
  if (ASSERTIONS.test(path)) return [{ node: first }]
  const list = PREDICATES.test(path) && receiverOf(call)
  return list ? testedByPredicate(file, list, first) : []
}
