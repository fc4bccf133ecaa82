// An old module with a result type of its own.
type Outcome<T, E> = { success: true; data: T } | { success: false; error: E }

export function priceOf(item: string): Outcome<number, 'SOLD_OUT'> {
  return item === 'book' ? { success: true, data: 1250 } : { success: false, error: 'SOLD_OUT' }
}
