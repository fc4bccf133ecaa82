import { expect, test } from 'vitest'
import { comparePrograms } from './compare.js'
import { memoryDatabase } from './memory-database.js'

test('a program behaves the same, whichever library each of its functions is in', async () => {
  const report = await comparePrograms({ count: 500, batchSize: 700, database: memoryDatabase() })
  expect(report.differences).toEqual([])
  expect(Object.keys(report.outcomes).sort()).toEqual(['defect', 'error', 'value'])
  // A rule that no program meets would be one too many.
  expect(Object.keys(report.limits)).toHaveLength(5)
})
