// The recipes for Temporal, on a real server and worker.
import { writeFileSync } from 'node:fs'
import { blockUnder } from '../docs.js'
import { checkFixtures, projectWith } from '../products.js'
import { withServer } from '../servers.js'

const consumer = projectWith(
  ...['neverthrow@8', 'protobufjs@8', 'long@5'],
  ...['client', 'worker', 'workflow'].map((name) => `@temporalio/${name}@1`),
)
writeFileSync(
  consumer.path('temporal/activities.ts'),
  blockUnder('guides/frameworks', 'An activity'),
)
writeFileSync(consumer.path('temporal/checkout.ts'), blockUnder('guides/frameworks', 'A workflow'))

await withServer('temporalio-cli', (address) => {
  process.env.TEMPORAL_ADDRESS = address
  return checkFixtures(consumer, ['temporal/worker'])
})
