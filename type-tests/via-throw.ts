import type { Effect } from 'effect'
import { expectTypeOf } from 'expect-type'
import { err, ok, type Result, type ResultAsync } from 'neverthrow'
import { asPromise, fromTuple, safeRet, viaThrow, viaThrowSync } from 'result-bridge'
import type { PlainResult } from 'result-bridge'
import { fromEffect } from 'result-bridge/effect'
import { toNeverthrow } from 'result-bridge/neverthrow'
import { the, type Oops, type User } from './support.js'

type Later<T, E> = Promise<PlainResult<T, E>>
interface Tx {
  seats: number
}
declare const db: { transaction<T>(run: (tx: Tx) => Promise<T>): Promise<T> }
declare const sqlite: { transaction<T>(run: (tx: Tx) => T): T }
declare const book: (tx: Tx) => ResultAsync<User, Oops>
declare const bookNow: (tx: Tx) => Result<User, Oops>

expectTypeOf(viaThrow(book, (run) => db.transaction(run))).toEqualTypeOf<Later<User, Oops>>()
// @ts-expect-error a sync driver would commit before the failure is thrown
void viaThrow(bookNow, (run) => sqlite.transaction(run))
expectTypeOf(
  viaThrow((tx: Tx) => (tx.seats ? book(tx) : bookNow(tx)), db.transaction),
).toEqualTypeOf<Later<User, Oops>>()
expectTypeOf(safeRet(viaThrow(book, (run) => db.transaction(run)))).toEqualTypeOf<
  Promise<[Oops, undefined] | [undefined, User]>
>()
expectTypeOf(viaThrowSync(bookNow, (run) => sqlite.transaction(run))).toEqualTypeOf<
  PlainResult<User, Oops>
>()

// Any source.
const effect = the<Effect.Effect<User, Oops>>()
expectTypeOf(
  viaThrow(
    () => fromEffect(effect),
    (run) => run(),
  ),
).toEqualTypeOf<Later<User, Oops>>()
expectTypeOf(
  viaThrow(
    () => fromTuple(the<Promise<[Oops, null] | [null, User]>>()),
    (run) => run(),
  ),
).toEqualTypeOf<Later<User, Oops>>()
expectTypeOf(
  viaThrow(
    async (tx: Tx) => (tx.seats ? ok(tx.seats) : err('FULL')),
    (run) => db.transaction(run),
  ),
).toEqualTypeOf<Later<number, 'FULL'>>()

// The value is the host's, and `run` is the work with a promise of its value.
expectTypeOf(viaThrow(book, (run) => Promise.all([run(the()), run(the())]))).toEqualTypeOf<
  Later<[User, User], Oops>
>()
expectTypeOf(viaThrow(book, (run) => the<1 | null>() ?? run(the()))).toEqualTypeOf<
  Later<1 | User, Oops>
>()
void viaThrow(the<(this: Tx, id: 1) => ResultAsync<boolean | undefined, 2>>(), (run) =>
  expectTypeOf(run).toEqualTypeOf<(this: Tx, id: 1) => Promise<boolean | undefined>>(),
)
// @ts-expect-error the place where the call stands has no say
const wish: Later<string, Oops> = viaThrow(book, (run) => db.transaction(run))

// A promise adopts a thenable value, and a sync host does not.
const nested = the<() => Result<Promise<User>, Oops>>()
expectTypeOf(
  viaThrow(
    async () => nested(),
    (run) => run(),
  ),
).toEqualTypeOf<Later<User, Oops>>()
expectTypeOf(viaThrowSync(nested, (run) => run())).toEqualTypeOf<PlainResult<Promise<User>, Oops>>()

// The helper that an application writes once.
const transaction = <T, E>(work: (tx: Tx) => ResultAsync<T, E>): ResultAsync<T, E> =>
  toNeverthrow(viaThrow(work, (run) => db.transaction(run)))
const promised = <T, E>(work: (tx: Tx) => Promise<Result<T, E>>): Promise<Result<T, E>> =>
  asPromise(toNeverthrow)(viaThrow(work, (run) => db.transaction(run)))
const awaited = async <T, E>(work: (tx: Tx) => Promise<Result<T, E>>): Promise<Result<T, E>> =>
  toNeverthrow(await viaThrow(work, (run) => db.transaction(run)))
const plain = <T, E>(work: (tx: Tx) => Later<T, E>): Later<T, E> =>
  viaThrow(work, (run) => db.transaction(run))
const plainNow = <T, E>(work: (tx: Tx) => PlainResult<T, E>): Later<T, E> =>
  viaThrow(
    async (tx: Tx) => work(tx),
    (run) => db.transaction(run),
  )
const sync = <T, E>(work: (tx: Tx) => Result<T, E>): Result<T, E> =>
  toNeverthrow(viaThrowSync(work, (run) => sqlite.transaction(run)))
expectTypeOf(transaction((tx) => book(tx).map(() => tx.seats))).toEqualTypeOf<
  ResultAsync<number, Oops>
>()

// @ts-expect-error the work returns no result
void viaThrow(async (tx: Tx) => tx.seats, db.transaction)
// @ts-expect-error nor does it on every path
void viaThrow((tx: Tx) => (tx.seats ? ok(1) : undefined), db.transaction)
// @ts-expect-error the Effect is not run
void viaThrow(() => effect, db.transaction)
// @ts-expect-error the arguments are swapped
void viaThrow(db.transaction, book)
// @ts-expect-error the host gives the work something else
void viaThrow((id: string) => ok(id), db.transaction)
// @ts-expect-error the work is async
viaThrowSync(book, sqlite.transaction)
// @ts-expect-error the host is async
viaThrowSync(bookNow, async (run) => run(the()))

// The third argument gets the work's error, and changes no type.
type DbError = { type: 'DB'; cause: Error }
expectTypeOf(
  viaThrow(
    the<() => ResultAsync<1, DbError>>(),
    (run) => run(),
    (error) => {
      expectTypeOf(error).toEqualTypeOf<DbError>()
      return error.cause
    },
  ),
).toEqualTypeOf<Promise<PlainResult<1, DbError>>>()
expectTypeOf(
  viaThrowSync(
    () => the<Result<1, DbError>>(),
    (run) => run(),
    ({ cause }) => cause,
  ),
).toEqualTypeOf<PlainResult<1, DbError>>()
const failing = the<() => Result<1, DbError | 'A'>>()
const directly = (run: () => 1) => run()
// @ts-expect-error it must give an Error
viaThrowSync(failing, directly, String)
// @ts-expect-error it must take every error
viaThrowSync(failing, directly, (error: DbError) => error.cause)
export const throwing = <T, E>(
  work: () => ResultAsync<T, E>,
  toThrown: (error: E) => Error,
): Promise<PlainResult<T, E>> => viaThrow(work, (run) => run(), toThrown)
