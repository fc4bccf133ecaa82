// Which of the bridge's converters writes a given result, for a message to name.
import { EFFECT } from './reading.js'
import type { Result } from './result.js'

/** By the package that declares a result or, for a plain one, by the key that says whether it succeeded. */
const CONVERTERS: Readonly<Record<string, string>> = {
  neverthrow: 'toNeverthrow',
  'true-myth': 'toTrueMyth',
  'ts-results-es': 'toTsResults',
  'better-result': 'toBetterResult',
  [EFFECT]: 'toExit',
  _tag: 'toEither',
  '~result': 'chain',
  ok: 'toPlain',
  success: 'toSuccessData',
}

export function converterTo({ readings }: Result): string {
  if (readings.some(({ kind }) => kind === 'Effect')) return 'toEffect'
  if (readings.some(({ kind }) => kind === 'TaskEither')) return 'toTaskEither'
  const converters = readings.flatMap(({ library }) => CONVERTERS[library] ?? [])
  return converters[0] ?? 'a converter made with defineTarget'
}
