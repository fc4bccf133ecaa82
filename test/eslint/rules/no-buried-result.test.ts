import { major } from '../../support/effect.js'
import { suggested, testRule } from '../../support/lint.js'

const either = major === 3 ? 'either' : 'result'
const recover = major === 3 ? 'catchAll' : 'catch'
const fork = major === 3 ? 'fork' : 'forkChild'
const APP = "import { find, id } from './lint/app.js'\n"
const IMPORT = "import { toEffect } from 'result-bridge/effect'\n"

const BURY = 'Effect.tryPromise(() => find(id))'
const NESTED = "Effect.Effect<Result<User, 'GONE'>, unknown>"
const TAP =
  'declare const tap: <A>(self: Effect.Effect<A>, look: () => unknown) => Effect.Effect<A>;'
const step = (name) =>
  `declare const ${name}: <A>(self: Effect.Effect<A, unknown>, how?: object) => Effect.Effect<A>;`
const buried = (code) => ['inEffect', code.replace('Effect.tryPromise', '«$&»')]
const importing = (line, fixed) => {
  const code = `${line}\nimport { promise } from 'effect/Effect'\n${APP}export const a = «promise»(() => find(id))`
  return [
    'inEffect',
    code,
    fixed && suggested('useToEffect', IMPORT + code.replace(/«.*»/, 'toEffect')),
  ]
}

/** A wrong case whose marked callee the rule offers to replace. */
const replaced = (code) => [
  'inEffect',
  code,
  suggested('useToEffect', code.replace(/«.*»/, 'toEffect')),
]

const REPLY = 'declare const call: () => Promise<Legacy<1>> & AsyncIterable<1>; '

