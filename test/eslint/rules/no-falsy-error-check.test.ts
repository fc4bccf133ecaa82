import { suggested, testRule } from '../../support/lint.js'

const tupleOf = (type, code) =>
  `declare const r: Result<User, ${type}>; const [error, user] = safeRet(r); ${code}`
const strict = (code, check) => [
  'falsy',
  code,
  suggested('useStrictCheck', code.replace(/!?«.*»/, check)),
]
const ENUM = 'enum Problem { Gone, Full } '

const swapped = (pattern, fixed, rest) => [
  'goOrder',
  `{ const ${pattern} = ${rest} }`,
  suggested('useErrorFirst', `{ const ${fixed} = ${rest} }`),
]
const againstNull = (code) => [
  'nullCheck',
  code,
  suggested('useStrictCheck', code.replace(/«(.*)null(.*)»/, '$1undefined$2')),
]
const FIND = 'await safeRet(find(id))'
const GO = 'declare const go: () => [User | null, undefined] | [undefined, Error]; '

testRule('no-falsy-error-check', {
  wrong: [
    swapped(
      '[reply, «error»]',
      '[error, reply]',
      'await safeRet(attemptAsync(() => fetch(id))); if (error !== undefined) throw error; log(reply)',
    ),
    swapped(
      '[user, «findError»]',
      '[findError, user]',
      `${FIND}; if (findError !== undefined) log(user)`,
    ),
    againstNull(
      tupleOf('Error', 'if («error !== null») log(); log((error?: 1) => error === undefined)'),
    ),
    swapped('[, «err»]', '[err]', 'await safeRet(save()); if (err) throw err'),
    swapped('[, «failed»]', '[failed]', `${FIND}; if (failed) throw failed`),
    swapped(
      '[user, «e»]',
      '[e, user]',
      'await safeRet(legacy(id)); if (e !== undefined) throw e; log(user)',
    ),
    swapped('[_, «error»]', '[error, _]', 'await wrap(save, safeRet)(); log(error)'),
    swapped('[n, «error»]', '[error, n]', 'chain(parse(id)).to(safeRet); log(n, error)'),
    ...['err', 'error', 'err2', 'findErr', 'findError', 'find_err', '_err'].map((name) =>
      swapped(`[user, «${name}»]`, `[${name}, user]`, `${FIND}; if (${name}) log(user)`),
    ),
    [
      'goOrder',
      'const [n, «error»] = await safeRet(legacy(id)); log(error); if (n) log()',
      suggested(
        'useErrorFirst',
        'const [error, n] = await safeRet(legacy(id)); log(error); if (n) log()',
      ),
      { error: 'error' },
    ],
    [
      'goOrder',
      'await safeRet(find(id)).then(([user, «error»]) => log(user, error))',
      suggested(
        'useErrorFirst',
        'await safeRet(find(id)).then(([error, user]) => log(user, error))',
      ),
    ],
    againstNull(tupleOf('Error', 'if («error !== null») log()')),
    againstNull(tupleOf('unknown', 'if («error !== null») log()')),
    againstNull(tupleOf('Error | null', 'if («error === null») log()')),
    againstNull(tupleOf('Error', 'if («null === error») log(user)')),
    againstNull(tupleOf('Error', 'if («error !== null» && user !== undefined) log()')),
    againstNull(
      'const [e] = await safeRet(attemptAsync(() => fetch(id))); if («e !== null») throw e',
    ),
    againstNull(`const pair = ${FIND}; if («pair[0] !== null») log()`),
    ...[
      'string',
      'number',
      'bigint',
      'boolean',
      "'' | 'A'",
      '0 | 1',
      '0n',
      'false',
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
    `const [e, validationError] = ${FIND}; if (e) log(e); else if (validationError) log()`,
    `const [failure, stdErr] = ${FIND}; if (failure !== undefined) log(); if (stdErr) log()`,
    `const [findError, error] = ${FIND}; log(findError, error)`,
    `const [, standardError] = ${FIND}; log(standardError)`,
    `const [, hasError] = ${FIND}; if (hasError) log()`,
    // The comparison with `null` is meant.
    tupleOf(
      'unknown',
      "if (error !== null && typeof error === 'object' && 'code' in error) log(error.code)",
    ),
    tupleOf('unknown', "if (error !== null) { if (typeof error === 'object') log() }"),
    tupleOf('Error', 'if (error === null || !error) log()'),
    tupleOf('Error', 'if (error === null) log(); if (error === void 0) log()'),
    // `safeRet` throws for a null error, so the tuple never holds one.
    tupleOf('Error | null', 'if (error) log()'),
    // The value is taken on purpose.
    ...['user', 'e', 'hasError', 'isError', 'errorCount', 'errors', 'terror', 'ferry'].map(
      (name) => `const [, ${name}] = ${FIND}; log(${name})`,
    ),
    `const [error, lastError] = ${FIND}; log(error, lastError)`,
    `const [problem, user] = ${FIND}; if (problem) throw problem; if (flag) throw user`,
    `const [, { name: error } = { name: '' }] = ${FIND}; log(error)`,
    'declare const last: Result<Error, 1>; const [, lastError] = safeRet(last); if (lastError) log()',
    'declare const guard: Result<Response | null, 1>; const [, redirect] = safeRet(guard); if (redirect) throw redirect',
    // This tuple really is in Go's order.
    `${GO}const [user, error] = go(); if (error) throw error; log(user)`,
    `${GO}const [user] = go(); if (user !== null) log(user)`,
    'declare const go: () => [value: User, error: undefined] | [value: undefined, error: 1]; const [user, error] = go(); log(user, error)',
    'declare const pair: [error: Error | null, value: User]; const [error] = pair; if (error !== null) log()',
    // `undefined` is checked too.
    tupleOf('Error', 'if (error != null) log(); if (error == null) log()'),
    tupleOf('Error', 'if (error !== null && error !== undefined) log()'),
    tupleOf('Error | null', "if (error === null) log('none'); if (undefined !== error) log()"),
    tupleOf('Error | null', 'if (error !== undefined) { log(error === null) }'),
    `const pair = ${FIND}; if (pair[0] !== null && pair[0] !== undefined) log()`,
    tupleOf('Error', 'if (user !== null) log()'),
    tupleOf('string', "if (error === 'null') log()"),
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
