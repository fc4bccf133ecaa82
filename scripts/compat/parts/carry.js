// `carryContext` on a real PostgreSQL, by the code of "Transactions and retries", on both majors.
import { writeFileSync } from 'node:fs'
import { blockUnder } from '../docs.js'
import { checkFixtures, projectWith } from '../products.js'
import { withServer } from '../servers.js'

const SHARED = ['neverthrow@8', 'awaitly@1', 'kysely@0.29', 'pg@8', '@types/pg@8']
const MAJORS = {
  3: [
    'effect@3',
    '@effect/sql-pg@0.52',
    '@effect/sql@0.51',
    '@effect/platform@0.96',
    '@effect/experimental@0.60',
  ],
  4: ['effect@4', '@effect/sql-pg@4'],
}

/** The docs are written for Effect 4. */
const forEffect3 = (code) =>
  code
    .replace("'effect/sql'", "'@effect/sql'")
    .replace(/Context\.Service<(.*)>\(\)\((.*)\)/, 'Context.Tag($2)<$1>()')

const sqlOwns = blockUnder('transactions', "Effect's SQL client owns the transaction")
const kyselyOwns = blockUnder('transactions', 'Other code owns the transaction')
const effectOwns = blockUnder('transactions', "An Effect owns another library's transaction")

await withServer('postgresql', async (url) => {
  process.env.DATABASE_URL = url
  for (const [major, packages] of Object.entries(MAJORS)) {
    console.log(`On Effect ${major}`)
    const consumer = projectWith(...SHARED, ...packages)
    const write = (name, code) =>
      writeFileSync(consumer.path(`carry/${name}.ts`), major === '3' ? forEffect3(code) : code)
    write('sql.docs', `${sqlOwns}\nexport { database, SqlClient }`)
    write('database', kyselyOwns)
    write('in-transaction.docs', effectOwns)
    await checkFixtures(consumer, ['carry/effect-sql', 'carry/kysely'])
  }
})
