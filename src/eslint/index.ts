import { name, version } from '../../package.json'
import { noBuriedResult } from './rules/no-buried-result.js'
import { noFalsyErrorCheck } from './rules/no-falsy-error-check.js'
import { noIgnoredResult } from './rules/no-ignored-result.js'
import { noSerializedResult } from './rules/no-serialized-result.js'
import { noStartedEffect } from './rules/no-started-effect.js'
import { noTruthyResult } from './rules/no-truthy-result.js'
import { noUnthrownFailure } from './rules/no-unthrown-failure.js'

// These types are spelled out, so that the declarations import nothing and need no names.
type RuleName =
  | 'no-buried-result'
  | 'no-falsy-error-check'
  | 'no-ignored-result'
  | 'no-serialized-result'
  | 'no-started-effect'
  | 'no-truthy-result'
  | 'no-unthrown-failure'

type Rule = {
  meta: { type: 'problem'; docs: { description: string }; messages: Record<string, string> }
  create: (context: unknown) => Record<string, (node: unknown) => void>
}

type Plugin = { meta: { name: string; version: string }; rules: Record<RuleName, Rule> }

type Config = {
  name: string
  files: string[]
  plugins: Record<string, Plugin>
  rules: Record<`result-bridge/${RuleName}`, 'error'>
}

const rules = {
  'no-buried-result': noBuriedResult,
  'no-falsy-error-check': noFalsyErrorCheck,
  'no-ignored-result': noIgnoredResult,
  'no-serialized-result': noSerializedResult,
  'no-started-effect': noStartedEffect,
  'no-truthy-result': noTruthyResult,
  'no-unthrown-failure': noUnthrownFailure,
}

const base: Plugin = {
  meta: { name, version },
  rules: rules satisfies Record<RuleName, unknown> as unknown as Plugin['rules'],
}

const configOf = (title: string): Config => ({
  name: `${name}/${title}`,
  // A typed set-up seldom has types for its JavaScript files, such as the config itself.
  files: ['**/*.ts', '**/*.tsx', '**/*.mts', '**/*.cts'],
  plugins: { [name]: base },
  rules: Object.fromEntries(
    Object.keys(rules).map((rule) => [`${name}/${rule}`, 'error']),
  ) as Config['rules'],
})

/** An ESLint plugin for the mistakes with results that compile. Its rules need type information. */
const plugin: Plugin & {
  configs: { recommended: Config; all: Config }
} = Object.assign(base, {
  configs: { recommended: configOf('recommended'), all: configOf('all') },
})

export default plugin
