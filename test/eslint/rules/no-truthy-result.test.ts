import { expect, test } from 'vitest'
import { compile, suggested, testRule } from '../../support/lint.js'

/** A condition on `source`, and the same with the test that the message gives. */
const tested = (source, sideTest, head = '') => [
  'truthy',
  `${head}if (!!(«${source}»)) log()`,
  `${head}const result = ${source}; if (${sideTest}) log()`,
  { test: sideTest },
]
const uncalled = (code, method = 'isOk') => [
  'uncalled',
  code,
  suggested('useCall', code.replace('«', '').replace('»', '()')),
  { method },
]

const SETTLED =
  "const [settled] = await Promise.allSettled([legacy(id)]); const isIn = settled.status === 'fulfilled'; "

testRule('no-truthy-result', {
  wrong: [
    [
      'truthy',
      'const rs = ids.map(parse); log(rs.filter((r) => «r»), rs.filter((r) => r.isErr()))',
    ],
    [
      'truthy',
      "export function f(r: Result<1, 2>) { if («r») log('Saved'); return r.match(String, String) }",
    ],
    ...[
      `${SETTLED}if (isIn && «settled.value») log(settled.value)`,
      'const r = parse(id); const other = parse(id); if («r») log(other.isOk())',
      'const r = await legacy(id); if («r») { const { ...rest } = r; log(rest) }',
      'const r = parse(id); if («r») log(); log(); if (r.isErr()) log()',
      'if («parse(id)») log(parse(id).isOk())',
    ].map((code) => ['truthy', code]),
    tested('await save()', 'result.isOk()'),
    tested('save()', '(await result).isOk()'),
    tested('await legacy(id)', 'result.success'),
    tested('await plain(id)', 'result.ok'),
    tested('f()', 'toPlain(result).ok', 'declare const f: () => Result<1, 2> | Legacy<1>; '),
    tested('await task(id)()', 'toPlain(result).ok'),
    tested('await safeRet(save())', 'result[0] === undefined'),
    tested(
      'f()',
      '!result.error',
      'declare const f: () => { data: 1; error: null } | { data: null; error: 2 }; ',
    ),
    tested('send(1)', '(await fromEffect(result)).ok'),
    tested('task(id)', '(await fromTaskEither(result)).ok'),
    ...[
      'const r = parse(id); if (!«r») log()',
      'const r = parse(id); if (flag && «r») log(r)',
      'const r = parse(id); if («r» && flag) log(r)',
      'const r = parse(id); if («r» && String(r)) log()',
      'const r = parse(id); if (r.isOk() || «r») log()',
      'const state = { last: parse(id) }; while («state.last») log()',
      'export const a = «parse(id)» ? 1 : 2',
      'export const a = «parse(id)» || 1',
      'export const a = Boolean(«parse(id)»)',
      'export const f = (r: Legacy<1>) => !«r»',
      'export const f = <R extends Legacy<1>>(r: R) => !«r»',
      'export const a = Effect.gen(function* () { if («yield* Effect.exit(send(1))») log() })',
      'export const a = ids.filter((id) => «parse(id)»)',
      'export const a = ids.findIndex(function (id) { return «parse(id)» })',
      'export const a = ids.every(«parse»)',
      'declare const some: string[] | undefined; export const a = some?.some(«parse»)',
      'export const a = ids.map(parse).filter(«Boolean»)',
      'export const a = ids.map(parse).find((r) => «r»)',
      'expect(«await save()»).toBeTruthy()',
      'expect(«parse(id)»).toBeDefined()',
      'expect(«find(id)»)\n  .resolves\n  .toBeDefined()',
      'declare const f: () => Promise<Legacy<1> | null>; expect(«f()»).toBeDefined()',
      'expect(«parse(id)»)\n  .not\n  .toBeNull()',
      'expect(«find(id)»).resolves.toBeTruthy()',
      'declare const assert: typeof log; assert(«parse(id)», id)',
      'declare const assert: { ok: typeof log }; assert.ok(«parse(id)»)',
    ].map((code) => ['truthy', code]),
    uncalled('if (!«parse(id).isOk») log()'),
    uncalled('export const a = !«parse(id).isErr»', 'isErr'),
    uncalled('declare const r: Result<1, 2> | undefined; if («r?.isOk») log()'),
    uncalled('export const a = ids.map(parse).filter((r) => «r.isOk»)'),
    uncalled('expect(«parse(id).isOk»).toBeTruthy()'),
  ],
  right: [
    'export const f = (body: { error: string | null }) => !body',
    'export function f(r: Result<1, 2>) { if (!r) { log(); return } return r.match(String, String) }',
    `${SETTLED}if (isIn && settled.value) log(); if (isIn && settled.value.success) log()`,
    // The real test follows.
    ...[
      'if (isIn && settled.value) { if (settled.value.success) log() }',
      'if (isIn && settled.value && settled.value?.success) log()',
      'if (isIn && settled.value) { const reply = settled.value; if (reply.success) log() }',
      'if (isIn && settled.value) { const { success } = settled.value; log(success) }',
      'if (!isIn || !settled.value) throw new Error(); if (settled.value.success) log()',
    ].map((code) => SETTLED + code),
    'export function f(r: Result<1, 2>) { if (!r) return; if (r.isErr()) log() }',
    'const r = parse(id); switch (id) { default: if (!r) break; log(r.isOk()) }',
    'declare const pair: [Result<1, 2>]; const [first] = pair; if (first) log()',
    // It may be absent.
    'declare const r: Result<1, 2> | undefined; if (r) log()',
    'declare const f: () => Promise<Legacy<1> | null>; if (await f()) log()',
    'export const f = <R extends Legacy<1> | null>(r: R) => !r',
    'declare const api: { parse: typeof parse } | undefined; if (api?.parse(id)) log()',
    'declare const f: () => Promise<Legacy<1> | null>; expect(f()).resolves.toBeDefined()',
    'declare const pair: [Legacy<1>]; if (pair[0]) log()',
    'declare const pair: [Legacy<1>]; const first = pair[0]; if (first) log()',
    'declare const pair: [Legacy<1>]; const [first] = pair; if (first) log()',
    'let last!: Legacy<1>; export const f = () => !last',
    'export const a = ids.map((id) => (id ? parse(id) : null)).filter(Boolean)',
    // The test only guards a look inside.
    'const r = await legacy(id); if (r && r.success) log()',
    'const r = await legacy(id); if (!r || !r.success) log()',
    'const r = await legacy(id); if (r && r?.success) log()',
    'const r = parse(id); if (r.isOk && r.isOk()) log()',
    // Its side is tested.
    'if (parse(id).isOk()) log()',
    "import { ok } from 'true-myth/result'\nexport const a = !ok(1).isOk",
    'export const a = ids.map(parse).filter((r) => r.isOk())',
    'expect(parse(id).isOk()).toBeTruthy()',
    // It is not tested for truth.
    'export const a = flag && parse(id)',
    'export const a = flag ? parse(id) : 1',
    'declare const r: Legacy<1>; export const a = [r ?? 1, typeof r, String(r)]',
    'const r = parse(id); switch (r) { case r: log() }',
    'export const a = parse(id).isOk',
    'export const a = ids.map(parse)',
    'export const a = ids.filter(Boolean).filter(String)',
    'expect(parse(id)).toEqual(ok(1)); expect(parse(id)).toBe(1)',
    'expect(find(id)).rejects.toBeDefined()',
    'declare const check: typeof expect; check(parse(id)).toBeTruthy()',
    'declare const users: { find(load: typeof parse): void; some(): void }; users.find(parse); users.some()',
    'declare const assertOk: typeof log; assertOk(parse(id))',
    'declare const reassert: typeof log; reassert(parse(id))',
    'declare const assert: typeof log; assert()',
    'declare const list: string[] & { filterMap: typeof log }; list.filterMap(parse)',
    'expect(parse(id)).toBeNull.call(1)',
    // It is no result.
    'declare const door: { isOk(): boolean }; export const a = !door.isOk',
    'export const a = !parse(id).map',
    'if (await fetch(id)) log()',
    'if (JSON.parse(id)) log()',
    'if (flag || id) log()',
    'export const f = <T>(value: T) => !value',
    'if (await save().unwrapOr(0)) log()',
  ],
})

test('without strictNullChecks, any result may be absent', () => {
  const code = 'if (parse(id)) log()'
  expect(compile([code], { strictNullChecks: false }).get(code).lint()).toEqual([])
})
