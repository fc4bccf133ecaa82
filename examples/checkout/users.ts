// A neverthrow repository.
import { errAsync, okAsync, type ResultAsync } from 'neverthrow'

export interface User {
  name: string
  card: string
}

export class UserRepository {
  readonly #users = new Map<string, User>([
    ['ada', { name: 'Ada', card: 'valid' }],
    ['bob', { name: 'Bob', card: 'expired' }],
  ])

  findUser(id: string): ResultAsync<User, 'USER_NOT_FOUND'> {
    const user = this.#users.get(id)
    return user ? okAsync(user) : errAsync('USER_NOT_FOUND')
  }
}
