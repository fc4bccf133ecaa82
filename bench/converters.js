import * as awaitly from 'awaitly'
import * as nt from 'neverthrow'
import { safeRet } from 'result-bridge'
import { toAwaitly } from 'result-bridge/awaitly'
import { defineShape } from 'result-bridge/custom'
import { toNeverthrow } from 'result-bridge/neverthrow'
import * as trueMyth from 'true-myth/result'
import { sources } from '../test/support/sources.js'
import { batchOf, compare, warm } from './compare.js'

const converters = [toNeverthrow, toAwaitly, safeRet]
await warm(
  ...converters.flatMap((fn) => [
    fn,
    (shape) => fn(Promise.resolve(shape)),
    (shape) => fn(toNeverthrow(Promise.resolve(shape))),
  ]),
)

const plain = batchOf(awaitly)
const classes = batchOf(nt)
const promises = plain.map((result) => Promise.resolve(result))
const carriers = classes.map((result) => new nt.ResultAsync(Promise.resolve(result)))

const plainToClass = (r) => (r.ok ? nt.ok(r.value) : nt.err(r.error))
const classToPlain = (r) => (r.isOk() ? awaitly.ok(r.value) : awaitly.err(r.error))
const plainToTuple = (r) => (r.ok ? [undefined, r.value] : [r.error, undefined])
const classToTuple = (r) => (r.isOk() ? [undefined, r.value] : [r.error, undefined])

for (const [name, inputs, ours, baseline] of [
  ['awaitly → toNeverthrow', plain, toNeverthrow, plainToClass],
  ['neverthrow → toAwaitly', classes, toAwaitly, classToPlain],
  ['awaitly → safeRet', plain, safeRet, plainToTuple],
  ['neverthrow → safeRet', classes, safeRet, classToTuple],
]) {
  await compare(`${name}, sync`, { inputs, ours, baseline, limit: 2 })
}

for (const [name, inputs, ours, baseline] of [
  [
    'awaitly → toNeverthrow',
    promises,
    toNeverthrow,
    (p) => new nt.ResultAsync(p.then(plainToClass)),
  ],
  ['neverthrow → toAwaitly', carriers, toAwaitly, (p) => p.then(classToPlain)],
  ['awaitly → safeRet', promises, safeRet, (p) => p.then(plainToTuple)],
  ['neverthrow → safeRet', carriers, safeRet, (p) => p.then(classToTuple)],
]) {
  await compare(`${name}, async`, { inputs, ours, baseline, limit: 1.35, isAsync: true })
}

const envelopes = batchOf({
  ok: (data) => ({ success: true, data }),
  err: (error) => ({ success: false, error }),
})
await compare('{ success, data | error } → toNeverthrow, sync', {
  inputs: envelopes,
  ours: toNeverthrow,
  baseline: (r) => (r.success ? nt.ok(r.data) : nt.err(r.error)),
  limit: 3,
})
await compare('{ success, data | err } → toNeverthrow, sync', {
  inputs: batchOf({
    ok: (data) => ({ success: true, data }),
    err: (err) => ({ success: false, err }),
  }),
  ours: toNeverthrow,
  baseline: (r) => (r.success ? nt.ok(r.data) : nt.err(r.err)),
  limit: 3,
})
await compare("{ success, data } → a shape's from", {
  inputs: envelopes,
  ours: defineShape({ tag: 'success', ok: true, value: 'data', error: 'error', required: true })
    .from,
  baseline: (r) => (r.success ? awaitly.ok(r.data) : awaitly.err(r.error)),
})

const ofEither = (r) => (r._tag === 'Right' ? nt.ok(r.right) : nt.err(r.left))
for (const [name, baseline] of [
  [
    'Effect 4 Exit',
    (r) => (r._tag === 'Success' ? nt.ok(r.value) : nt.err(r.cause.reasons[0].error)),
  ],
  ['Effect 3 Exit', (r) => (r._tag === 'Success' ? nt.ok(r.value) : nt.err(r.cause.error))],
  ['Effect 4 Result', (r) => (r._tag === 'Success' ? nt.ok(r.success) : nt.err(r.failure))],
  ['Effect 3 Either', ofEither],
  ['fp-ts', ofEither],
]) {
  const inputs = batchOf(sources.find((each) => each.name === name))
  await compare(`${name} → toNeverthrow, sync`, { inputs, ours: toNeverthrow, baseline, limit: 5 })
}

// A shape that has no fast path.
await compare('true-myth → toNeverthrow, sync', {
  inputs: batchOf(trueMyth),
  ours: toNeverthrow,
  baseline: (r) => (r.isOk ? nt.ok(r.value) : nt.err(r.error)),
})
