import { resolve } from 'node:path'
import ts from 'typescript'

const FILE = resolve('type-tests/generated.ts')
const optionsOf = (effect) =>
  ts.getParsedCommandLineOfConfigFile(
    `type-tests/tsconfig${effect === 3 ? '.effect3' : ''}.json`,
    {},
    ts.sys,
  ).options
const host = ts.createCompilerHost(optionsOf(4))
const parse = host.getSourceFile
const parsed = new Map()

/** A program against the source, of the files in a Map from path to text. */
export function programOf(files, effect = 4, options = {}) {
  host.getSourceFile = (name, target) => {
    if (files.has(resolve(name)))
      return ts.createSourceFile(name, files.get(resolve(name)), target, true)
    if (!parsed.has(name)) parsed.set(name, parse(name, target))
    return parsed.get(name)
  }
  return ts.createProgram(
    [...files.keys()],
    { ...optionsOf(effect), jsx: ts.JsxEmit.Preserve, ...options },
    host,
  )
}

/** Compiles one-line statements against the source, and gives each line's error, if it has one. */
export function errorsIn(prelude, lines, effect = 4) {
  const program = programOf(new Map([[FILE, [prelude, ...lines].join('\n')]]), effect)
  const file = program.getSourceFile(FILE)
  const errors = lines.map(() => undefined)
  for (const { start, messageText } of [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ]) {
    const index = file.getLineAndCharacterOfPosition(start).line - prelude.split('\n').length
    const message = ts.flattenDiagnosticMessageText(messageText, '\n')
    if (index < 0) throw new Error(`In the prelude: ${message}`)
    errors[index] = message
  }
  return errors
}

/** Plain data as source text, which is its literal type too. */
export function sourceOf(value) {
  if (Array.isArray(value)) return `[${value.map(sourceOf).join(', ')}]`
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'undefined'
  return `{ ${Object.entries(value)
    .map(([key, held]) => `${key}: ${sourceOf(held)}`)
    .join(', ')} }`
}
