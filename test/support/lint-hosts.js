// The first lines of a case that uses a real host's types.
const importing = (line) =>
  `${line}\nimport { client, findAsync, send } from './lint/app.js'\nimport { asError, unwrapWith, wrap } from 'result-bridge'\n`
export const BULLMQ = importing("import { Worker as Jobs } from 'bullmq'")
export const PG = `${importing("import type { IDatabase } from 'pg-promise'")}declare const db: IDatabase<object>; `
export const QUERY = importing(
  "import { MutationObserver, QueryObserver } from '@tanstack/query-core'",
)
