// `type-tests/` pins that a mistake does not compile. This pins what the compiler then says.
import { expect, test } from 'vitest'
import { outputFor } from '../support/compiler.js'
import { major } from '../support/effect.js'
import { lines, verdictsOn } from '../support/mistakes.js'

test('the compiler names each remedy in three lines at most, and accepts it', () => {
  expect(verdictsOn(outputFor(lines.join('\n'), major))).toEqual([])
}, 120_000)
