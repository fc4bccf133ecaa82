import type { TSESLint } from '@typescript-eslint/utils'
import type { File } from '../../rule.js'
import { variableOf, type Node } from './nodes.js'

type Edit = (fixer: TSESLint.RuleFixer, localName: string) => TSESLint.RuleFix[]

/** A fix that uses an export of the bridge, and imports it if need be. None if its name is taken. */
export function fixUsing(
  file: File,
  at: Node,
  name: string,
  entry: string,
  edit: Edit,
): TSESLint.ReportFixFunction {
  return (fixer) => {
    const { body } = file.source.ast
    const imported = body
      .flatMap((each) =>
        each.type === 'ImportDeclaration' &&
        each.source.value === entry &&
        each.importKind !== 'type'
          ? each.specifiers
          : [],
      )
      .find(
        (each) => each.type === 'ImportSpecifier' && file.source.getText(each.imported) === name,
      )
    const localName = imported?.local.name ?? name
    if (variableOf(file, at, localName)?.defs[0]?.node !== imported) return null
    // A directive, such as 'use server', must stay first.
    const first = body.find((each) => !('directive' in each && each.directive)) ?? at
    const addImport = imported
      ? []
      : [fixer.insertTextBefore(first, `import { ${name} } from '${entry}'\n`)]
    return [...addImport, ...edit(fixer, localName)]
  }
}
