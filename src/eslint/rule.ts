// What every rule shares. TypeScript is reached through the parser's services, never imported.
import type { ParserServices, TSESLint, TSESTree } from '@typescript-eslint/utils'
import type { Type, TypeChecker } from 'typescript'

/** The file that is linted, with its types. */
export interface File {
  readonly source: Readonly<TSESLint.SourceCode>
  readonly checker: TypeChecker
  readonly services: ParserServices
  readonly typeOf: (node: TSESTree.Node) => Type
}

export type Report<Id extends string> = TSESLint.RuleContext<Id, []>['report']

interface Definition<Id extends string> {
  readonly description: string
  readonly messages: Record<Id, string>
  readonly listen: (file: File, report: Report<Id>) => TSESLint.RuleListener
}

const NO_TYPES =
  "result-bridge's rules need type information. Use typescript-eslint's parser with `parserOptions: { projectService: true }`, or turn them off for this file."

/** The files in which one rule has said so for all. */
const told = new WeakSet()

export const defineRule = <Id extends string>({
  description,
  messages,
  listen,
}: Definition<Id>): TSESLint.RuleModule<Id | 'noTypes'> => ({
  meta: {
    type: 'problem',
    docs: { description },
    hasSuggestions: true,
    schema: [],
    messages: { ...messages, noTypes: NO_TYPES },
  },
  create(context) {
    const source = context.sourceCode
    const services = source.parserServices as ParserServices | undefined
    if (services?.program) {
      const checker = services.program.getTypeChecker()
      const typeOf = (node: TSESTree.Node): Type => services.getTypeAtLocation(node)
      return listen({ source, checker, services, typeOf }, (problem) => {
        context.report(problem)
      })
    }
    return {
      Program() {
        if (!told.has(context.sourceCode))
          context.report({ loc: { line: 1, column: 0 }, messageId: 'noTypes' })
        told.add(context.sourceCode)
      },
    }
  },
})
