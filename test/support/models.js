// A model is an object type as data: for each key, the values that it may have. It gives both the
// type's source and every value of it.
import { sourceOf } from './compiler.js'

/** Among a key's values, this makes the key optional. */
export const ABSENT = Symbol('absent')

/** Every object that takes one of its options for each key. */
export const everyChoice = (options) =>
  Object.entries(options).reduce(
    (objects, [key, choices]) =>
      objects.flatMap((object) =>
        choices.map((choice) => (choice === ABSENT ? object : { ...object, [key]: choice })),
      ),
    [{}],
  )

const unionOf = (values) =>
  values
    .filter((value) => value !== ABSENT)
    .map(sourceOf)
    .join(' | ') || 'never'

export function typeOf(model) {
  if (Array.isArray(model)) return `[${model.map(unionOf).join(', ')}]`
  const fields = Object.entries(model).map(
    ([key, values]) => `${key}${values.includes(ABSENT) ? '?' : ''}: ${unionOf(values)}`,
  )
  return `{ ${fields.join('; ')} }`
}

export const valuesOf = (model) =>
  everyChoice(model).map((value) => (Array.isArray(model) ? Object.values(value) : value))

/** The ways to declare a key: not at all, required, optional, and required but maybe `undefined`. */
export const declarationsOf = (key) => [ABSENT, [key], [key, ABSENT], [key, undefined]]
