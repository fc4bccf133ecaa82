type Print = (value: unknown, options: unknown) => string
type Inspect = (
  this: Record<string, unknown>,
  depth: number,
  options: unknown,
  print?: Print,
) => unknown

/**
 * Makes the instances of a class print as what they hold under `key`. Without this hook, Vitest and
 * Chai take a chain's `inspect` step for their own, and call it.
 */
export function printAs(name: string, prototype: object, key: string): void {
  const inspect: Inspect = function (_depth, options, print) {
    // A printer that passes no `print` function prints whatever we return.
    return print ? `${name} ${print(this[key], options)}` : this[key]
  }
  Object.defineProperty(prototype, Symbol.for('nodejs.util.inspect.custom'), { value: inspect })
}
