// The calls that serialize an argument.
import type { TSESTree } from '@typescript-eslint/utils'
import type { File } from '../../rule.js'
import { Shape } from '../../types/shape.js'
import { keyOf } from '../tree/names.js'
import { chainStartOf, isCall, type Node } from '../tree/nodes.js'

/** Hono's context and Express's response, by their packages or by their usual names. */
function isServerReply(file: File, owner: Node): boolean {
  return (
    /^(c|res)$/.test(file.source.getText(chainStartOf(owner))) ||
    /^(hono|@types\/express)/.test(new Shape(file.checker, file.typeOf(owner)).originOf('json'))
  )
}

const TAKES_MESSAGE = /Error$|^(console|log|logger)\.\w+$|^Effect\.log|\.(log|logger)\.\w+$/

/** Whether a text only becomes part of an error's message, or of a line in a log. */
function goesIntoMessage(file: File, text: Node): boolean {
  const parent = text.parent as Node
  if (parent.type === 'TemplateLiteral' || parent.type === 'BinaryExpression')
    return goesIntoMessage(file, parent)
  if (parent.type === 'Property') return keyOf(parent) === 'message' && !isCall(text)
  return isCall(parent) && TAKES_MESSAGE.test(file.source.getText(parent.callee))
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
  // A replacer may convert the results.
  const hasReplacer = replacer && !/^(null|undefined)$/.test(file.source.getText(replacer))
  return method === 'stringify' &&
    isOwnedBy(/(^|\.)JSON$/) &&
    !hasReplacer &&
    !goesIntoMessage(file, call)
    ? 'JSON.stringify'
    : undefined
}
