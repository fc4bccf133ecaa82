import { name, version } from '../../package.json'
import { noBuriedResult } from './rules/no-buried-result.js'
import { noFalsyErrorCheck } from './rules/no-falsy-error-check.js'
import { noIgnoredResult } from './rules/no-ignored-result.js'
import { noSerializedResult } from './rules/no-serialized-result.js'
import { noStartedEffect } from './rules/no-started-effect.js'
import { noTruthyResult } from './rules/no-truthy-result.js'
import { noUnthrownFailure } from './rules/no-unthrown-failure.js'

// These types are spelled out, so that the declarations import nothing and need no names.
type RecommendedName =
  | 'no-buried-result'
  | 'no-falsy-error-check'
  | 'no-ignored-result'
  | 'no-serialized-result'
  | 'no-started-effect'

type RuleName = RecommendedName | 'no-truthy-result' | 'no-unthrown-failure'

type Rule = {
  meta: { type: 'problem'; docs: { description: string }; messages: Record<string, string> }
  create: (context: unknown) => Record<string, (node: unknown) => void>
}

type Plugin = { meta: { name: string; version: string }; rules: Record<RuleName, Rule> }

type Config<Name extends string> = {
  name: string
  files: string[]
  plugins: Record<string, Plugin>
  rules: Record<`result-bridge/${Name}`, 'error'>
}

/** This list never grows, since a new rule here would fail users' CI. */
const recommended = {
  'no-buried-result': noBuriedResult,
  'no-falsy-error-check': noFalsyErrorCheck,
  'no-ignored-result': noIgnoredResult,
  'no-serialized-result': noSerializedResult,
  'no-started-effect': noStartedEffect,
}

const all = {
  ...recommended,
  'no-truthy-result': noTruthyResult,
  'no-unthrown-failure': noUnthrownFailure,
}

const base: Plugin = {
  meta: { name, version },
  rules: all satisfies Record<RuleName, unknown> as unknown as Plugin['rules'],
}

const configOf = <Name extends string>(
  title: string,
  rules: Record<Name, unknown>,
): Config<Name> => ({
  name: `${name}/${title}`,
  // A typed set-up seldom has types for its JavaScript files, such as the config itself.
  files: ['**/*.ts', '**/*.tsx', '**/*.mts', '**/*.cts'],
  plugins: { [name]: base },
  rules: Object.fromEntries(
    Object.keys(rules).map((rule) => [`${name}/${rule}`, 'error']),
  ) as Config<Name>['rules'],
})

/** An ESLint plugin for the mistakes with results that compile. Its rules need type information. */
const plugin: Plugin & {
  configs: { recommended: Config<RecommendedName>; all: Config<RuleName> }
} = Object.assign(base, {
  configs: { recommended: configOf('recommended', recommended), all: configOf('all', all) },
})

export default plugin
