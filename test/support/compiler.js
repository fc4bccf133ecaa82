import { resolve } from 'node:path'
import ts from 'typescript'

const FILE = resolve('type-tests/generated.ts')
const parse = ts.createCompilerHost({}).getSourceFile
const parsed = new Map()

/** The options for one major, and a host that resolves each import only once. */
function setUpFor(effect) {
  const config = `type-tests/tsconfig${effect === 3 ? '.effect3' : ''}.json`
  const { options, fileNames } = ts.getParsedCommandLineOfConfigFile(config, {}, ts.sys)
  const host = ts.createCompilerHost(options)
  const cache = ts.createModuleResolutionCache(process.cwd(), host.getCanonicalFileName, options)
  // As in `tsc`. Effect's declarations are mostly comments.
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors
  host.getModuleResolutionCache = () => cache
  host.resolveModuleNameLiterals = (names, file, redirected, _options, source) =>
    names.map((name) => {
      const mode = ts.getModeForUsageLocation(source, name, options)
      return ts.resolveModuleName(name.text, file, options, host, cache, redirected, mode)
    })
  return { options: { ...options, jsx: ts.JsxEmit.Preserve }, host, fileNames }
}

const setUps = { 3: setUpFor(3), 4: setUpFor(4) }

/** A program against the source, of the files in a Map from path to text. */
export function programOf(files, effect = 4, overrides = {}) {
  const { options, host } = setUps[effect]
  host.getSourceFile = (name, target) => {
    if (files.has(resolve(name)))
      return ts.createSourceFile(name, files.get(resolve(name)), target, true)
    if (!parsed.has(name)) parsed.set(name, parse(name, target))
    return parsed.get(name)
  }
  return ts.createProgram([...files.keys()], { ...options, ...overrides }, host)
}

export const diagnosticsOf = (program, file) => [
  ...program.getSyntacticDiagnostics(program.getSourceFile(file)),
  ...program.getSemanticDiagnostics(program.getSourceFile(file)),
]

/** What `tsc` would print of the type tests. The source is left to `npm run typecheck`. */
export function outputOfTypeTests(effect) {
  const { fileNames, host } = setUps[effect]
  const files = new Map(fileNames.map((name) => [resolve(name), ts.sys.readFile(name)]))
  const program = programOf(files, effect)
  const diagnostics = [...files.keys()].flatMap((file) => diagnosticsOf(program, file))
  return ts.formatDiagnostics(diagnostics, host)
}

/** What `tsc` would print of one file. */
export function outputFor(text, effect) {
  const program = programOf(new Map([[FILE, text]]), effect)
  return ts.formatDiagnostics(diagnosticsOf(program, FILE), setUps[effect].host)
}

/** Compiles one-line statements against the source, and gives each line's error, if it has one. */
export function errorsIn(prelude, lines, effect = 4, overrides = {}) {
  const program = programOf(new Map([[FILE, [prelude, ...lines].join('\n')]]), effect, overrides)
  const file = program.getSourceFile(FILE)
  const errors = lines.map(() => undefined)
  for (const { start, messageText } of diagnosticsOf(program, FILE)) {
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
