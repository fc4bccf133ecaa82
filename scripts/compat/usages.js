// Writes what a package might export from one entry point: an alias of each of its functions, and
// the outcome of each call that compiles. It starts from the exports, so a new one is covered.
import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'

const header = (entry) => `
import type { Effect } from 'effect/Effect'
import type { Exit } from 'effect/Exit'
import type { ManagedRuntime } from 'effect/ManagedRuntime'
import type { Either } from 'fp-ts/lib/Either.js'
import type { Result, ResultAsync } from 'neverthrow'
import * as bridge from '${entry}'
import '${entry}'
declare function the<T>(): T
declare function forward<A extends unknown[], B>(fn: (...args: A) => B): (...args: A) => B
type Flat<T, E> = { success: boolean; data?: T; error?: E; message?: string }
`

/** A sample may use these type parameters, which keep the bridge's own types from resolving. */
const GENERICS = {
  T: 'T',
  E: 'E',
  R: 'R extends Result<unknown, unknown>',
  X: 'X extends Effect<unknown, Error>',
  Y: 'Y extends Exit<unknown, unknown>',
  S: 'S extends Record<string, () => Result<unknown, unknown>>',
  Z: 'Z extends Record<string, () => Effect<unknown>>',
  L: 'L extends Result<unknown, unknown>[]',
  P: 'P extends [Error | null, unknown]',
  Q: 'Q extends { data: unknown; error: unknown; value: unknown }',
}

const SOURCES = [
  'Result<1, 2>',
  'ResultAsync<T, E>',
  'R',
  'Promise<R>',
  'R | Result<1, 2>',
  'Flat<T, E>',
]
const EFFECTS = ['Effect<1, 2>', 'Effect<T, E>', 'X']
const ENVELOPES = ['[E | null, T]', '{ data: T; error: E | null }', '{ value: T }', 'P', 'Q']
const FIRST = [
  ...[...SOURCES, ...EFFECTS, ...ENVELOPES, 'T'].flatMap((type) => [type, `() => ${type}`]),
  ...['R', 'Result<1, 2>', 'X'].map((type) => `{ get(): ${type}; size: T }`),
  ...[
    'Y',
    'S',
    'Z',
    'L',
    'R[]',
    '[R, Result<1, 2>]',
    'Effect<{ get(): X }>',
    '() => boolean',
    '() => Promise<Either<E, T>>',
  ],
  '{ ok(value: unknown): unknown; err(error: unknown): unknown }',
  "{ tag: 'success'; ok: true; err: false; value: 'data'; error: 'error' }",
  "{ tag: 'success'; ok: true; error: ['error', 'message']; required: true }",
  "{ value: 'data'; error: 'error' }",
].map((type) => `the<${type}>()`)
const OPTIONS = [
  ...['() => the<E>()', '{ onDefect: () => the<E>() }', "{ keys: ['get'] }"],
  '{ runtime: the<ManagedRuntime<1, E>>() }',
]

function exported(expression, index) {
  const used = Object.keys(GENERICS).filter((name) => new RegExp(`\\b${name}\\b`).test(expression))
  const parameters = used.length ? `<${used.map((name) => GENERICS[name])},>() => ` : ''
  return `export const use${index} = ${parameters}${expression}`
}

const sourceOf = (entry, expressions) => header(entry) + expressions.map(exported).join('\n')
const isOurs = ({ declaration }) =>
  declaration?.getSourceFile().fileName.includes('/result-bridge/')

