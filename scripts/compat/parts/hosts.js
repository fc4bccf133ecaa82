// `viaThrow` in the transactions of real databases, and under retry libraries.
import { checkFixtures, generatePrismaClient, projectWith } from '../products.js'

const consumer = projectWith(
  ...[
    'neverthrow@8',
    'effect@4',
    'p-retry@9',
    'drizzle-orm@0.45',
    'kysely@0.29',
    'sql.js@1',
    '@types/sql.js',
  ],
  ...[
    '@electric-sql/pglite@0.6',
    '@electric-sql/pglite-socket',
    'pg@8',
    'pg-promise@12',
    'knex@3',
    'typeorm@1',
    'sequelize@6',
  ],
  ...['prisma@7', '@prisma/client@7', '@prisma/adapter-pg@7'],
  ...['dexie@4', 'fake-indexeddb@6', 'async@3', '@types/async@3'],
)

generatePrismaClient(consumer)

const HOSTS = [
  'pglite',
  'drizzle',
  'kysely',
  'pg-promise',
  'knex',
  'typeorm',
  'sequelize',
  'prisma',
  'sqlite',
  'dexie',
  'p-retry',
  'async',
]
await checkFixtures(
  consumer,
  HOSTS.map((name) => `hosts/${name}`),
)
