// `fromDataError` reads only `ok` and `success`. Other tags decide whether it dares to read a reply.
import { fromDataError } from 'result-bridge/custom'
import { expect, test } from 'vitest'

const isRefused = (reply) => expect(() => fromDataError(reply)).toThrow(/defineShape as the tag/)

test.each([
  ...['tag', 'type', 'kind', 'state', 'status', 'result', 'outcome'].map((key) => ({
    [key]: 'failed',
  })),
  ...[{ wasSuccessful: false }, { isRight: false }, { isFulfilled: false }],
  ...[{ isFailed: true }, { hasFailed: true }],
])('a reply with %j and no error key is refused', (tag) => {
  isRefused({ ...tag, data: 1 })
})

test.each([{ code: '500' }, { code: [404] }, { rightIs: false }, { failedHas: true }])(
  '%j says nothing about the outcome',
  (field) => {
    expect(fromDataError({ ...field, data: 1 })).toStrictEqual({ ok: true, value: 1 })
  },
)

test.each(['ok', 'success', 'successful', 'succeeded', 'right', 'fulfilled'])(
  'the status "%s" makes a message beside no data harmless',
  (status) => {
    const reply = { data: null, message: 'Saved' }
    expect(fromDataError({ ...reply, status })).toStrictEqual({ ok: true, value: null })
    isRefused({ ...reply, status: `not ${status}` })
  },
)
