import type { Fields, Probed } from '../core/objects.js'
import { success, type UnknownResult } from '../core/plain.js'
import { refuse } from '../core/reading/not-a-result.js'
import { tryRead } from '../core/reading/read.js'
import { askIsOk } from '../core/reading/short-cuts.js'
import { abandon, isThenable } from '../core/thenable.js'

/** Refuses what a sync method could not read, and names `twin` if it was async. */
export function refuseSync(source: unknown, where: string, twin: string): never {
  if (!isThenable(source)) return refuse(source, where)
  abandon(source)
  return refuse(source, where, `It is async: use ${twin}`)
}

export const readSync = (source: unknown, where: string, twin: string): UnknownResult =>
  tryRead(source) || refuseSync(source, where, twin)

/** Reads neverthrow's `Ok`, which most steps return, with fewer slow probes than `readSync`. */
export function quickOk(source: unknown): UnknownResult | undefined {
  if ((source as Probed)?._unsafeUnwrap === undefined) return undefined
  const value = askIsOk(source as Fields) === true ? (source as Fields).value : undefined
  return value !== undefined && typeof value !== 'function' ? success(value) : undefined
}

/** What a sync method's callback returned. A promise would be taken for a value, or for `true`. */
export function expectSync<T>(returned: T, method: string, twin: string): T {
  if (!isThenable(returned)) return returned
  abandon(returned)
  throw new TypeError(`${method} on a sync chain was given an async function. Use ${twin}.`)
}
