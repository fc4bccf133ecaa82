// Each SDK and library that the guides on result types name, converted by the docs' own code.
import { writeFileSync } from 'node:fs'
import { blockUnder } from '../docs.js'
import { checkFixtures, projectWith } from '../products.js'

const consumer = projectWith(
  ...['neverthrow@8', 'effect@4', 'zod@3', 'zsa@0.6', '@modelcontextprotocol/sdk@1'],
  ...['next-safe-action@8', 'next-safe-action7@npm:next-safe-action@7', '@slack/web-api@8'],
  ...['@supabase/supabase-js@2', 'openapi-fetch@0.17', '@orpc/server@1', '@orpc/client@1'],
  ...['vue@3', '@vueuse/core@14', 'lemons@1', 'rich-domain@1', 'better-result@3'],
  ...['ts-results@3.2', '@casperlabs/ts-results@3', 'tslib', 'graphql@16'],
)

const HEADINGS = {
  'data-error': 'Supabase, openapi-fetch and oRPC',
  graphql: 'GraphQL',
  'next-safe-action': 'next-safe-action',
  mcp: 'MCP',
  slack: 'Slack',
  'better-result': "better-result's wire format",
  fetch: 'fetch',
}
for (const [name, heading] of Object.entries(HEADINGS))
  writeFileSync(consumer.path(`clients/${name}.docs.ts`), blockUnder('guides/sdk-replies', heading))

await checkFixtures(
  consumer,
  [...Object.keys(HEADINGS), 'zsa', 'vue', 'lookalikes'].map((name) => `clients/${name}`),
)