/** Gives a function that keeps the expressions which compile, each with its type. */
function compilerFor(dir) {
  const file = join(dir, 'probe.mts')
  const options = { strict: true, skipLibCheck: true, module: ts.ModuleKind.NodeNext, types: [] }
  const host = ts.createCompilerHost(options)
  const [parse, parsed] = [host.getSourceFile, new Map()]
  host.getSourceFile = (name, ...rest) => {
    if (name === file || !parsed.has(name)) parsed.set(name, parse(name, ...rest))
    return parsed.get(name)
  }
  return (entry, expressions) => {
    writeFileSync(file, sourceOf(entry, expressions))
    const program = ts.createProgram([file], options, host)
    const [source, checker] = [program.getSourceFile(file), program.getTypeChecker()]
    const errors = program.getSemanticDiagnostics(source).map(({ start }) => start)
    const statements = source.statements.filter(ts.isVariableStatement)
    return statements.flatMap(({ pos, end, declarationList }, index) => {
      if (errors.some((start) => start >= pos && start < end)) return []
      const { initializer } = declarationList.declarations[0]
      const type = checker.getTypeAtLocation(initializer.body ?? initializer)
      const members = type.getProperties().map((each) => [each.name, checker.getTypeOfSymbol(each)])
      return [{ code: expressions[index], type, members }]
    })
  }
}

/** The bridge's own functions in a value: itself, or its members. */
const functionsIn = ({ code, type, members }) =>
  [[code, type], ...members.map(([name, member]) => [`${code}['${name}']`, member])].flatMap(
    ([expression, each]) => {
      const signatures = each.getCallSignatures().filter(isOurs)
      const arity = Math.max(...signatures.map(({ parameters }) => parameters.length))
      return signatures.length ? [{ code: expression, arity, type: each }] : []
    },
  )

function callsOf({ code, arity }, peers) {
  const first = [...FIRST, ...peers]
  const second = [...OPTIONS, ...peers, ...peers.map((peer) => `{ to: ${peer} }`)]
  // Keys go with a service. Of a library's class they would expose that library's private types.
  const pairs = first
    .flatMap((a) => second.map((b) => `${a}, ${b}`))
    .filter((pair) => !pair.includes('keys:') || /get\(|<[SZX]>/.test(pair))
  const triples = FIRST.flatMap((a) => peers.map((b) => `${a}, ${b}, ${OPTIONS[1]}`))
  const lists = [[''], first, pairs, triples].slice(0, arity + 1).flat()
  return lists.map((list) => `${code}(${list})`)
}

const distinct = (items, keyOf) => [...new Map(items.map((each) => [keyOf(each), each])).values()]

/** Gives the source of a module for each entry point, for the libraries installed in `dir`. */
export function usagesOf(entries, dir) {
  const compile = compilerFor(dir)
  return entries.map((entry) => {
    const [module] = compile(entry, ['bridge'])
    const functions = functionsIn(module)
    // Converters and readers are arguments too.
    const peers = functions
      .filter(({ type }) => type.getProperties().length)
      .map(({ code }) => code)
    const outcomesOf = (subjects) =>
      compile(
        entry,
        subjects.flatMap((each) => callsOf(each, peers)),
      )

    const outcomes = outcomesOf(functions)
    for (const { code } of functions) {
      const isCalled = outcomes.some((outcome) => outcome.code.startsWith(`${code}(`))
      assert(isCalled, `No sample fits ${entry}'s ${code}: add one to ${import.meta.url}`)
    }
    // A chain's steps, a shape's two functions, and the method that an entry point may add.
    const patched = compile(entry, ['the<Result<T, E>>().safeRet', 'the<R>().safeRet'])
    const further = distinct(
      [...outcomes, ...patched].flatMap(functionsIn).filter(({ arity }) => arity || patched.length),
      ({ code, type }) => (type.symbol?.name.startsWith('Shape') ? code : type.symbol),
    )
    const aliases = [
      ...module.members.map(([name]) => `bridge['${name}']`),
      ...further.map(({ code }) => code),
    ].flatMap((code) => [code, `({ held: ${code} })`, `forward(${code})`, `${code}<Flat<1, 2>>`])
    const narrowed = functions.map(({ code }) => `the<unknown[]>().filter(${code})`)

    const all = [...compile(entry, [...aliases, ...narrowed]), ...outcomes, ...outcomesOf(further)]
    return {
      entry,
      count: all.length,
      source: sourceOf(
        entry,
        all.map(({ code }) => code),
      ),
    }
  })
}
