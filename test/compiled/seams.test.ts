import { expect, test } from 'vitest'
import { errorsIn } from '../support/compiler.js'
import { major } from '../support/effect.js'
import { cells, lines, prelude } from '../support/seam-table.js'

test('each wrapper has exactly the old type, unless a sync export would be async', () => {
  const errors = errorsIn(prelude, lines, major)
  const wrong = cells.filter(({ refusal }, index) => !!errors[index] !== (refusal === 'compile'))
  expect(wrong.map((cell) => `${cell.name}: ${errors[cells.indexOf(cell)]}`)).toEqual([])
}, 300_000)
