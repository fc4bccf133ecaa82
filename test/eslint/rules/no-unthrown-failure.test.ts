import { suggested, testRule } from '../../support/lint.js'
import { BULLMQ, PG, QUERY } from '../../support/lint-hosts.js'

const INSERT = 'await tx.sql`insert into seat values (1)`'
const SELECT = 'await tx.sql`select 1`'
const FAIL = "if (flag) return err('FULL')"
const inTransaction = (body) => `export const a = db.transaction(async (tx) => { ${body} })`
const commits = (body) => ['commits', inTransaction(body).replace('db.transaction', '«$&»')]
const ORM = `declare const orm: Record<'$transaction' | 'withTransaction' | 'begin', <T>(...args: [...string[], (tx: Record<'deleteMany' | 'find', typeof log>) => T]) => T>;`

const query = (options) => `export const a = client.fetchQuery({ queryKey: [], ${options} })`
const unthrown = (host, code, remedy) => ['unthrown', code, remedy, { host }]

const AMBIENT = `declare const take: (id: number) => ResultAsync<1, 'FULL'>; declare const takeNow: (id: number) => Result<1, 'FULL'>; `
const ambient = (work) =>
  `${AMBIENT}declare const orm: { transaction<T>(work: (tx: Tx) => T): T }; export const a = orm.transaction(${work})`
const commitsAmbient = (work) => ['commits', ambient(work).replace('orm.transaction', '«$&»')]

// `compat` runs the real drivers.
const sqlite = (work) =>
  `declare const sqlite: { transaction<F>(work: F): F; exec(sql: string): void }, stmt: Record<'run' | 'get', (value?: unknown) => { changes: 1 }>, lockSeat: typeof stmt, prepare: (sql: string) => typeof stmt, rules: { run(): string[] }, saveSeat: () => void; export const a = sqlite.transaction(${work})`
const commitsSync = (work) => ['commits', sqlite(work).replace('sqlite.transaction', '«$&»')]
const begin = (mode) =>
  `declare const sql: { begin<T>(mode: unknown, work: (tx: Tx) => T): T }; export const a = sql.begin(${mode}, async (tx) => { await tx.sql\`with a as (table b) table a\`; return parse(id) })`

// `compat` runs the real decorator.
const NEST = `${AMBIENT}declare const Propagation: Record<'Required' | 'NotSupported' | 'NEVER' | 'Mandatory', 1>; declare const txHost: { withTransaction<T>(options: object, work: () => Promise<T>): Promise<T> }; `
const DECORATOR =
  'declare function Transactional(options?: unknown): (method: unknown, context: unknown) => void; '
const method = (text, decorator = DECORATOR) => `${NEST}${decorator}export class Seats { ${text} }`
const OPTIONS = 'const options = { queryKey: [], queryFn: «flat» }; '

