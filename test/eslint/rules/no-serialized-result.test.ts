import { suggested, testRule } from '../../support/lint.js'

const APP = "import { find, findAsync, legacy, parse } from './lint/app.js'\n"
const BRIDGE =
  "import { asPromise, wrap } from 'result-bridge'\nimport { toSuccessData } from 'result-bridge/custom'\n"
const NT = "import { toNeverthrow } from 'result-bridge/neverthrow'\n"
const server = (code) => `'use server'\n${BRIDGE}${NT}${APP}${code}`

const converted = (sender, code) => [
  'sent',
  code,
  suggested('useToSuccessData', code.replace('«', 'toSuccessData(').replace('»', ')')),
  { sender },
]
const holds = (path, code, remedy) => ['holds', code, remedy, { path, sender: 'JSON.stringify' }]
const TRPC = `import { initTRPC } from '@trpc/server'\n${BRIDGE}${APP}const { procedure } = initTRPC.create(); export const a = `
const FASTIFY = `import Fastify from 'fastify'\n${BRIDGE}${APP}const app = Fastify(); `
const STEP = 'declare const step: { run<T>(id: string, work: () => T): Promise<T> }; '
const STRINGIFY = 'JSON.stringify(parse(id))'

testRule('no-serialized-result', {
  wrong: [
    converted(
      'procedure.subscription',
      `${TRPC}procedure.subscription(async function* () { for (;;) yield «await find('')» })`,
    ),
    [
      'holds',
      `import { tracked } from '@trpc/server'\n${TRPC}procedure.subscription(async function* () { yield «tracked('1', parse(''))» })`,
    ],
    [
      'streams',
      `import { observable } from '@trpc/server/observable'\n${TRPC}procedure.subscription(() => «observable<ReturnType<typeof parse>>((to) => to.next(parse('')))»)`,
      `import { observable } from '@trpc/server/observable'\n${TRPC}procedure.subscription(() => observable((to) => to.next(toSuccessData(parse('')))))`,
      { sender: 'procedure.subscription' },
    ],
    [
      'streams',
      `${TRPC}procedure.subscription(«watch»); async function* watch() { yield { n: parse('') } }`,
    ],
    [
      'streams',
      `${TRPC}procedure.query(async function* () { yield* «watch()» }); async function* watch() { yield parse('') }`,
    ],
    converted('app.head', `${FASTIFY}app.head('/', async () => «find('')»)`),
    converted('app.options', `${FASTIFY}app.options('/', async () => «find('')»)`),
    converted('JSON.stringify', 'JSON.stringify(«parse(id)»)'),
    converted('JSON.stringify', 'JSON.stringify(«await find(id)», null, 2)'),
    converted('JSON.stringify', 'globalThis.JSON.stringify(«ok(1)», undefined, 2)'),
    converted('JSON.stringify', 'JSON.stringify(«Effect.runSyncExit(send(1))»)'),
    converted('JSON.stringify', 'declare const r: Readonly<Result<1, 2>>; JSON.stringify(«r»)'),
    converted('JSON.stringify', 'JSON.stringify(«chain(parse(id))»)'),
    converted('Response.json', 'Response.json(«parse(id)», { status: 200 })'),
    converted(
      'NextResponse.json',
      'class NextResponse extends Response {} NextResponse.json(«parse(id)»)',
    ),
    converted('postMessage', 'postMessage(«parse(id)»)'),
    converted(
      'a JSON response',
      `import { Hono } from 'hono'\n${BRIDGE}${APP}new Hono().get('/', (context) => context.json(«parse('')», 200))`,
    ),
    converted(
      'a JSON response',
      'declare const res: { status(code: number): { json: typeof log } }; res.status(200).json(«parse(id)»)',
    ),
    [
      'sent',
      '// { "senders": ["bus.emit", "publish"] }\ndeclare const app: { bus?: { emit: typeof log } }; app.bus?.emit(id, «findAsync(id)»)',
      undefined,
      { sender: 'app.bus?.emit' },
    ],
    ['holds', '// { "senders": ["log"] }\nlog(«[parse(id)]»)'],
    ['holds', 'postMessage(«new Set([parse(id)])»)'],
    converted(
      'postMessage',
      'declare const worker: Worker | undefined; worker?.postMessage(«parse(id)»)',
    ),
    ['sent', 'log(structuredClone(«parse(id)»))', 'log(structuredClone(toSuccessData(parse(id))))'],
    ['holds', 'const args = [{ r: parse(id) }] as const; JSON.stringify(«...args»)'],
    [
      'sent',
      'JSON.stringify(«findAsync(id)»)',
      'JSON.stringify(await toSuccessData(findAsync(id)))',
    ],
    ['sent', 'JSON.stringify(«flag ? parse(id) : null»)'],
    ['sent', "JSON.stringify(«flag ? parse(id) : 'none'»)"],
    holds(
      '.user',
      'JSON.stringify(«{ id, user: await find(id) }»)',
      'JSON.stringify({ id, user: toSuccessData(await find(id)) })',
    ),
    holds(
      '[…]',
      'JSON.stringify(«ids.map(parse)»)',
      'JSON.stringify(ids.map(parse).map(toSuccessData))',
    ),
    holds('.page.rows[…].n', 'JSON.stringify(«{ page: { rows: [{ n: parse(id) }] } }»)'),
    holds('[…]', 'declare const byId: Record<string, Result<1, 2>>; JSON.stringify(«byId»)'),
    holds('.value', 'JSON.stringify(«{ ok: true, value: parse(id) }»)'),
    holds('.last', 'class Job { last?: Result<1, 2>; next?: Job } JSON.stringify(«new Job()»)'),
    ['holds', 'postMessage(«new Map([[id, parse(id)]])»)'],
    converted("'use server'", server("export async function act() { return «parse('')» }")),
    converted("'use server'", server("export const act = async () => «await find('')»")),
    converted(
      "'use server'",
      server(
        "export default async function () { try { return «findAsync('')» } finally { void 0 } }",
      ),
    ),
    converted(
      "'use server'",
      server("async function act() { 'use server'; return «find('')» } export { act }"),
    ),
    converted("'use server'", server("const act = async () => «find('')»; export default act")),
    converted(
      "'use server'",
      "export function Page() { async function act() { 'use server'; return «find(id)» } return act }",
    ),
    ['sent', server("export async function act(): ReturnType<typeof find> { return «find('')» }")],
    ['holds', server("export async function act() { return «{ user: await find('') }» }")],
    [
      'sent',
      `'use server'\n${APP}export const act = async () => «find('')»`,
      suggested(
        'useToSuccessData',
        `'use server'\nimport { toSuccessData } from 'result-bridge/custom'\n${APP}export const act = async () => toSuccessData(find(''))`,
      ),
    ],
    [
      'action',
      server('export const act = «wrap(legacy, toNeverthrow)»'),
      server('export const act = wrap(legacy, asPromise(toSuccessData))'),
    ],
    ['action', server('export { «find» }'), undefined, { sender: "'use server'" }],
    ...['cache', 'cache: private', 'step', 'workflow'].map((name) =>
      converted(
        `'use ${name}'`,
        `export async function act() { 'use ${name}'; return «find(id)» }`,
      ),
    ),
    converted('procedure.query', `${TRPC}procedure.query(() => «find('')»)`),
    converted(
      'mutation',
      `${TRPC}procedure.input(String).mutation(async ({ input }) => { return «parse(input)» })`,
    ),
    ['action', `${TRPC}procedure.query(«find.bind(null, '')»)`],
    converted('app.get', `${FASTIFY}app.get('/', { schema: {} }, async () => «find('')»)`),
    converted(
      'app.route',
      `${FASTIFY}app.route({ method: 'GET', url: '/', handler: () => «parse('')» })`,
    ),
    converted('step.run', `${STEP}await step.run(id, () => «findAsync(id)»).then(log)`),
    [
      'action',
      'declare const unstable_cache: <F>(fn: F, keys: string[]) => F; export const a = unstable_cache(«find», [])',
    ],
    converted('log', '// { "senders": ["log"] }\nlog(id, () => «find(id)»)'),
    converted('JSON.stringify', 'export const event = `data: ${JSON.stringify(«parse(id)»)}`'),
    converted('JSON.stringify', 'export const a = { message: JSON.stringify(«parse(id)») }'),
    converted('JSON.stringify', 'export const a = { body: id + JSON.stringify(«parse(id)») }'),
    converted(
      'JSON.stringify',
      'declare const blog: { post: typeof log }; blog.post(JSON.stringify(«parse(id)»))',
    ),
  ],
  right: [
    `${TRPC}procedure.subscription(async function* () { yield legacy(''); yield })`,
    `${TRPC}procedure.subscription(watch); async function* watch() { yield legacy('') }`,
    '// { "senders": ["log"] }\nlog(async function* () { yield* findAsync(id) }, function* () { yield parse(id) })',
    'JSON.stringify(toSuccessData(parse(id)))',
    'JSON.stringify(await plain(id))',
    'JSON.stringify(await legacy(id))',
    'JSON.stringify(await flat())',
    'JSON.stringify(E.right(1))',
    'JSON.stringify(safeRet(parse(id)))',
    'JSON.stringify(z.string().safeParse(id))',
    'JSON.stringify(v.safeParse(v.string(), id))',
    'JSON.stringify(await Promise.allSettled([fetch(id)]))',
    'JSON.stringify(parse(id).unwrapOr(0))',
    'const r = parse(id); if (r.isOk()) JSON.stringify(r.value)',
    'JSON.stringify({ ok: true, value: 1, retry: () => 1 })',
    'class Done { readonly ok = true; value = 1 } JSON.stringify(new Done())',
    'Response.json({ user: await plain(id) })',
    'log(structuredClone(await legacy(id)))',
    'postMessage({ id, result: toSuccessData(parse(id)) })',
    // The result is not sent, or somebody sees to it.
    'JSON.stringify(parse(id), (_key, value) => value)',
    'JSON.stringify({ result: parse(id), toJSON: () => 1 })',
    'JSON.stringify({ load: () => parse(id), parse })',
    'class Job { #last = parse(id); get last() { return this.#last } run() { return parse(id) } } JSON.stringify(new Job())',
    'JSON.stringify({ [Symbol.species]: parse(id) })',
    'log(parse(id))',
    '// { "senders": ["og", "bus.log"] }\nlog(parse(id))',
    'declare const res: { json: typeof log; send: typeof log }; res.json(1, parse(id)); res.send(parse(id))',
    ...['doc', 'cache', 'Responses'].map(
      (name) => `declare const ${name}: { json: typeof log }; ${name}.json(parse(id))`,
    ),
    'declare const JSON5: typeof JSON; JSON5.stringify(parse(id))',
    'declare const app: { JSON: { measure: typeof log } }; app.JSON.measure(parse(id))',
    ...['nullify', 'tonull'].map(
      (name) => `declare const ${name}: () => 1; JSON.stringify(parse(id), ${name})`,
    ),
    'declare function json(value: unknown): void; json(parse(id))',
    `import { Hono } from 'hono'\n${APP}new Hono().get('/', async (c) => c.json(await legacy('')))`,
    'declare const yaml: { stringify: typeof log; json: typeof log }; yaml.stringify(parse(id)); yaml.json(parse(id))',
    'JSON.parse(id, () => parse(id)); await (await fetch(id)).json()',
    'export const send2 = <T>(value: T, other: unknown) => JSON.stringify([value, other, JSON.parse(id)])',
    'export async function act() { return find(id) }',
    "export async function act() { 'use strict'; return find(id) }",
    server("export async function act() { return toSuccessData(find('')) }"),
    server(
      "const helper = () => find(''); export const act = async () => legacy(String(helper()))",
    ),
    server(
      "export async function act() { const load = () => { return find('') }; return (await load()).isOk() }",
    ),
    server(
      'export type Act = typeof find; export interface Call { (): ReturnType<Act> } export type { find }',
    ),
    server('export async function act() { return }'),
    // It only goes into a message.
    `throw new Error(\`Unexpected \${${STRINGIFY}}\`)`,
    `console.warn('Got ' + ${STRINGIFY})`,
    `export const a = Effect.logInfo(${STRINGIFY})`,
    `declare const request: { log: Console }; request.log.info(${STRINGIFY})`,
    `export const a = { message: \`Got \${${STRINGIFY}}\` }`,
    // It is no host, or takes a result.
    'declare const app: { get: typeof log; query: typeof log }; app.get(id, find); app.query(() => find(id))',
    'export const a = new Map<unknown, 1>().get(() => find(id))',
    `${TRPC}procedure.query(() => legacy(''))`,
    `${FASTIFY}app.get('/', { config: { load: find } }, (_request, reply) => reply.send(1))`,
    `${FASTIFY}app.decorate('find', () => find(''))`,
    'declare const step: { run<T>(id: string, work: () => Result<T, string>): T }; step.run(id, () => parse(id))',
    "export async function act() { 'use caches'; return find(id) }",
    'JSON.stringify(() => parse(id))',
    // Types that are huge, or without end.
    'JSON.stringify(window); JSON.stringify(document)',
    'interface Tree { children: Tree[]; parent?: Tree } declare const tree: Tree; JSON.stringify(tree)',
    'interface Grows<T> { a: Grows<[T]>; b: Grows<{ b: T }> } declare const grows: Grows<1>; JSON.stringify(grows)',
  ],
})
