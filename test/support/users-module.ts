import { ok } from 'neverthrow'

export class UserError extends Error {}
export const table = 'users'
export const find = (id) => ok({ id })
