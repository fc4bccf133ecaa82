import { expect, test, vi } from 'vitest'

test('the checkout shows a success, and a failure from each library', async () => {
  const log = vi.spyOn(console, 'log').mockReturnValue()
  await import('./main.js')
  expect(log.mock.calls.map(([, outcome]) => outcome)).toEqual([
    'Ada paid $12.50',
    'failed with USER_NOT_FOUND',
    'failed with SOLD_OUT',
    'failed with CARD_DECLINED',
  ])
})
