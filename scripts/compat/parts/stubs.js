// RPC stubs, Proxy clients, test doubles and Effect's own context. The oracle is the direct call.
import { exec } from '../consumer.js'
import { checkFixtures, NODE, projectWith } from '../products.js'
import { check, tsc } from '../setup.js'

const consumer = projectWith(
  ...['neverthrow@8', 'effect@4', '@effect/sql-pglite@4', 'zod@4', 'capnweb@0.12', 'hono@4'],
  ...[
    'better-auth@1',
    '@orpc/server@1',
    '@orpc/client@1',
    'workerd@1',
    '@cloudflare/workers-types@5',
  ],
  ...[
    'elysia@1',
    '@elysiajs/eden@1',
    '@sinclair/typebox@0.34',
    'exact-mirror',
    'file-type',
    'openapi-types',
  ],
  ...['vitest@4', 'vitest-mock-extended@6', 'sinon@22', '@types/sinon'],
)

await checkFixtures(
  consumer,
  ['capnweb', 'better-auth', 'eden', 'orpc', 'hono', 'effect-sql'].map((name) => `stubs/${name}`),
)

await check('stubs/doubles: vitest-mock-extended and Sinon, under Vitest', () => {
  exec(consumer.dir, NODE, 'node_modules/vitest/vitest.mjs', 'run', 'stubs/doubles')
})

await check(
  'stubs/worker: a Durable Object, a service binding and carryContext, in workerd',
  () => {
    const entryPoints = ['stubs/worker.ts', 'stubs/carry-worker.ts']
    consumer.bundle({
      entryPoints,
      outdir: 'stubs',
      format: 'esm',
      external: ['cloudflare:*', 'node:*'],
    })
    exec(consumer.dir, consumer.path('node_modules/.bin/workerd'), 'test', 'stubs/worker.capnp')
    consumer.names = ['stubs/worker', 'stubs/carry-worker']
    const types = ['@cloudflare/workers-types']
    consumer.typeCheck(tsc('7'), 'bundler', { lib: ['esnext'], types })
  },
)
