export interface User {
  id: string
}
export type Oops = 'NOT_FOUND' | 'DENIED'

/** A value of any type, for tests that are compiled and never run. */
export declare function the<T>(): T
