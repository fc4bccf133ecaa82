// One build serves Effect 3 and 4, so this folder uses only names that both majors export.
export { fromEffect, fromEffectSync, fromExit } from './from-effect.js'
export { toEffect, toExit, wrapAwaitly } from './to-effect.js'
export { wrapAllEffects, wrapEffect } from './wrap-effect.js'
export type { EffectHandlers, RunEffectOptions } from './options.js'
export type { EffectTarget, ExitTarget } from './to-effect.js'
export type { WrapEffectOptions } from './wrap-effect.js'
