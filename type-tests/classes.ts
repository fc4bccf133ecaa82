// Result classes as applications declare them. `test/support/classes.js` has them at run time.
export declare class Left<L, R> {
  readonly value: L
  isLeft(): this is Left<L, R>
  isRight(): this is Right<L, R>
}

export declare class Right<L, R> {
  readonly value: R
  isLeft(): this is Left<L, R>
  isRight(): this is Right<L, R>
}

export type Either<L, R> = Left<L, R> | Right<L, R>

export declare class Ok<T> {
  readonly value: T
  isOk(): this is Ok<T>
}

export declare class Err<E> {
  readonly value: E
  isOk(): this is Ok<never>
}

export declare class Outcome<T, E> {
  readonly isSuccess: boolean
  getValue(): T
  getError(): E
}
