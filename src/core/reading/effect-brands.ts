// How Effect's values are told by shape, on both majors.
import { isFunction, isObject, type Fields, type Probed } from '../objects.js'
import { answersEveryKey } from '../proxies.js'

const EFFECT_3 = /* @__PURE__ */ Symbol.for('effect/Effect')

/** The brand itself is tested, since Effect 3's own tags answer every key too. */
const isBrand = (held: unknown): boolean =>
  isObject(held) && isFunction(held._A) && !answersEveryKey(held)

/** Whether a value is an Effect of either major. */
export const isAnyEffect = (value: unknown): boolean =>
  isBrand((value as Probed)?.['~effect/Effect']) || isBrand((value as Probed)?.[EFFECT_3])

/** Whether a value is an Exit of either major. 3's `_tag` is no proof: errors have one too. */
export const isAnyExit = (value: unknown): boolean => {
  const exit = value as Fields
  return (
    isAnyEffect(exit) &&
    ('~effect/Exit' in exit || exit._op === 'Success' || exit._op === 'Failure')
  )
}
