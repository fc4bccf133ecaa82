import { err, ok, Result } from 'neverthrow'
import { toPlain } from 'result-bridge'
import { all, chain } from 'result-bridge/chain'
import { toNeverthrow } from 'result-bridge/neverthrow'
import { batchOf, compare, warm } from './compare.js'

await warm(
  (shape) =>
    chain(ok(1))
      .andThen(() => shape)
      .to(toNeverthrow),
  (shape) => chain(shape).andThen(ok).to(toPlain),
  (shape) => all([shape, ok(1), ok(2), shape]),
  // neverthrow's own methods see several callbacks and both sides too.
  (shape) => toNeverthrow(shape).andThen(ok).andThen(err).andThen(ok),
  (shape) => Result.combine([toNeverthrow(shape)]),
)

const a = ({ id }) => (id >= 0 ? ok(id + 1) : err('A'))
const b = (n) => (n > 0 ? ok(n * 2) : err('B'))
const c = (n) => (n % 10 ? ok(n + 3) : err('C'))
const d = (n) => (n > 0 ? ok(n - 1) : err('D'))
const e = (n) => (n > 0 ? ok({ n }) : err('E'))

await compare('a five-step chain', {
  inputs: batchOf({ ok, err }),
  ours: (r) => chain(r).andThen(a).andThen(b).andThen(c).andThen(d).andThen(e).to(toNeverthrow),
  baseline: (r) => r.andThen(a).andThen(b).andThen(c).andThen(d).andThen(e),
  limit: 5,
})

for (const length of [1000, 10_000]) {
  await compare(`all of ${length}`, {
    inputs: [Array.from({ length }, (_, id) => ok({ id }))],
    ours: all,
    baseline: Result.combine,
    normalize: toPlain,
    limit: 1,
  })
}
