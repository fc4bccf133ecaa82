// The `keys` option of `wrapAll` and `wrapAllEffects`.
import type { IfNoProblem } from '../base/inference.js'

type UnsureKeys = 'the type must show which methods are listed: write keys inline, or declare the list with as const'

type IfUnion<T, Then, Whole = T> = T extends unknown ? ([Whole] extends [T] ? never : Then) : never

/**
 * What must a list of `keys` fit? Its type has to show which methods are wrapped.
 *
 *     KnownKeys<['f', 'g']>      → {}
 *     KnownKeys<('f' | 'g')[]>   → the hint, and the same for ['f' | 'g'] and ['f'] | ['g']
 */
export type KnownKeys<Keys extends readonly unknown[]> = IfNoProblem<
  | (number extends Keys['length'] ? UnsureKeys : IfUnion<Keys['length'], UnsureKeys>)
  | IfUnion<Keys, UnsureKeys>
  | { [At in keyof Keys]-?: IfUnion<Keys[At], UnsureKeys> }[number],
  {}
>
