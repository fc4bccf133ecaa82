type Print = (value: unknown, options: unknown) => string

/**
 * Makes the instances of a class print as what they hold under `key`. Without this hook, Vitest and
 * Chai take a chain's `inspect` step for their own, and call it.
 */
export function printAs(name: string, prototype: object, key: string): void {
  function print(
    this: Record<string, unknown>,
    _depth: number,
    options: unknown,
    inner?: Print,
  ): unknown {
    // A printer that passes no function prints what it is given back.
    return inner ? `${name} ${inner(this[key], options)}` : this[key]
  }
  Object.defineProperty(prototype, Symbol.for('nodejs.util.inspect.custom'), { value: print })
}
