import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { err, ok } from 'neverthrow'
import { toPlain } from 'result-bridge'
import { chain } from 'result-bridge/chain'
import { toNeverthrow } from 'result-bridge/neverthrow'
import { deserializeError, serializeError } from 'serialize-error'
import { describe, expect, test } from 'vitest'
import { viaJson } from '../support/helpers.js'

async function viaWorker(value) {
  const echo = `const { parentPort } = require('node:worker_threads')
    parentPort.once('message', (message) => parentPort.postMessage(message))`
  const worker = new Worker(echo, { eval: true })
  worker.postMessage(value)
  const [reply] = await once(worker, 'message')
  return reply
}

const coded = () => Object.assign(new RangeError('too large'), { code: 'E_SIZE' })

describe.each([
  ['JSON', viaJson],
  ['structuredClone', structuredClone],
  ['a worker', viaWorker],
])('through %s', (_name, send) => {
  test('both sides convert again, also without a payload', async () => {
    const results = [ok({ id: 1 }), ok(undefined), ok(null), err('A'), err(0), err(undefined)]
    expect((await send(results.map(toPlain))).map(toNeverthrow)).toStrictEqual(results)
  })

  test('a serializer keeps an Error whole', async () => {
    const received = await send(
      chain(err(coded()))
        .mapErr((e) => serializeError(e))
        .to(toPlain),
    )
    const { error } = chain(received)
      .mapErr((e) => deserializeError(e))
      .to(toPlain)
    expect(error).toBeInstanceOf(RangeError)
    expect([error.message, error.code]).toEqual(['too large', 'E_SIZE'])
  })
})

test("JSON drops an Error's message, and cloning its own fields", () => {
  const plain = toPlain(err(coded()))
  expect(viaJson(plain).error).toStrictEqual({ code: 'E_SIZE' })
  expect(structuredClone(plain).error.message).toBe('too large')
  expect(structuredClone(plain).error).not.toHaveProperty('code')
})

// Users store these. Every later release must write and read them unchanged.
test.each([
  ['{"ok":true,"value":1}', { ok: true, value: 1 }],
  ['{"ok":true}', { ok: true, value: undefined }],
  ['{"ok":false,"error":"A"}', { ok: false, error: 'A' }],
  ['{"ok":false,"error":"A","cause":"B"}', { ok: false, error: 'A', cause: 'B' }],
  ['{"ok":false}', { ok: false, error: undefined }],
  ['{"ok":false,"cause":"B"}', { ok: false, error: undefined, cause: 'B' }],
])('the stored format %s', (json, result) => {
  expect(JSON.stringify(toPlain(result))).toBe(json)
  expect(toPlain(JSON.parse(json))).toStrictEqual(result)
})
