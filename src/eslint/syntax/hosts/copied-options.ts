// An option such as `queryFn` that is copied from other options. One report, where it is written, is enough.
import type { TSESTree } from '@typescript-eslint/utils'
import type { Declaration } from 'typescript'
import type { File } from '../../rule.js'
import { isField } from '../../types/shape.js'
import { keyOf, nameOf } from '../tree/names.js'
import { branchesOf, definitionOf, type Node } from '../tree/nodes.js'

/** The object from whose field `key` a value is taken, with a dot or by destructuring. */
function holderOf(file: File, value: Node, key: string): Node | undefined {
  if (value.type === 'MemberExpression')
    return nameOf(file, value) === key ? value.object : undefined
  const field = definitionOf(file, value)?.name.parent
  return field?.type === 'Property' && keyOf(field) === key ? field.parent : undefined
}

/** Where the field is declared that `option` copies, if it copies one of the same name. */
function originalOf(file: File, option: TSESTree.Property): Declaration | undefined {
  const key = keyOf(option)
  const [value = option.value] = branchesOf(option.value)
  const holder = holderOf(file, value, key)
  return holder && file.typeOf(holder).getNonNullableType().getProperty(key)?.declarations?.[0]
}

/** Whether it is copied from options that have a library's type, as `queryOptions(…)` gives. */
export const isCopiedFromLibrary = (file: File, option: TSESTree.Property): boolean =>
  !!originalOf(file, option)?.getSourceFile().isDeclarationFile

export function isCopiedFromLiteral(file: File, option: TSESTree.Property): boolean {
  const original = originalOf(file, option)
  return !!original && isField(original, keyOf(option))
}
