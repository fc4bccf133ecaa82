// Refuses a reply whose fields contradict each other, and spells out a shape that reads it.
import type { Flag } from '../../core/keys.js'
import { printable, type Fields } from '../../core/objects.js'
import { refuse } from '../../core/reading/not-a-result.js'
import { dataKeyOf } from './reply-fields.js'

/** The options of `defineShape` that read the reply by its flag, or else by its error alone. */
function optionsFor(reply: Fields, flag: Flag | undefined): Fields {
  const value = dataKeyOf(reply, flag)
  const payload = value ? { value } : { value: 'data', required: false }
  if (flag) return { tag: flag, ok: true, ...payload }
  if (reply.error === 0) return { tag: 'error', ok: 0, ...payload }
  const keys = ['error', 'errors'].filter((key) => key in reply)
  return { ...payload, error: keys.length > 1 ? keys : (keys[0] ?? 'error') }
}

export function refuseOutcome(reply: Fields, key: string, flag: Flag | undefined): never {
  const options = Object.entries(optionsFor(reply, flag))
    .map(([name, option]) => `${name}: ${JSON.stringify(option).replaceAll('"', "'")}`)
    .join(', ')
  const ifSo = 'If so, make it the tag of defineShape, or list it with the other error keys'
  const ifNot = `If not, use defineShape({ ${options} })`
  return refuse(reply, `Its ${printable(key)} may say that it failed. ${ifSo}. ${ifNot}`)
}
