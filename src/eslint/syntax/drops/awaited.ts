// An Effect or a TaskEither that is treated as a promise, and so is not run.
import type { TSESTree } from '@typescript-eslint/utils'
import type { Type } from 'typescript'
import type { File } from '../../rule.js'
import { itemsOf } from '../../types/basics.js'
import { isLazy, resultOf } from '../../types/result.js'
import { elementsOf } from '../../types/tuples.js'
import { nameOf } from '../tree/names.js'
import type { Node } from '../tree/nodes.js'

/** Whether a type is an Effect or a TaskEither, and not a promise of one. */
function isUnstarted({ checker }: File, type: Type): boolean {
  const result = resultOf(checker, type)
  return !!result && isLazy(result) && !result.isAsync
}

/** Whether an Effect is awaited, which gives it back as it is. */
export const awaitsLazy = (file: File, node: Node): boolean =>
  node.type === 'AwaitExpression' && isUnstarted(file, file.typeOf(node.argument))

/** Whether a call such as `Promise.all` is given an Effect, which it gives back as it is. */
export function combinesLazy(file: File, call: TSESTree.CallExpression): boolean {
  const { checker } = file
  const [list] = call.arguments
  if (!list || !/^(all|allSettled|any|race)$/.test(nameOf(file, call))) return false
  const type = file.typeOf(list)
  const items = [...elementsOf(checker, type), ...itemsOf(checker, type)]
  return items.some((item) => isUnstarted(file, item))
}