testRule('no-unthrown-failure', {
  wrong: [
    commitsSync(`(at: Date) => { lockSeat.run(); ${FAIL}; return ok(at) }`),
    commitsSync(
      `(n: 1) => { const row = prepare('insert into t returning id').get(n); ${FAIL}; return ok(row) }`,
    ),
    commitsSync(`() => { stmt.run(); ${FAIL}; return ok(1) }`),
    commitsSync(
      `(seat: number) => { const changes = stmt.run(seat); ${FAIL}; return ok(changes) }`,
    ),
    commitsSync(`(order: { id: 1 }) => { saveSeat(); ${FAIL}; return ok(order) }`),
    commitsSync(`() => { sqlite.exec('delete from seat'); ${FAIL}; return ok(1) }`),
    ['commits', begin("'isolation level serializable'").replace('sql.begin', '«$&»')],
    commitsAmbient('() => { const selectedSeat = 1; return take(selectedSeat) }'),
    commitsAmbient('async () => take(await Promise.resolve(new Date().getDate()))'),
    commitsAmbient('() => { const checkout = take; return checkout(1) }'),
    commitsAmbient('() => findAsync(id).map(() => 1).andThen(take)'),
    commitsAmbient('async () => { await db.sql`delete from seat`; return parse(id) }'),
    commitsAmbient('async () => { await JSON.parse(id).run(); return parse(id) }'),
    ['commitsInMethod', method('«@Transactional({ readOnly: false })» book() { return take(1) }')],
    [...commitsAmbient('() => take(1)'), ambient('() => unwrap(take(1))')],
    commitsAmbient('() => takeNow(1)'),
    commitsAmbient('async () => { await Promise.all([1, 2].map(take)); return parse(id) }'),
    commitsAmbient('async (_tx) => take(1)'),
    commitsAmbient('() => { const taken = take(1); return taken }'),
    commitsAmbient('() => findAsync(id).andThen(() => take(1))'),
    commitsAmbient(
      '() => safeTry(async function* () { yield* findAsync(id); yield* take(1); return parse(id) })',
    ),
    [
      'commitsInMethod',
      method('«@Transactional()» book(seat: number) { return take(seat) }'),
      method(
        'book(seat: number) { return viaThrow(() => take(seat), (run) => txHost.withTransaction({}, run)) }',
      ),
    ],
    [
      'commitsInMethod',
      method(
        `«@Transactional(Propagation.Required)» async book(seat: number) { await fetch(id); ${FAIL}; return ok(seat) }`,
      ),
    ],
    // One function gets one report.
    unthrown('queryFn', `${OPTIONS}${query('queryFn: options.queryFn')}`),
    unthrown('queryFn', `${OPTIONS}const { queryFn } = options; ${query('queryFn')}`),
    unthrown(
      'queryFn',
      `const queryFn = () => find(id); export const first = { «queryFn» }; ${query('queryFn')}`,
    ),
    unthrown('queryFn', `const api = { load: flat }; ${query('queryFn: «api.load»')}`),
    unthrown('queryFn', `const { load } = { load: flat }; ${query('queryFn: «load»')}`),
    unthrown(
      'queryFn',
      'export const f = ({ queryFn }: { queryFn: typeof flat }) => client.fetchQuery({ queryKey: [], «queryFn» })',
    ),
    unthrown('mutationFn', 'export const options = { mutationFn: «signOut» }'),
    unthrown(
      'Jobs',
      `${BULLMQ}new Jobs('mail', «async () => { return findAsync('') }», { connection: {} })`,
      `${BULLMQ}new Jobs('mail', wrap(() => findAsync(''), unwrapWith(asError)), { connection: {} })`,
    ),
    [
      'commits',
      `${PG}export const a = «db.tx»(async (t) => { await t.none('delete from seat'); return findAsync('') })`,
    ],
    unthrown(
      'queryFn',
      `${QUERY}new QueryObserver(client, { queryKey: [], queryFn: «async () => { return findAsync('') }» })`,
    ),
    unthrown(
      'mutationFn',
      `${QUERY}new MutationObserver(client, { mutationFn: «async (id: string) => { return findAsync(id) }» })`,
    ),
    unthrown(
      'Job',
      '// { "hosts": ["Job"] }\ndeclare const Job: new <T>(work: () => T) => object; new Job(«flat»)',
    ),
    unthrown(
      'queryFn',
      `declare const tagged: () => Promise<{ success: boolean; tags: string[]; message?: string }>; ${query('queryFn: «tagged»')}`,
    ),
    [
      'commits',
      'export const a = toNeverthrow(«db.transaction»(book))',
      'export const a = toNeverthrow(viaThrow(book, (run) => db.transaction(run)))',
    ],
    commits(`${INSERT}; ${FAIL}; return ok(1)`),
    commits(`${INSERT}; return flag ? ok(1) : err('FULL')`),
    commits(`${INSERT}; return { success: false, error: 'FULL' }`),
    commits(`${INSERT}; const r = parse(id); return r`),
    commits(`${INSERT}; if (flag) throw new Error(); return parse(id)`),
    commits('return book(tx)'),
    commits(`${FAIL}; ${INSERT}; return parse(id)`),
    commits(`${SELECT}; ${INSERT}; return parse(id)`),
    commits(
      `${INSERT}; (log as typeof log & { norollback(): void }).norollback(); return parse(id)`,
    ),
    commits(`if (id) { log(); return ok(1); } if (flag) { ${INSERT}; log() } return parse(id)`),
    commits('await tx.sql`insert into seat select 1`; return parse(id)'),
    commits('await tx.sql`UPDATE seat SET id = (SELECT 1)`; return parse(id)'),
    commits(`for (const each of ids) { ${FAIL}; ${INSERT} } return ok(1)`),
    commits(`if (id) { ${INSERT} } ${FAIL}; return ok(1)`),
    commits(`if (id) { ${INSERT}; ${FAIL}; return ok(1) } return ok(2)`),
    commits(`try { ${INSERT}; return ok(1) } catch { return err('FULL') }`),
    [
      'commits',
      `async function work(tx: Tx) { ${INSERT}; return parse(id) } export const a = «db.transaction»(work)`,
    ],
    [
      'commits',
      'export const a = «db.transaction»(async () => { await fetch(id); return parse(id) })',
    ],
    [
      'commits',
      "export const a = «db.transaction»(async ({ exec }) => { await exec('drop'); return parse(id) })",
    ],
    [
      'commits',
      'export const a = ResultAsync.fromPromise(«db.transaction»(book), String).andThen((r) => r)',
    ],
    ...['$transaction', 'withTransaction', 'begin'].map((name) => [
      'commits',
      `${ORM} export const a = «orm.${name}»('serializable', (tx) => { tx.deleteMany(tx.find()); return parse(id) })`,
    ]),
    [
      'commits',
      'declare const kysely: { transaction(): { execute: typeof db.transaction } }; export const a = «kysely.transaction().execute»(book)',
    ],
    unthrown(
      'queryFn',
      query('queryFn: «() => findAsync(id)»'),
      suggested('useUnwrap', query('queryFn: () => unwrap(findAsync(id))')),
    ),
    unthrown('queryFn', query('queryFn: «flat»')),
    unthrown('queryFn', query("queryFn: «async () => await supabase.from('a').select()»")),
    unthrown('queryFn', query('queryFn: «(): ReturnType<typeof find> => find(id)»')),
    unthrown('queryFn', query('queryFn: «() => parse(id)», meta: { select: 1 }')),
    unthrown(
      'mutationFn',
      'export const options = { mutationFn: «save», onSuccess: () => log(), onError: (e: 1) => e }',
    ),
    unthrown(
      'mutationFn',
      'export const options = { ...{}, mutationFn: «save», onSuccess: (_: 1, input: 2) => input }',
    ),
    unthrown(
      'toast.promise',
      "toast.promise(«save()», { success: 'Saved' })",
      suggested('useUnwrap', "toast.promise(unwrap(save()), { success: 'Saved' })"),
    ),
    unthrown('toast.promise', 'toast.promise(«flat»)'),
    unthrown('log', '// { "hosts": ["log"] }\nlog(id, «save»)'),
    unthrown('fetcher', '// { "hosts": ["fetcher"] }\nexport const options = { fetcher: «find» }'),
  ],
  allowed: [
    // `no-buried-result` reports these, with the same remedy.
    'export const a = Effect.promise(() => db.transaction(book))',
    'export const a = ResultAsync.fromPromise(db.transaction(() => legacy(id).then(async (r) => await r)), String)',
  ],
  right: [
    sqlite(
      `() => { sqlite.exec('pragma a = 1'); log(rules.run()); ${FAIL}; return ok(stmt.run()) }`,
    ),
    ...['a: boolean', "a: 'b' | ''", 'a?: string'].map((it) =>
      sqlite(`(${it}) => { if (!a) return err('A'); return ok(stmt.run()) }`),
    ),
    `const MODE = \`serializable read only\`; ${begin('MODE')}`,
    sqlite(`() => { stmt.get(); log(/a/.exec(id)); ${FAIL}; return ok(stmt.run()) }`),
    sqlite(
      "(order: { total: number }) => { if (order.total) return err('A'); return ok(stmt.run()) }",
    ),
    sqlite("(seats: number[]) => { if (!seats.length) return err('A'); return ok(stmt.run()) }"),
    sqlite("(name: string) => { if (!name.trim()) return err('A'); return ok(stmt.run()) }"),
    ...["'read only'", "{ accessMode: 'read only' }", '{ readOnly: true }', "'r'"].map(begin),
    ambient('() => { const user = findAsync(id); return user.map(({ name }) => name) }'),
    ambient('() => findAsync(id).map(String)'),
    ambient('() => { const listSeats = take; return listSeats(1) }'),
    ambient('() => safeTry(async function* () { yield* findAsync(id); return parse(id) })'),
    ambient(
      'async () => { const found = find(id); await Promise.all([found]); await unwrap(found); return await found }',
    ),
    ambient(
      'async () => { const selectSeats = id; await db.query(selectSeats); await db.sql`select 1`; return parse(id) }',
    ),
    method('@Transactional({ readOnly: true }) book() { return take(1) }'),
    // Work without a handle that has written nothing.
    ambient('() => findAsync(id)'),
    ambient("() => findAsync(id).andThen((user) => (user.name ? okAsync(1) : errAsync('GONE')))"),
    ambient("() => errAsync('FULL')"),
    ambient('async () => takeNow(1)'),
    ambient('() => { if (flag) return parse(id); return ok(1) }'),
    ambient(`async () => { ${FAIL}; await unwrap(take(1)); return ok(1) }`),
    method('@Transactional() async book(seat: number) { return unwrap(take(seat)) }'),
    method('@Transactional() load(id: string) { return findAsync(id) }'),
    method(
      `@Transactional() async book(seat: number) { log(seat); ${FAIL}; await fetch(id); return ok(1) }`,
    ),
    ...[
      'Propagation.NotSupported',
      'Propagation.Mandatory',
      '{ propagation: Propagation.NEVER }',
    ].map((mode) => method(`@Transactional(${mode}) book() { return take(1) }`)),
    method('@Logged() book() { return take(1) }', DECORATOR.replace('Transactional', 'Logged')),
    // The user's own decorator may understand results.
    method(
      '@Transactional() book() { return take(1) }',
      'const Transactional = () => (_method: unknown, _context: unknown) => {}; ',
    ),
    // The write that must be kept comes after the transaction.
    'const booked = await viaThrow(book, (run) => db.transaction(run)); if (!booked.ok) await db.sql`update code set expired = true`',
    `import type { QueryObserverOptions } from '@tanstack/query-core'\nimport { client, type Legacy } from './lint/app.js'\ndeclare const options: QueryObserverOptions<Legacy<1>>; if (typeof options.queryFn === 'function') void client.fetchQuery({ queryKey: [], queryFn: options.queryFn })`,
    'declare const Worker: new (name: string, work: () => unknown) => object; new Worker(id, save)',
    'declare const pool: { tx: typeof db.transaction }; export const a = pool.tx(book)',
    `${PG}export const a = db.task(async (t) => { await t.none('delete from seat'); return findAsync('') })`,
    `${PG}export const a = db.tx(async (t) => { await t.any('select 1'); return findAsync('') })`,
    'declare const Job: new (work: () => unknown) => object; new Job(flat)',
    '// { "hosts": ["Job"] }\ndeclare const Job: new (work: typeof flat) => object; new Job(flat)',
    // It cannot fail.
    inTransaction(`${INSERT}; return 1`),
    inTransaction(`${INSERT}; return ok(1)`),
    inTransaction(`${INSERT}; return { success: true }`),
    inTransaction(`${INSERT}; return unwrap(parse(id))`),
    inTransaction(`${INSERT}; return send(1)`),
    `export const a = db.transaction(async (tx): Promise<Result<1, 2>> => { ${INSERT}; return okAsync<1, 2>(1) })`,
    // It rolls back by itself.
    inTransaction(`${INSERT}; if (flag) { await tx.rollback(); return err('FULL') } return ok(1)`),
    inTransaction(`${INSERT}; const r = await flat(); if (!r.ok) throw new Error(); return r`),
    // It fails only before it has written.
    inTransaction(`${FAIL}; ${INSERT}; return ok(1)`),
    inTransaction(`${SELECT}; ${FAIL}; ${INSERT}; return ok(1)`),
    inTransaction(`await tx.query('SELECT 1 FOR UPDATE'); ${FAIL}; ${INSERT}; return ok(1)`),
    inTransaction(`if (id) { ${INSERT}; return ok(1) } return err('FULL')`),
    inTransaction(`if (id) { log(); ${INSERT}; return ok(1) } return err('FULL')`),
    'declare const pretransaction: typeof db.transaction; export const a = pretransaction(book)',
    'declare const kysely: { transaction(): { prepare: typeof db.transaction } }; export const a = kysely.transaction().prepare(book)',
    inTransaction(`for (const each of ids) { ${FAIL} } ${INSERT}; return ok(1)`),
    `declare const isFull: (deps: { tx: Tx }) => Promise<boolean>; ${inTransaction("if (await isFull({ tx })) return err('FULL'); return ok(1)")}`,
    `const work = async (tx: Tx) => { ${FAIL}; ${INSERT}; return ok(1) }; export const a = db.transaction(work)`,
    `export const a = db.transaction(async () => { log(); ${FAIL}; await fetch(id); return ok(1) })`,
    // Its host asks for a result.
    'declare const transaction: <T, E>(work: (tx: Tx) => Promise<Result<T, E>>) => Promise<Result<T, E>>; export const a = transaction(book)',
    'declare function endpoint(options: { queryFn?(): Promise<{ data: 1; error?: undefined } | { error: 2 }> }): void; declare const load: () => Promise<{ data: 1 } | { error: 2 }>; endpoint({ queryFn: load })',
    'export const options: { mutationFn: typeof save } = { mutationFn: save }',
    // Its side is tested.
    'export const options = { mutationFn: save, onSuccess: (r: Result<1, 2>) => r.isOk() }',
    'export const options = { queryFn: flat, select: ({ ok }: { ok: boolean }) => ok }',
    "toast.promise(save(), { success: (r) => (r.isOk() ? 'Saved' : 'Not saved') })",
    // It is no host, or is given no result.
    query('queryFn: () => fetch(id)'),
    query(
      'queryFn: async () => { const r = await find(id); if (r.isErr()) throw r.error; return r.value }',
    ),
    "toast.promise(fetch(id), { success: 'Saved' })",
    'export const options = { load: find }',
    'export const f = ({ queryFn }: { queryFn: typeof find }) => queryFn',
    'declare const pool: { execute: typeof db.transaction }; export const a = pool.execute(book)',
    'declare const pool: { transaction(id: string): void; transactions: typeof db.transaction }; pool.transaction(id); export const a = pool.transactions(book)',
    'log(save)',
    'export const options = { mutationFn: save, onSuccess: (saved_result: Result<1, 2>) => saved_result }',
    'export const a = ids.map(parse)',
    'export const a = Promise.all([save()])',
  ],
})
