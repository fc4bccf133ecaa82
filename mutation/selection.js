// A Stryker checker that skips every mutant but the chosen ones. Stryker itself can only choose by
// range, which includes all the mutants that are nested in one.
import { readFileSync } from 'node:fs'
import { CheckStatus } from '@stryker-mutator/api/check'
import { declareValuePlugin, PluginKind } from '@stryker-mutator/api/plugin'

/** Names a mutant across runs. Its location counts from 0 in a checker, and from 1 in a report. */
export const keyOf = ({ fileName, location: { start, end }, replacement }, base = 1) =>
  `${fileName.replace(/.*\/(?=src\/)/, '')}:${start.line + 1 - base}:${start.column + 1 - base}-${end.line + 1 - base}:${end.column + 1 - base} ${replacement}`

function check(mutants) {
  const chosen = new Set(JSON.parse(readFileSync(process.env.CHOSEN_MUTANTS)))
  const skipped = { status: CheckStatus.CompileError, reason: 'Not chosen' }
  const resultOf = (mutant) =>
    chosen.has(keyOf(mutant, 0)) ? { status: CheckStatus.Passed } : skipped
  return Object.fromEntries(mutants.map((mutant) => [mutant.id, resultOf(mutant)]))
}

const checker = { init() {}, check, group: (mutants) => [mutants.map(({ id }) => id)] }

export const strykerPlugins = [declareValuePlugin(PluginKind.Checker, 'selection', checker)]
