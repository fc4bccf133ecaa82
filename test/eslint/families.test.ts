// The run-time code, the types and the plugin try the families of results in one order. Each sample here
// has the keys of two families, so its outcome shows which of them came first.
import { resolve } from 'node:path'
import { attempt, toPlain } from 'result-bridge'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { FAMILIES } from '../../src/core/reading/families.js'
import { FAMILIES as PLUGIN_FAMILIES, recognise } from '../../src/eslint/types/recognise.js'
import { Shape } from '../../src/eslint/types/shape.js'
import { programOf } from '../support/compiler.js'

/** For each family, the members of a success whose value is `$`. */
const SUCCESSES = {
  byPlain: 'ok = true; value = $',
  byNeverthrow:
    'value = $; _unsafeUnwrap() {}; asyncAndThen() {}; isOk(): true { return true }; isErr(): this is { error: 0 } { return false }',
  byEffectResult: "_tag = 'Success'; success = $",
  byExit: "_tag = 'Success'; '~effect/Exit' = '4'; value = $; pipe() {}",
  byRustStyle:
    'isOk(): true { return true }; unwrap(): $ { return $ }; unwrapErr(): never { throw 0 }',
  byVal: 'ok = true; val = $; err = false',
  byValibot: 'success = true; typed = true; output = $',
  byFlag: 'success = true; data = $',
  byLabel: "_tag = 'Right'; right = $",
  byIsOk: 'value = $; isOk(): true { return true }',
  byIsRight:
    'isRight() { return true }; extract() { return $ }; unsafeCoerce(): $ { return $ }; leftOrDefault(): never { throw 0 }',
  byChain: "'~result' = { ok: true, value: $ } as const; to() {}",
}
const names = Object.keys(SUCCESSES)

const membersOf = (name) =>
  SUCCESSES[name]
    .replaceAll('$', `'${name}'`)
    .split('; ')
    .map((member) => member.replace(/^(?=[\w'~/]+ =)/, 'readonly '))
const keyOf = (member) => member.match(/^(?:readonly )?([\w'~/]+)/)[1]

/** A member from each of two families may make a third. */
const THIRD_FAMILIES = [
  ['byPlain', 'ok =', 'value ='],
  ['byEffectResult', '~effect/Exit', 'success ='],
]

/** Two families can share a sample only if they agree on the members that they have in common. */
const pairs = names.flatMap((first, index) =>
  names.slice(index + 1).flatMap((second) => {
    const members = [...new Set([...membersOf(first), ...membersOf(second)])]
    const keys = members.map(keyOf)
    const makesThird = THIRD_FAMILIES.some(
      ([name, ...both]) => first !== name && both.every((part) => members.join().includes(part)),
    )
    const fit = new Set(keys).size === keys.length && !makesThird
    return fit ? [{ first, second, source: `new (class { ${members.join('; ')} })()` }] : []
  }),
)

test('the plugin has the same list, and each family has a sample', () => {
  for (const list of [FAMILIES, PLUGIN_FAMILIES])
    expect(list.map(({ name }) => name)).toEqual(names)
  expect(new Set(pairs.flatMap(({ first, second }) => [first, second])).size).toBe(names.length)
})

test('of two families, all three take the earlier one', () => {
  const file = resolve('type-tests/generated.ts')
  const lines = pairs.map(
    ({ source }, n) => `const a${n} = ${source}, b${n} = null! as OkOf<typeof a${n}>`,
  )
  const program = programOf(
    new Map([[file, `import type { OkOf } from 'result-bridge'\n${lines.join('\n')}`]]),
  )
  const checker = program.getTypeChecker()
  const [, ...statements] = program.getSourceFile(file).statements

  const found = pairs.map(({ first, second, source }, index) => {
    const { declarations } = statements[index].declarationList
    const [sample, inferred] = declarations.map(({ name }) => checker.getTypeAtLocation(name))
    const instance = new Function(ts.transpile(`return ${source}`, { target: 'esnext' }))()
    const read = attempt(() => toPlain(instance).value).value
    return [
      first,
      second,
      read,
      inferred.value,
      recognise(new Shape(checker, sample))?.value?.value,
    ]
  })
  expect(found.filter(([first, , ...three]) => three.some((each) => each !== first))).toEqual([])
})
