// The documented table of envelopes, written out apart from the source.
export const SUCCESS = { ok: ['value', 'data', 'result'], success: ['data', 'value', 'result'] }
export const FAILURE = ['error', 'err', 'errors', 'reason', 'message', 'code']
export const HARMLESS = ['cause', 'status', 'statusCode', 'meta', 'metadata', 'timestamp']

const KNOWN = ['ok', 'success', ...SUCCESS.ok, ...FAILURE, ...HARMLESS]
const PAIRED = { ok: [['error'], ['value']], success: [['error', 'err'], ['data']] }

/** What an envelope must be read as; `undefined` if it must be refused. */
export function expectedOf(envelope) {
  const flags = ['ok', 'success'].filter((flag) => typeof envelope[flag] === 'boolean')
  const disagree = flags.length === 2 && envelope.ok !== envelope.success
  const flag = flags.find(
    (each) => !disagree || PAIRED[each][Number(envelope[each])].some((key) => key in envelope),
  )
  if (!flag) return undefined
  const keys = (envelope[flag] ? SUCCESS[flag] : FAILURE).filter((key) => key in envelope)
  const others = Object.keys(envelope).filter(
    (key) => !KNOWN.includes(key) && envelope[key] !== undefined,
  )
  if (!keys.length && others.length) return undefined
  const payload = keys.map((key) => envelope[key]).find((held) => held !== undefined)
  return envelope[flag] ? { ok: true, value: payload } : { ok: false, error: payload }
}
