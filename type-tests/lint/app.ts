// The half-migrated application that the lint rules' cases call.
import type { PGlite, Transaction } from '@electric-sql/pglite'
import type { PostgrestClient } from '@supabase/postgrest-js'
import type { QueryClient } from '@tanstack/query-core'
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

type Matchers<T> = Record<`to${'Equal' | 'Throw' | `Be${Truth}`}`, typeof log> & { toSucceed(): T }
type Truth = '' | 'Truthy' | 'Falsy' | 'Defined' | 'Undefined' | 'Null'
export declare function expect<T>(
  actual: T,
): Matchers<T> & Record<'not' | 'resolves' | 'rejects', Matchers<T>>

export type Tx = Transaction
export declare const db: PGlite
export declare const client: QueryClient
export declare const supabase: PostgrestClient
export declare const toast: {
  promise<T>(
    work: PromiseLike<T> | (() => PromiseLike<T>),
    options?: { success?: string | ((value: T) => string) },
  ): void
}
export declare function listen(callback: () => void, options?: { onEnd?(): void }): number
export declare function book(tx: Tx): Promise<Result<number, 'FULL'>>

export declare function parse(text: string): Result<number, 'BAD'>
export declare function find(id: string): Promise<Result<User, 'GONE'>>
export declare function findAsync(id: string, signal?: AbortSignal): ResultAsync<User, 'GONE'>
export declare function save(user?: unknown): ResultAsync<void, 'FULL'>
export declare function legacy(id: string): Promise<Legacy<User>>
export declare function flat(): Promise<{ ok: boolean; data?: User; message?: string }>
export declare function invite(): Promise<
  { data: User; error: null } | { data: null; error: Error }
>
export declare function signOut(): Promise<{ error: Error | null }>
export declare function plain(id: string): awaitly.AsyncResult<User, 'GONE'>
export declare function send(user: unknown): Effect.Effect<void, 'DOWN'>
export declare const ping: Effect.Effect<number>
export declare function task(id: string): TaskEither<'GONE', User>

/** A result that shares a library with no other. */
export type Homemade =
  { isOk: true; value: 1; own(): void } | { isOk: false; error: 2; own(): void }
