// Hosts that look at the error which they are thrown, on real servers. The oracle is a plain throw.
import { writeFileSync } from 'node:fs'
import { exec } from '../consumer.js'
import { blockUnder } from '../docs.js'
import { checkFixtures, generatePrismaClient, NODE, projectWith } from '../products.js'
import { withServer } from '../servers.js'
import { check } from '../setup.js'

const consumer = projectWith(
  ...[
    'neverthrow@8',
    'effect@4',
    'zod@4',
    'slonik@49',
    'postgres@4',
    'mongodb@7',
    'bullmq@6',
    'ioredis',
    'pg@8',
    '@types/pg@8',
    'pg-promise@12',
    'drizzle-orm@0.45',
  ],
  ...[
    '@mikro-orm/core@7',
    '@mikro-orm/postgresql@7',
    'prisma@7',
    '@prisma/client@7',
    '@prisma/adapter-pg@7',
  ],
  ...['cockatiel@4', 'lru-cache@11', 'cacheable@2', '@trpc/server@11', '@trpc/client@11'],
  ...['next@16', 'react', 'react-dom', 'pino@10', 'jest@30'],
)
writeFileSync(consumer.path('servers/queue.docs.ts'), blockUnder('guides/frameworks', 'BullMQ'))
writeFileSync(consumer.path('servers/trpc.docs.ts'), blockUnder('guides/frameworks', 'tRPC'))
generatePrismaClient(consumer)

for (const [server, variable, fixtures] of [
  ['postgresql', 'DATABASE_URL', ['slonik', 'postgres', 'orms', 'late-write']],
  ['redis-server', 'REDIS_URL', ['bullmq']],
  ['mongodb', 'MONGO_URL', ['mongodb']],
]) {
  await withServer(server, (url) => {
    process.env[variable] = url
    return checkFixtures(
      consumer,
      fixtures.map((name) => `servers/${name}`),
    )
  })
}
await checkFixtures(consumer, ['servers/retries', 'servers/trpc', 'servers/caches'])

await check('servers/jest: errors of the outer realm, and a chain in a failing test', () => {
  exec(consumer.dir, NODE, 'node_modules/jest/bin/jest.js', '--testRegex', 'servers/jest.cjs')
})
