// `carryContext` on a real PostgreSQL and beside real packages, by the docs' own code, on both majors.
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { exec } from '../consumer.js'
import { blockUnder } from '../docs.js'
import { checkFixtures, NODE, projectWith } from '../products.js'
import { withServer } from '../servers.js'
import { check, root } from '../setup.js'

const SHARED = [
  ...['neverthrow@8', 'awaitly@1', 'kysely@0.29', 'pg@8', '@types/pg@8', 'knex@3', 'dataloader@2'],
  ...[
    'p-queue@9',
    'p-queue10@npm:p-queue@10',
    'fastq@1',
    'p-limit@7',
    'async-mutex@0.5',
    'generic-pool@3',
  ],
  ...['fast-check@4', '@sinonjs/fake-timers@15'],
  ...[
    '@opentelemetry/api@1',
    '@opentelemetry/semantic-conventions@1',
    '@opentelemetry/resources@2',
  ],
  ...['@opentelemetry/sdk-trace-base@2', '@opentelemetry/context-async-hooks@2'],
]
const MAJORS = {
  3: [
    'effect@3',
    '@effect/sql-pg@0.52',
    '@effect/sql@0.51',
    '@effect/platform@0.96',
    '@effect/experimental@0.60',
    '@effect/opentelemetry@0.64',
  ],
  4: ['effect@4', '@effect/sql-pg@4', '@effect/opentelemetry@4'],
}
const OLDEST = [
  {
    packages: [
      'effect@3.10.0',
      '@effect/sql@0.18.10',
      '@effect/sql-pg@0.18.10',
      '@effect/platform@0.69',
      '@effect/experimental@0.30',
    ],
    sqlModule: '@effect/sql',
    canCarry: true,
  },
  { packages: ['effect@4.0.0', '@effect/sql-pg@4.0.0'], sqlModule: 'effect/sql', canCarry: false },
  { packages: ['effect@4.1.0', '@effect/sql-pg@4.1.2'], sqlModule: 'effect/sql', canCarry: true },
]

/** The docs and the fixtures are written for Effect 4. */
const forEffect3 = (code) =>
  code
    .replace("'effect/sql'", "'@effect/sql'")
    .replace(/Context\.Service<(.*)>\(\)\((.*)\)/g, 'Context.Tag($2)<$1>()')
    .replace(
      "import { make as makeSemaphore } from 'effect/Semaphore'",
      "import { makeSemaphore } from 'effect/Effect'",
    )
    .replace('opentelemetry/OtelTracer', 'opentelemetry/Tracer')

const sqlOwns = blockUnder('guides/transactions', 'Share a transaction with Effect')
const throughWorkflow = blockUnder('guides/awaitly', 'Port an Effect to a workflow')
const kyselyOwns = blockUnder('guides/transactions', 'Share a transaction of another library')
const effectOwns = blockUnder('guides/transactions', 'Open it from an Effect')
const bound = blockUnder(
  'transaction-limits',
  "A queued task runs in another request's transaction",
)

await withServer('postgresql', async (url) => {
  process.env.DATABASE_URL = url
  for (const [major, packages] of Object.entries(MAJORS)) {
    console.log(`On Effect ${major}`)
    const consumer = projectWith(...SHARED, ...packages)
    const write = (name, code) =>
      writeFileSync(consumer.path(`carry/${name}.ts`), major === '3' ? forEffect3(code) : code)
    write('seats.docs', sqlOwns)
    write('bookings.docs', throughWorkflow)
    write('database', kyselyOwns)
    write('in-transaction.docs', effectOwns)
    write('bound.docs', bound)
    for (const name of ['sql-client', 'pg-application', 'plain-pg', 'two-builds', 'open-telemetry'])
      write(name, readFileSync(consumer.path(`carry/${name}.ts`), 'utf8'))
    await checkFixtures(consumer, ['carry/main'])
    await check('mixed programs behave as they do all in Effect', () => {
      cpSync(`${root}/test/mixed`, consumer.path('mixed'), { recursive: true })
      writeFileSync(consumer.path('mixed/package.json'), '{ "type": "module" }')
      exec(consumer.dir, NODE, 'mixed-programs.mjs', major === '3' ? '@effect/sql' : 'effect/sql')
    })
  }
  for (const { packages, sqlModule, canCarry } of OLDEST) {
    const { dir } = projectWith(...packages)
    await check(`${packages.join(', ')}: a transaction and a client are recognised`, () => {
      exec(dir, NODE, 'sql-keys.mjs', sqlModule, String(canCarry))
    })
  }
})
