import { suggested, testRule } from '../../support/lint.js'

const tupleOf = (type, code) =>
  `declare const r: Result<User, ${type}>; const [error, user] = safeRet(r); ${code}`
const strict = (code, check) => [
  'falsy',
  code,
  suggested('useStrictCheck', code.replace(/!?«.*»/, check)),
]
const ENUM = 'enum Problem { Gone, Full } '

testRule('no-falsy-error-check', {
  wrong: [
    ...[
      'string',
      'number',
      'bigint',
      'boolean',
      "'' | 'A'",
      '0 | 1',
      '0n',
      'false',
      'Error | null',
      'unknown',
      '`${string}${string}`',
      'string & { brand: 1 }',
    ].map((type) => strict(tupleOf(type, 'if («error») log()'), 'error !== undefined')),
    strict(ENUM + tupleOf('Problem', 'if («error») log()'), 'error !== undefined'),
    strict(tupleOf('string', 'if (!«error») log(user)'), 'error === undefined'),
    strict(tupleOf('string', 'log(!!«error»)'), '(error === undefined)'),
    strict(tupleOf('string', 'log(!«error» === flag)'), '(error === undefined)'),
    strict(tupleOf('string', 'log(«error» ? 0 : user)'), 'error !== undefined'),
    strict(tupleOf('string', '«error» && log()'), 'error !== undefined'),
    strict(tupleOf('string', 'if (flag && «error») log()'), 'error !== undefined'),
    strict(tupleOf('string', 'if («error» || flag) log()'), 'error !== undefined'),
    strict(tupleOf('string', 'while («error») log()'), 'error !== undefined'),
    strict(tupleOf('string', 'log(Boolean(«error»))'), 'error !== undefined'),
    [
      'falsy',
      tupleOf('string', 'log(«error» || user)'),
      tupleOf('string', 'log(error !== undefined ? error : user)'),
      { error: 'error' },
    ],
    strict(
      'const [problem] = await safeRet(legacy(id)); if («problem») log()',
      'problem !== undefined',
    ),
    strict('const [e] = await wrap(legacy, safeRet)(id); if («e») log()', 'e !== undefined'),
    strict('await safeRet(legacy(id)).then(([e]) => log(«e» ? 1 : 2))', 'e !== undefined'),
    strict(
      'let e: string | undefined; [e] = await safeRet(legacy(id)); if («e») log()',
      'e !== undefined',
    ),
    strict('const pair = await safeRet(legacy(id)); if («pair[0]») log()', 'pair[0] !== undefined'),
    strict(
      "import { safeRet as tuple } from 'result-bridge'\nimport { legacy } from './lint/app.js'\nconst [e] = await tuple(legacy('')); if («e») throw e",
      'e !== undefined',
    ),
  ],
  right: [
    ...[
      "'A' | 'B'",
      'Error',
      '{ length: number }',
      '404 | 500',
      '1n',
      'true',
      'symbol',
      '`E_${string}`',
      'never',
      'string[]',
      "'A' & { brand: 1 }",
    ].map((type) => tupleOf(type, 'if (error) log()')),
    "enum Problem { Gone = 1, Full = 'FULL' } " + tupleOf('Problem', 'if (error) log()'),
    tupleOf('string', 'if (error !== undefined) log()'),
    tupleOf('string', 'if (error === undefined) log(user.name)'),
    tupleOf('string', "log(error ?? 'none')"),
    tupleOf('string', 'if (error ?? flag) log()'),
    tupleOf('string', 'log(flag && error)'),
    tupleOf('string', 'log(error, typeof error, String(error))'),
    tupleOf('string', 'switch (id) { case error: log() }'),
    tupleOf('string', 'if (user) log()'),
    tupleOf('string', "if (error !== undefined) log(error || 'no message')"),
    tupleOf('string', 'log((error: string) => (error ? 1 : 2))'),
    'const [, user] = await safeRet(legacy(id)); if (user) log()',
    'export const f = <T, E>(r: Result<T, E>) => { const [error] = safeRet(r); return error ? 1 : 2 }',
    // Other tuples.
    'const [first] = ids; if (first || ids[0]) log()',
    'declare const state: [string | undefined, () => void]; const [text] = state; if (text) log()',
    'declare const pair: [string, undefined] | [undefined, 1] | [1, 1]; if (pair[0]) log()',
    'declare const triple: [string, undefined, 1] | [undefined, 1, 1]; if (triple[0]) log()',
    'declare const pair: [string | undefined, undefined]; if (pair[0]) log()',
  ],
})
