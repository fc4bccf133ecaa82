// Like `npm run test:types`, but with the files that the other tests have parsed already.
import { expect, test } from 'vitest'
import { outputOfTypeTests } from '../support/compiler.js'
import { major } from '../support/effect.js'

test('the type tests compile', () => {
  expect(outputOfTypeTests(major)).toBe('')
})
