// One build serves Effect 3 and 4, so this entry point uses only names that both majors export.
export { fromEffect, fromEffectSync, fromExit } from './from-effect.js'
export { toEffect, toExit, wrapAwaitly } from './to-effect.js'
export { wrapAllEffects } from './wrap-all-effects.js'
export { wrapEffect, wrapEffectSync } from './wrap-effect.js'
export type { FiberRuntime } from './base/types.js'
export type { AnyRuntime, EffectHandlers, Requiring, RunEffectOptions } from './types/options.js'
export type { WrapAllEffectsOptions, WrapEffectOptions } from './types/options.js'
export type { EffectTarget, ExitTarget } from './to-effect.js'
