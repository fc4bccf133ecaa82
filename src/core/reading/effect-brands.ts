// How Effect's values are told by shape, on both majors.
import type { Fields, Probed } from '../objects.js'

const EFFECT_3 = /* @__PURE__ */ Symbol.for('effect/Effect')

/** Whether a value is an Effect of either major. */
export const isAnyEffect = (value: unknown): boolean =>
  !!((value as Probed)?.['~effect/Effect'] ?? (value as Probed)?.[EFFECT_3])

/** Whether a value is an Exit of either major. 3's `_tag` is no proof: errors have one too. */
export const isAnyExit = (value: unknown): boolean => {
  const exit = value as Fields
  return (
    isAnyEffect(exit) &&
    ('~effect/Exit' in exit || exit._op === 'Success' || exit._op === 'Failure')
  )
}
