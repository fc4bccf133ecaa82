// What every rule shares. TypeScript is reached through the parser's services, never imported.
import type { JSONSchema, ParserServices, TSESLint, TSESTree } from '@typescript-eslint/utils'
import type { Type, TypeChecker } from 'typescript'

/** The file that is linted, with its types. */
export interface File {
  readonly source: Readonly<TSESLint.SourceCode>
  readonly checker: TypeChecker
  readonly services: ParserServices
  readonly typeOf: (node: TSESTree.Node) => Type
  /** Its path from the folder in which ESLint runs. */
  readonly path: string
}

export type Report<Id extends string> = TSESLint.RuleContext<Id, []>['report']

interface Definition<Id extends string, Options> {
  readonly description: string
  readonly messages: Record<Id, string>
  /** The schema of each option, if the rule has any. */
  readonly options?: Record<keyof Options, JSONSchema.JSONSchema4>
  readonly listen: (
    file: File,
    report: Report<Id>,
    options: Partial<Options>,
  ) => TSESLint.RuleListener
}

/** The schema of an option that lists names. */
export const NAMES: JSONSchema.JSONSchema4 = { type: 'array', items: { type: 'string' } }

const NO_TYPES = "result-bridge's rules need type information. {{remedy}}"

const REMEDIES = {
  eslint:
    "Use typescript-eslint's parser with `parserOptions: { projectService: true }`, or turn them off for this file.",
  oxlint:
    'oxlint gives none to plugins, so they have checked no file. Take them out of its config, and run them with ESLint: see "Beside oxlint or Biome" in result-bridge/docs/lint.md.',
}

/** Missing types are reported once per file, and not once per rule. oxlint has one `source` for its whole run. */
const warnedFiles = new WeakSet()

export type Rule = TSESLint.RuleModule<string, unknown[]>

export const defineRule = <Id extends string, Options>({
  description,
  messages,
  options,
  listen,
}: Definition<Id, Options>): Rule => ({
  meta: {
    type: 'problem',
    docs: { description },
    hasSuggestions: true,
    schema: options ? [{ type: 'object', properties: options, additionalProperties: false }] : [],
    messages: { ...messages, noTypes: NO_TYPES },
  },
  create(context) {
    const source = context.sourceCode
    const services = source.parserServices as ParserServices | undefined
    if (services?.program) {
      const checker = services.program.getTypeChecker()
      const typeOf = (node: TSESTree.Node): Type => services.getTypeAtLocation(node)
      const path = context.filename.replace(context.cwd, '')
      const report: Report<Id> = (problem) => {
        context.report(problem)
      }
      return listen({ source, checker, services, typeOf, path }, report, context.options[0] ?? {})
    }
    return {
      Program() {
        if (warnedFiles.has(source)) return
        warnedFiles.add(source)
        const isOxlint = (context.languageOptions.parser as { name?: string }).name === 'oxlint'
        const data = { remedy: REMEDIES[isOxlint ? 'oxlint' : 'eslint'] }
        context.report({ loc: { line: 1, column: 0 }, messageId: 'noTypes', data })
      },
    }
  },
})
