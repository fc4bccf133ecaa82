import { err, ok } from 'neverthrow'
import { toPlain, wrap, wrapAll } from 'result-bridge'
import { compare, warm } from './compare.js'

const ids = Array.from({ length: 1000 }, (_, id) => id)
const find = (id) => (id % 4 ? ok({ id }) : err('NOT_FOUND'))

// An application wraps many functions and services, which all share the wrappers' code.
const others = ['a', 'b', 'c', 'd', 'e'].flatMap((key) => [
  wrap((shape) => shape, toPlain),
  wrapAll({ [key]: (shape) => shape }, toPlain)[key],
])
await warm(...others)

const wrapped = { find: wrap(find, toPlain) }
for (const [name, service] of [
  ['a call through wrapAll', wrapAll({ find }, toPlain)],
  ['  with a method that is not converted', wrapAll({ find, close() {} }, toPlain, ['find'])],
]) {
  await compare(name, {
    inputs: ids,
    ours: (id) => service.find(id),
    baseline: (id) => wrapped.find(id),
    limit: 1.5,
  })
}
