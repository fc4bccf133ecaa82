import { suggested, testRule } from '../../support/lint.js'

const deferred = (messageId, control, code) => [
  messageId,
  code,
  suggested('useFunction', code.replace('«', '() => ').replace('»', '')),
  { control },
]
const again = (control, code) => deferred('runsAgain', control, `export const a = ${code}`)
const short = (control, code) => deferred('cutsShort', control, `export const a = ${code}`)

testRule('no-started-effect', {
  wrong: [
    again('retry', 'Effect.retry(toEffect(«find(id)»), { times: 2 })'),
    again('retry', 'toEffect(«findAsync(id)»).pipe(Effect.retry({ times: 2 }))'),
    again(
      'retry',
      'pipe(toEffect(«legacy(id)»), Effect.map(String), Effect.retry(Schedule.recurs(2)))',
    ),
    again('retry', 'Effect.retry(Effect.map(toEffect(«find(id)»), String), { times: 2 })'),
    again('retry', 'Effect.retry(Schedule.recurs(2))(toEffect(«find(id)»))'),
    again('retry', 'Effect.all([toEffect(«find(id)»), ping]).pipe(Effect.retry({ times: 2 }))'),
    again('retry', 'toEffect(«parse(id)»).pipe(Effect.retry({ times: 2 }))'),
    again('repeat', 'toEffect(«find(id)»).pipe(Effect.repeat({ times: 2 }))'),
    again('forever', 'toEffect(«find(id)»).pipe(Effect.forever)'),
    again('eventually', 'Effect.eventually(toEffect(«find(id)»))'),
    short('timeout', 'toEffect(«find(id)»).pipe(Effect.timeout(5))'),
    short('timeoutOption', 'Effect.timeoutOption(toEffect(«find(id)»), 5)'),
    short('race', 'Effect.race(ping, toEffect(«find(id)»))'),
    short('raceFirst', 'ping.pipe(Effect.raceFirst(toEffect(«find(id)»)))'),
    short('raceAll', 'Effect.raceAll([toEffect(«find(id)»), send(1)])'),
    deferred(
      'runsAgain',
      'retry',
      'const load = toEffect(«find(id)»); export const a = load.pipe(Effect.retry({ times: 2 }))',
    ),
    deferred(
      'runsAgain',
      'retry',
      'const load = (id: string) => toEffect(«find(id)»); export const a = Effect.retry(load(id), { times: 2 })',
    ),
    deferred(
      'runsAgain',
      'retry',
      'const twice = Effect.retry(Schedule.recurs(2)); export const a = toEffect(«find(id)»).pipe(twice)',
    ),
    deferred(
      'runsAgain',
      'retry',
      `import { retry as again } from 'effect/Effect'
      import * as F from 'effect/Function'
      import { toEffect as lift } from 'result-bridge/effect'
      import { find } from './lint/app.js'
      export const a = F.pipe(lift(«find('')»), again({ times: 2 }))`,
    ),
    [
      'cutsShort',
      'const pending = findAsync(id); export const a = toEffect(«pending»).pipe(Effect.timeout(5))',
      'export const a = toEffect((signal) => findAsync(id, signal)).pipe(Effect.timeout(5))',
    ],
    ['runsAgain', 'export const a = toEffect(«await find(id)»).pipe(Effect.retry({ times: 2 }))'],
    ['runsAgain', 'export const a = toEffect(«find(await id)»).pipe(Effect.retry({ times: 2 }))'],
    [
      'runsAgain',
      'export const a = Effect.gen(function* () { yield* Effect.retry(toEffect(«save(yield* ping)»), { times: 2 }) })',
    ],
    ['runsAgain', 'export const a = pipe(«find(id)», toEffect, Effect.retry({ times: 2 }))'],
    ['runsAgain', 'export const a = pipe(id, «find», toEffect, Effect.retry({ times: 2 }))'],
    [
      'runsAgain',
      'export const a = «chain(find(id))».to(toEffect).pipe(Effect.retry({ times: 2 }))',
    ],
  ],
  right: [
    'export const a = toEffect(() => find(id)).pipe(Effect.retry({ times: 2 }))',
    'export const a = Effect.timeout(toEffect((signal) => findAsync(id, signal)), 5)',
    'export const a = toEffect(flat).pipe(Effect.retry({ times: 2 }))',
    'export const a = toEffect(task(id)).pipe(Effect.retry({ times: 2 }))',
    'export const a = wrapAwaitly(find)(id).pipe(Effect.retry({ times: 2 }))',
    'export const a = wrap(find, toEffect)(id).pipe(Effect.retry({ times: 2 }))',
    'const load = wrap(find, toEffect); export const a = Effect.race(load(id), load(id))',
    'export const a = pipe(flat, toEffect, Effect.retry({ times: 2 }))',
    // Nothing runs it again or cuts it short.
    'export const a = toEffect(find(id))',
    'export const a = toEffect(find(id)).pipe(Effect.map(String), Effect.withSpan("retry"))',
    'export const a = toEffect(find(id)).pipe(Effect.flatMap((user) => send(user).pipe(Effect.retry({ times: 2 }))))',
    'export const a = ping.pipe(Effect.timeout(5), Effect.andThen(toEffect(find(id))))',
    'export const a = Promise.race([Effect.runPromise(toEffect(find(id)))])',
    'export const a = Effect.gen(function* () { const user = yield* toEffect(find(id)); yield* Effect.retry(send(user), { times: 2 }) })',
    'export const a = { retry: toEffect(find(id)) }',
    'export const load = (n: number): Effect.Effect<unknown, unknown> => (n ? Effect.asVoid(load(n - 1)) : toEffect(find(id)))',
    // It begins anew on each run.
    'export const a = Effect.suspend(() => toEffect(find(id))).pipe(Effect.retry({ times: 2 }))',
    'export const a = ping.pipe(Effect.flatMap(() => toEffect(find(id))), Effect.retry({ times: 2 }))',
    'export const a = Effect.gen(function* () { return yield* toEffect(find(id)) }).pipe(Effect.retry({ times: 2 }))',
    'export const a = Effect.retryOrElse(send(1), Schedule.recurs(2), () => toEffect(save()))',
    'export const a = Effect.retryOrElse(send(1), Schedule.recurs(2), () => toEffect(parse(id)))',
    // Sync work is over, and the retry is for what follows.
    'export const a = toEffect(parse(id)).pipe(Effect.flatMap(send), Effect.retry({ times: 2 }))',
    'export const a = toEffect(parse(id)).pipe(Effect.timeout(5))',
    'export const a = toEffect(ok(1)).pipe(Effect.repeat({ times: 2 }))',
    // It is another function of that name.
    'declare const other: { toEffect(work: unknown): typeof ping }; export const a = other.toEffect(find(id)).pipe(Effect.timeout(5))',
    'export const a = Effect.promise(() => fetch(id)).pipe(Effect.retry({ times: 2 }))',
  ],
})
