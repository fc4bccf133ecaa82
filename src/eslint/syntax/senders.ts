// The calls that serialize an argument.
import type { TSESTree } from '@typescript-eslint/utils'
import type { File } from '../rule.js'
import { Shape } from '../types/shape.js'
import { startOf, type Node } from './nodes.js'

/** Hono's context and Express's response, by their packages or by their usual names. */
function isServerReply(file: File, owner: Node): boolean {
  return (
    /^(c|res)$/.test(file.source.getText(startOf(owner))) ||
    /^(hono|@types\/express)/.test(new Shape(file.checker, file.typeOf(owner)).originOf('json'))
  )
}

/** The name of the function that sends its first argument, if `call` is of one. */
export function senderOf(file: File, call: TSESTree.CallExpression): string | undefined {
  const {
    callee,
    arguments: [, replacer],
  } = call
  const method = file.source.getText(callee.type === 'MemberExpression' ? callee.property : callee)
  if (method === 'structuredClone' || method === 'postMessage') return method
  if (callee.type !== 'MemberExpression') return undefined
  const isOwnedBy = (owner: RegExp): boolean => owner.test(file.source.getText(callee.object))
  if (method === 'json') {
    if (isOwnedBy(/(^|\.)(Next)?Response$/)) return file.source.getText(callee)
    return isServerReply(file, callee.object) ? 'a JSON response' : undefined
  }
  // A replacer may see to the results.
  const hasReplacer = replacer && !/^(null|undefined)$/.test(file.source.getText(replacer))
  return method === 'stringify' && isOwnedBy(/(^|\.)JSON$/) && !hasReplacer
    ? 'JSON.stringify'
    : undefined
}
