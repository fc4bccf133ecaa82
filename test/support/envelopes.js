// The documented table of envelopes, written out apart from the source.
export const SUCCESS = { ok: ['value', 'data', 'result'], success: ['data', 'value', 'result'] }
export const FAILURE = ['error', 'err', 'errors', 'reason', 'message', 'code']
export const HARMLESS = [
  'cause',
  'status',
  'statusCode',
  'meta',
  'metadata',
  'timestamp',
  'requestId',
]

const KNOWN = ['ok', 'success', ...SUCCESS.ok, ...FAILURE, ...HARMLESS]

const isData = (held) => ![undefined, null, '', true, false].includes(held) && held.length !== 0

/** What an envelope must be read as; `undefined` if it must be refused. */
export function expectedOf(envelope) {
  const flags = ['ok', 'success'].filter((flag) => typeof envelope[flag] === 'boolean')
  if (!flags.length) return undefined
  const isOk = flags.every((flag) => envelope[flag])
  const keys = (isOk ? SUCCESS[flags[0]] : FAILURE).filter((key) => key in envelope)
  const held = keys.map((key) => envelope[key])
  const others = Object.keys(envelope).filter(
    (key) => !HARMLESS.includes(key) && envelope[key] !== undefined,
  )
  if (!keys.length && others.some((key) => !KNOWN.includes(key))) return undefined
  const first = held.find((each) => each !== undefined)
  if (isOk) {
    const hasError = ['error', 'err', 'errors'].some(
      (key) => envelope[key] === true || isData(envelope[key]),
    )
    const hasLostData =
      !keys.length && others.some((key) => !FAILURE.includes(key) && isData(envelope[key]))
    return hasError || hasLostData ? undefined : { ok: true, value: first }
  }
  if (held.some(isData)) return { ok: false, error: held.find(isData) }
  return others.some((key) => isData(envelope[key])) ? undefined : { ok: false, error: first }
}