testRule('no-buried-result', {
  wrong: [
    ['reply', 'export const a = «ok»(await invite())'],
    [
      'reply',
      'const r = await «ResultAsync.fromPromise»(invite(), String); if (r.isErr()) log(r.error)',
      'const r = await ResultAsync.fromPromise(invite(), String).andThen((reply) => toNeverthrow(fromDataError(reply))); if (r.isErr()) log(r.error)',
      { converter: 'toNeverthrow' },
    ],
    [
      'reply',
      'export const a = «Effect.promise»(signOut)',
      'export const a = Effect.promise(signOut).pipe(Effect.flatMap((reply) => toEffect(fromDataError(reply))))',
      { converter: 'toEffect' },
    ],
    ['reply', 'export const a = «ResultAsync.fromPromise»(signOut(), String).map(() => true)'],
    [
      'replyInAttempt',
      'const r = await «attemptAsync»(invite); if (!r.ok) log(r.error)',
      'const r = await catchDefect(() => fromDataError(invite()), String); if (!r.ok) log(r.error)',
    ],
    [
      'inOwn',
      "export const f = () => «findAsync(id).map»((user) => (user.name ? save() : errAsync('WRONG')))",
    ],
    ['inOwn', 'export const a = findAsync(id)\n  .map(String)\n  .«map»(save)\n  .map(() => 1)'],
    ...(major === 3
      ? [
          [
            'inEffect',
            'export const a = ping.pipe(«Effect.tap»(() => save()))',
            'export const a = ping.pipe(Effect.tap(() => toEffect(() => save())))',
          ],
        ]
      : []),
    replaced('export const a = «Effect.promise»(() => find(id))'),
    ...[
      `export const a = flag && ${BURY}`,
      `export const a = ${BURY}!`,
      `export default function () { return ${BURY} }`,
      `export class A { load() { return ${BURY} } } declare const other: { load: 1 }; log(other.load)`,
      `export const again = (): Effect.Effect<unknown, unknown> => (flag ? again() : ${BURY})`,
      `${step('watch')} export const a = watch(${BURY}, { ...{}, onEnd: () => 1 })`,
      'export const a = Effect.tryPromise({ ...{}, try: () => find(id), catch: String })',
      'export const a = Effect.tryPromise(() => find(id)!)',
      'export const a = Effect.tryPromise(async () => await (flag ? find(id) : (log() as never)))',
      'export const a = Effect.tryPromise(() => (flag ? find(id) : (log() as never)))',
    ].map(buried),
    [
      'inEffect',
      'declare const maybe: typeof Effect | undefined; export const a = «maybe?.tryPromise»(() => find(id))',
    ],
    [
      'inEffect',
      "const wrapIt = Effect.try<Result<number, 'BAD'>, string>; export const a = «wrapIt»({ try: () => parse(id), catch: String })",
    ],
    ['inEffect', `${TAP} export const a = «tap»(ping, () => save())`],
    ['inResult', 'export const a = «E.right»(new ResultAsync(find(id)))'],
    importing("import type { toEffect } from 'result-bridge/effect'"),
    importing("import { toPlain as toEffect } from 'result-bridge'"),
    importing("import * as bridge from 'result-bridge/effect'", true),
    importing("import { toExit } from 'result-bridge/effect'", true),
    replaced('export const a = «Effect.promise»(() => findAsync(id))'),
    replaced(
      'export const a = «Effect.promise»(async () => { log(); if (flag) { return await legacy(id) } throw new Error() })',
    ),
    replaced('export const a = «Effect.promise»(flat)'),
    replaced('export const a = «Effect.promise»(() => plain(id))'),
    replaced('export const a = «Effect.succeed»(parse(id))'),
    replaced("export const a = «Effect['succeed']»(flag ? parse(id) : ok(1))"),
    replaced('export const a = «Effect.sync»(() => E.left(id))'),
    replaced('export function load(id: string) { return «Effect.promise»(() => find(id)) }'),
    replaced(
      'export const load = (): Effect.Effect<unknown, unknown> => «Effect.promise»(() => find(id))',
    ),
    replaced('export const users = { find: (id: string) => «Effect.promise»(() => find(id)) }'),
    replaced('export class Users { load() { return «Effect.promise»(() => find(id)) } }'),
    replaced('export class Users { first = «Effect.promise»(() => find(id)) }'),
    replaced(
      'const a = «Effect.promise»(() => find(id)); export { a }; export default a; type A = typeof a',
    ),
    replaced('export const a = flag ? «Effect.promise»(() => find(id)) : undefined'),
    replaced(
      'export const a = «Effect.promise»(() => find(id)).pipe(Effect.retry({ times: 2 }), Effect.withSpan("a"))',
    ),
    replaced('export const a = Effect.retry(«Effect.promise»(() => find(id)), { times: 2 })'),
    replaced('export const a = pipe(«Effect.promise»(() => save()), Effect.asVoid)'),
    replaced("export const a = «Effect.promise»(() => save()).pipe(Effect.map(() => 'saved'))"),
    replaced("export const a = Effect.as(«Effect.promise»(() => save()), 'saved')"),
    replaced(
      'export const a = «Effect.promise»(() => save()).pipe(Effect.mapError((error) => error))',
    ),
    replaced('export const a = ping.pipe(Effect.flatMap(() => «Effect.promise»(() => find(id))))'),
    replaced('export const a = ping.pipe(Effect.tap(() => «Effect.promise»(() => save())))'),
    replaced('export const a = Effect.gen(function* () { yield* «Effect.promise»(() => save()) })'),
    replaced(
      `export const a = send(1).pipe(Effect.${recover}(() => «Effect.promise»(() => save())))`,
    ),
    replaced("export const a = ping.pipe(Effect.flatMap(() => «Effect.succeed»(err('A'))))"),
    replaced('await Effect.runPromise(«Effect.promise»(() => save()))'),
    replaced(
      'const load = () => «Effect.promise»(() => find(id)); export const a = load().pipe(Effect.asVoid)',
    ),
    replaced('const { promise: later } = Effect; export const a = «later»(() => find(id))'),
    replaced('const later = Effect.promise; export const a = «later»(() => find(id))'),
    [
      'inEffect',
      `import { promise as later } from 'effect/Effect'\n${APP}export const a = «later»(() => find(id))`,
      suggested(
        'useToEffect',
        `${IMPORT}import { promise as later } from 'effect/Effect'\n${APP}export const a = toEffect(() => find(id))`,
      ),
    ],
    [
      'inEffect',
      `import * as T from 'effect/Effect'\nimport { toEffect as lift } from 'result-bridge/effect'\n${APP}export const a = «T.promise»(() => find(id))`,
      suggested(
        'useToEffect',
        `import * as T from 'effect/Effect'\nimport { toEffect as lift } from 'result-bridge/effect'\n${APP}export const a = lift(() => find(id))`,
      ),
    ],
    [
      'inEffect',
      `import { try as attempt } from 'effect/Effect'\nimport { parse } from './lint/app.js'\nexport const a = «attempt»({ try: () => parse(''), catch: String })`,
    ],
    ['inEffect', 'export const a = (toEffect: number) => «Effect.promise»(() => find(id))'],
    [
      'inEffect',
      'export const a = «Effect.tryPromise»({ try: () => find(id), catch: String })',
      'export const a = toEffect(() => find(id))',
    ],
    ['inEffect', 'export const a = «Effect.tryPromise»(() => legacy(id))'],
    [
      'inEffect',
      'export const a = «Effect.map»(ping, (n) => parse(String(n)))',
      'export const a = Effect.flatMap(ping, (n) => toEffect(parse(String(n))))',
    ],
    ['inEffect', 'export const a = Effect.succeed(id).pipe(«Effect.map»(parse))'],
    [
      'inEffect',
      'export const a = pipe(Effect.succeed(id), «Effect.map»((text) => findAsync(text)), Effect.retry({ times: 1 }))',
    ],
    ['inEffect', 'export const a = ping.pipe(«Effect.as»(parse(id)))'],
    ['inEffect', 'export const a = «Effect.succeed»(task(id))'],
    [
      'inEffect',
      'export const a = «Effect.gen»(function* () { return yield* Effect.promise(() => find(id)) })',
      'export const a = Effect.gen(function* () { return yield* toEffect(() => find(id)) })',
    ],
    [
      'inEffect',
      "export const a = «Effect.fn('a')»(function* (text: string) { yield* ping; return parse(text) })",
    ],
    [
      'inResult',
      'export const a = «ResultAsync.fromPromise»(legacy(id), String)',
      'export const a = toNeverthrow(legacy(id))',
    ],
    [
      'inResult',
      'export const a = «ResultAsync.fromSafePromise»(Effect.runPromiseExit(send(1)))',
      'export const a = toNeverthrow(Effect.runPromiseExit(send(1)))',
    ],
    [
      'inResult',
      'export const a = «ResultAsync.fromThrowable»(legacy)',
      'export const a = wrap(legacy, toNeverthrow)',
    ],
    [
      'inResult',
      'export const a = «findAsync(id).map»((user) => plain(user.name))',
      'export const a = findAsync(id).andThen((user) => toNeverthrow(plain(user.name)))',
    ],
    ['inResult', 'export const a = «parse(id).asyncMap»(() => legacy(id))'],
    ['inResult', 'export const a = «ok»(await legacy(id))'],
    ['inResult', 'export const a = (reply: Legacy<User>) => «ok»(reply)'],
    ['inResult', 'const last = { reply: await legacy(id) }; export const a = «ok»(last.reply)'],
    ['inResult', 'export const a = «ok({ legacy }).map»((api) => api.legacy(id))'],
    [
      'inResult',
      'declare function timed<T>(work: () => T): Promise<T>; export const a = «ok»(timed(flat))',
    ],
    ['inResult', 'export const a = «ok»(toPlain(parse(id)))'],
    [
      'inResult',
      "import { createWorkflow } from 'awaitly/workflow'\nimport { find, plain } from './lint/app.js'\nexport const a = «createWorkflow('a', { plain }).run»(async () => find(''))",
    ],
    ['inResult', 'export const a = «awaitly.ok»(parse(id))'],
    [
      'inAttempt',
      'export const a = «attemptAsync»(() => legacy(id))',
      'export const a = catchDefect(() => legacy(id), String)',
    ],
    ['lazyInside', 'export const a = «attempt»(() => send(1))'],
    [
      'inAttempt',
      'export async function f() { const r = await «attemptAsync»(() => legacy(id)); if (!r.ok) return r; return 1 }',
    ],
    [
      'inOwn',
      'export const a = «findAsync(id).map»(() => save()).map(() => true)',
      'export const a = findAsync(id).andThen(() => save()).map(() => true)',
    ],
    ['inOwn', 'export const a = «ok»(parse(id)).isOk()'],
    [
      'inOwn',
      'export const a = ping.pipe(«Effect.map»(send), Effect.asVoid)',
      'export const a = ping.pipe(Effect.flatMap(send), Effect.asVoid)',
    ],
    [
      'inTransaction',
      'export const a = «Effect.tryPromise»(() => db.transaction(book))',
      'export const a = viaThrow(book, (run) => db.transaction(run))',
    ],
    ['inTransaction', 'export const a = «Effect.promise»(async () => await db.transaction(book))'],
    ...[
      ['toNeverthrow', 'export const a = «okAsync»(await legacy(id))'],
      ['toPlain', 'export const a = «awaitly.ok»(await legacy(id))'],
      ['toEither', 'export const a = «E.right»(parse(id))'],
      ['toTaskEither', 'export const a = «TE.right»(parse(id))'],
      ['toExit', 'export const a = «Exit.succeed»(parse(id))'],
      ['chain', 'export const a = «chain(ok(1)).map»(() => parse(id))'],
      [
        'toSuccessData',
        'declare const success: <T>(data: T) => Legacy<T>; export const a = «success»(parse(id))',
      ],
      ...[
        ['toTrueMyth', "{ ok } from 'true-myth/result'"],
        ['toTsResults', "{ Ok as ok } from 'ts-results-es'"],
        ['a converter made with defineTarget', "{ Ok as ok } from 'oxide.ts'"],
      ].map(([converter, from]) => [
        converter,
        `import ${from}\n${APP}export const a = «ok»(await find(id))`,
      ]),
      [
        'toBetterResult',
        `import { Result } from 'better-result'\n${APP}export const a = «Result.ok»(await find(id))`,
      ],
    ].map(([converter, code]) => ['inResult', code, undefined, { converter }]),
    [
      'inResult',
      'export const a = «chain(parse(id)).map»(() => parse(id))',
      'export const a = chain(parse(id)).andThen(() => parse(id))',
    ],
    [
      'inResult',
      'export const a = «TE.tryCatch»(() => find(id), String)',
      'export const a = toTaskEither(() => find(id))',
    ],
    ['inResult', 'export const a = pipe(E.right(id), «E.map»(parse))'],
    [
      'inResult',
      'const r = await «ResultAsync.fromPromise»(legacy(id), String); if (r.isErr()) log(r.error)',
    ],
    [
      'inResult',
      "import { Ok } from 'ts-results-es'\nimport { parse } from './lint/app.js'\nexport const a = new «Ok»(parse(''))",
    ],
    [
      'inResult',
      "import { map, ok } from 'true-myth/result'\nimport { parse } from './lint/app.js'\nexport const a = «map»((text: string) => parse(text), ok(''))",
    ],
    [
      'inResult',
      "import { ok } from 'neverthrow6'\nimport { parse } from './lint/app.js'\nexport const a = «ok»(parse(''))",
    ],
    [
      'lazyInside',
      'export const a = «findAsync(id).map»(send)',
      'export const a = findAsync(id).andThen((user) => toNeverthrow(fromEffect(send(user))))',
    ],
    [
      'lazyInside',
      'export const a = «ok»(task(id))',
      'export const a = toNeverthrow(fromTaskEither(task(id)))',
    ],
  ],
  right: [
    'const state: { error: string | null } = { error: null }; export const a = Effect.succeed(state)',
    'declare function check(reply: { error: unknown }): Result<void, Error>; export const a = ResultAsync.fromPromise(invite(), String).andThrough(check)',
    'declare function check<R extends { error: unknown }>(reply: R): Result<R, Error>; export const a = ResultAsync.fromPromise(invite(), String).andThen(check)',
    // The reply's error is read.
    'const pending = signOut(); log((await pending).error); export const a = ResultAsync.fromPromise(pending, String)',
    'export const a = ResultAsync.fromPromise(invite(), String).andThen(({ data, error }) => (error ? err(error) : ok(data)))',
    'const r = await ResultAsync.fromPromise(invite(), String); if (r.isErr() || r.value.error) log()',
    'export const a = Effect.gen(function* () { const { error } = yield* Effect.promise(signOut); log(error) })',
    'export const a = Effect.tryPromise(async () => { const reply = await signOut(); if (reply.error) throw reply.error; return reply })',
    'export const a = ResultAsync.fromPromise(signOut().then((reply) => { if (reply.error) throw reply.error; return reply }), String)',
    'await Effect.runPromise(Effect.promise(invite).pipe(Effect.tap(({ error }) => Effect.log(error))))',
    'export const a: ResultAsync<{ error: Error | null }, string> = ResultAsync.fromPromise(signOut(), String)',
    "declare const job: () => Promise<{ state: 'queued' } | { state: 'done'; data: 1 } | { state: 'dead'; error: 2 }>; export const a = Effect.promise(job)",
    'declare const query: () => { data: 1 | null; error: Error | null; refetch: 1 }; export const a = Effect.sync(query)',
    `${REPLY}export const f = async (): Promise<Result<AsyncIterable<1>, never>> => ok(call())`,
    `${REPLY}export const a: PlainResult<AsyncIterable<1>, never> = awaitly.ok(call())`,
    // A later step reads it.
    'export const a = Effect.promise(() => find(id)).pipe(Effect.flatMap(toEffect))',
    'export const a = Effect.flatMap(Effect.promise(() => find(id)), (r) => (r.isOk() ? Effect.succeed(r.value) : Effect.fail(r.error)))',
    'export const a = pipe(Effect.promise(() => find(id)), Effect.retry({ times: 1 }), Effect.map((r) => r.isOk()), Effect.asVoid)',
    'export const a = Effect.promise(() => find(id)).pipe(Effect.tap((r) => Effect.log(r.isOk())))',
    'export const a = Effect.promise(() => find(id)).pipe(Effect.match({ onFailure: () => 0, onSuccess: (r) => r.isOk() }))',
    'export const a = Effect.flatMap((r: Legacy<User>) => toEffect(r))(Effect.promise(() => legacy(id)))',
    'export const a = Effect.succeed(id).pipe(Effect.map(parse), Effect.flatMap(toEffect))',
    "export const a = Effect.gen(function* () { const r = yield* Effect.promise(() => find(id)); return r.isOk() ? r.value.name : 'guest' })",
    'export const a = Effect.gen(function* () { return yield* toEffect(yield* Effect.promise(() => find(id))) })',
    'const raw = Effect.promise(() => find(id)); export const a = raw.pipe(Effect.flatMap(toEffect))',
    'const raw = () => Effect.promise(() => find(id)); export const a = raw().pipe(Effect.flatMap(toEffect))',
    'function raw() { return Effect.promise(() => find(id)) } export const a = Effect.flatMap(raw(), toEffect)',
    'export class Users { private raw() { return Effect.promise(() => find(id)) } load() { return Effect.flatMap(this.raw(), toEffect) } }',
    'const api = { raw: () => Effect.promise(() => find(id)) }; export const a = Effect.flatMap(api.raw(), toEffect)',
    'export const a = ping.pipe(Effect.flatMap(() => Effect.promise(() => find(id))), Effect.flatMap(toEffect))',
    'const r = await Effect.runPromise(Effect.promise(() => find(id))); log(r)',
    'export const a = ResultAsync.fromPromise(legacy(id), String).andThen((r) => (r.success ? ok(r.data) : err(r.error)))',
    'export const a = ResultAsync.fromSafePromise(plain(id)).andThen(toNeverthrow)',
    'const r = await ResultAsync.fromPromise(legacy(id), String); if (r.isOk()) log(r.value.success)',
    'export const a = ResultAsync.fromPromise(legacy(id), String).match((r) => r.success, () => false)',
    'export const a = safeTry(async function* () { const r = yield* ResultAsync.fromPromise(legacy(id), String); return ok(r.success) })',
    'export const a = chain(ok(id)).map(parse).flatten()',
    'export const a = pipe(TE.tryCatch(() => legacy(id), String), TE.chain((r) => (r.success ? TE.right(r.data) : TE.left(r.error))))',
    'const { ok: isOk } = await attemptAsync(() => legacy(id))',
    // It goes where it cannot be followed.
    'log(Effect.promise(() => find(id)))',
    'let a; a = Effect.promise(() => find(id))',
    'export const a = [() => Effect.promise(() => find(id))]',
    `export const a = Effect.${fork}(Effect.promise(() => find(id)))`,
    'export const a = Effect.promise(() => find(id)) as Effect.Effect<unknown>',
    // The nesting is spelled out.
    "export const a: Effect.Effect<Result<User, 'GONE'>> = Effect.promise(() => find(id))",
    "export const load = (): Effect.Effect<Result<User, 'GONE'>> => Effect.promise(() => find(id))",
    'export async function load(): Promise<Result<Legacy<User>, never>> { return ok(await legacy(id)) }',
    'export const api: { load(): Effect.Effect<Legacy<User>> } = { load: () => Effect.promise(() => legacy(id)) }',
    "export const a = Effect.succeed<Result<number, 'BAD'>>(parse(id))",
    'export const a = send(1).pipe(Effect.exit, Effect.map((exit) => toPlain(exit)))',
    `export const a = send(1).pipe(Effect.map(ok), Effect.${recover}((error) => Effect.succeed(err(error))))`,
    // Collections of results.
    'export const a = Effect.promise(() => Promise.all(ids.map(find)))',
    'export const a = Effect.promise(() => Promise.allSettled([fetch(id)]))',
    'export const a = Effect.all([Effect.promise(() => find(id))])',
    'export const a = Effect.all({ user: Effect.promise(() => find(id)) })',
    'export const a = Effect.forEach(ids, (id) => Effect.promise(() => find(id)))',
    'export const a = ids.map(parse).map(toPlain)',
    'export const a = ok({ first: await legacy(id) })',
    // One library's own nesting.
    'export const a = Effect.exit(send(1))',
    `export const a = Effect.gen(function* () { return yield* Effect.${either}(send(1)) })`,
    'export const a = Effect.promise(() => Effect.runPromiseExit(send(1)))',
    'export const a = Effect.map(ping, send)',
    'export const a = fromEffect(Effect.exit(send(1)))',
    'export const a = ok(parse(id))',
    'export const a = Promise.resolve(parse(id))',
    'const nested = findAsync(id).map(() => save()); log(nested.map(() => true)); export { nested }',
    'export const nested = findAsync(id).map(() => save()); log(nested.map(() => true))',
    'export const a = findAsync(id).map(() => save()).andThen((inner) => inner)',
    'const r = await attemptAsync(() => legacy(id)); if (r.ok) log(r.value)',
    'export const a = ping.pipe(Effect.tap(() => send(1)))',
    'findAsync(id).map(() => save()).mapErr(log)',
    `${TAP} export const a = tap(ping, () => save().orTee(log))`,
    `${step('watch')} export const a = watch(${BURY}, { id, onValue: (r: Result<1, 2>) => r })`,
    `export const a = { user: ${BURY} }`,
    `export class A { first: ${NESTED} = ${BURY} }`,
    `export const again = (): ${NESTED} => (flag ? again().pipe(Effect.delay(1)) : ${BURY})`,
    'const r = await attemptAsync(() => legacy(id)); if (r.ok) log(r.value); else log(r.error)',
    'declare const outer: Result<1, 2> & { okay: 1 }; const r = Object.assign(ok(parse(id)), outer); log(r.okay)',
    "export const a = Effect.try<Result<number, 'BAD'>, string>({ try: () => parse(id), catch: String })",
    'export const a = Effect.map(Effect.exit(send(1)), (exit) => toPlain(exit))',
    `${step('zipRight').replace('self: ', 'first: unknown, self: ')} export const a = zipRight(ping, ${BURY}).pipe(Effect.flatMap(toEffect))`,
    // It is only passed along, or cast.
    `declare const nested: ${NESTED}; export const a = Effect.gen(function* () { return yield* nested })`,
    `declare const load: () => ${NESTED}; export const a = Effect.gen(function* () { return yield* load() })`,
    'declare const rows: { parsed: Result<1, 2> }[]; log(rows.map((row) => Effect.asVoid(Effect.succeed(row.parsed))))',
    'export const a = ok((await legacy(id)) as Legacy<User>)',
    'export const a = Effect.try({ try: () => 1, catch: () => parse(id) }).pipe(Effect.as(1))',
    'declare const run: <T>(work: () => T) => Result<T, 1>; export const a = run(() => legacy(id))',
    'declare const map: <T>(one: () => 1, two: () => T) => Result<T, 1>; export const a = map(() => 1, () => legacy(id))',
    // The name is only like one that is known.
    ...['okay', 'look', 'remap', 'mapped'].map(
      (name) => `declare const ${name}: typeof ok; export const a = ${name}(await legacy(id))`,
    ),
    ...['has', 'aside'].map(
      (name) => `declare const ${name}: (work: unknown) => void; ${name}(${BURY})`,
    ),
    `let later = Effect.tryPromise; export const a = later(() => find(id))`,
    // Its error has been looked at.
    'export const a = findAsync(id).map(() => save().orTee(log)).map(() => true)',
    'export const a = Effect.asVoid(Effect.promise(() => save().mapErr(log)))',
    ...(major === 3 ? ['export const a = ping.pipe(Effect.tap(() => save().orTee(log)))'] : []),
    'export const a = attemptAsync(() => db.transaction(async () => 1))',
    'export const a = attempt(() => JSON.parse(id))',
    'export const a = ok(await unwrap(legacy(id)))',
    'export const a = E.right(safeRet(parse(id)))',
    'export const a = okAsync(id).map((text) => text.length).map(() => true)',
    'export const a = Effect.map(ping, () => ({ success: true, message: id }))',
    // It is no result, or cannot fail.
    'export const a = Effect.promise(() => fetch(id))',
    'export const a = ResultAsync.fromPromise(fetch(id), String)',
    'export const a = Effect.succeed(ok(1))',
    'export const a = ok(ping)',
    'export const a = ok({ success: flag })',
    'export const a = findAsync(id).map(() => ({ ok: flag }))',
    'export const a = ok(Option.some(1))',
    'export const a = ok(Effect.runFork(send(1)))',
    "class Gone extends Data.TaggedError('Gone') {} export const a = ok(new Gone())",
    'export const a = Effect.promise(() => JSON.parse(id))',
    'export const a = <T>(value: T) => Effect.succeed(value)',
    "export const a = Effect.succeed(flag ? parse(id) : 'none')",
    // A verdict that is kept as data.
    'export const a = Effect.succeed(z.string().safeParse(id))',
    'export const a = findAsync(id).map((user) => v.safeParse(v.string(), user))',
    'declare const check: () => { ok: boolean; errors: string[] }; export const a = Effect.sync(check)',
    'declare const entry: PromiseSettledResult<1>; export const a = ok(entry)',
    // It is converted.
    "import { Result } from 'better-result'\nimport { parse } from './lint/app.js'\nexport const a = Result.ok('').tap((text) => parse(text))",
    'export const a = Effect.andThen(ping, () => toEffect(() => find(id)))',
    'export const a = wrapAwaitly(find)(id)',
    'export const a = safeTry(async function* () { return ok(yield* toNeverthrow(legacy(id))) })',
    'export const a = findAsync(id).andTee((user) => legacy(user.name))',
    'export const again = (n: number): Effect.Effect<unknown> => (n ? again(n - 1) : ping.pipe(Effect.map(String)))',
  ],
})
