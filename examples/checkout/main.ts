// Three kinds of result meet in one awaitly workflow.
import { createWorkflow } from 'awaitly/workflow'
import { safeRet, wrap, wrapAll } from 'result-bridge'
import { toAwaitly } from 'result-bridge/awaitly'
import { wrapEffect } from 'result-bridge/effect'
import { priceOf } from './catalog.js'
import { charge } from './payments.js'
import { UserRepository } from './users.js'

const checkout = createWorkflow('checkout', {
  ...wrapAll(new UserRepository(), toAwaitly),
  priceOf: wrap(priceOf, toAwaitly),
  charge: wrapEffect(charge),
})

async function buy(userId: string, item: string): Promise<string> {
  const [error, receipt] = await safeRet(
    checkout.run(async ({ step, deps }) => {
      const user = await step('user', () => deps.findUser(userId))
      const cents = await step('price', () => deps.priceOf(item))
      const paid = await step('charge', () => deps.charge(user.card, cents))
      return `${user.name} paid ${paid}`
    }),
  )
  // error: 'USER_NOT_FOUND' | 'SOLD_OUT' | 'CARD_DECLINED' | UnexpectedError | undefined
  if (error === undefined) return receipt
  return `failed with ${typeof error === 'string' ? error : 'an unexpected error'}`
}

console.log('A success:                  ', await buy('ada', 'book'))
console.log('From neverthrow:            ', await buy('eve', 'book'))
console.log('From { success, data }:     ', await buy('ada', 'lamp'))
console.log('From Effect:                ', await buy('bob', 'book'))
