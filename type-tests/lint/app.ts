// The half-migrated application that the lint rules' cases call.
import type * as awaitly from 'awaitly'
import type { Effect } from 'effect'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import type { Result, ResultAsync } from 'neverthrow'

export interface User {
  name: string
}
export type Legacy<T> = { success: true; data: T } | { success: false; error: string }

export declare const id: string
export declare const ids: string[]
export declare const flag: boolean
export declare function log(...values: unknown[]): void
export declare function expect(actual: unknown): Record<'toEqual' | 'toThrow', typeof log>

export declare function parse(text: string): Result<number, 'BAD'>
export declare function find(id: string): Promise<Result<User, 'GONE'>>
export declare function findAsync(id: string, signal?: AbortSignal): ResultAsync<User, 'GONE'>
export declare function save(user?: unknown): ResultAsync<void, 'FULL'>
export declare function legacy(id: string): Promise<Legacy<User>>
export declare function flat(): Promise<{ ok: boolean; data?: User; message?: string }>
export declare function plain(id: string): awaitly.AsyncResult<User, 'GONE'>
export declare function send(user: unknown): Effect.Effect<void, 'DOWN'>
export declare const ping: Effect.Effect<number>
export declare function task(id: string): TaskEither<'GONE', User>

/** A result that shares a library with no other. */
export type Homemade =
  { isOk: true; value: 1; own(): void } | { isOk: false; error: 2; own(): void }
