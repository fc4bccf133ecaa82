// Type-checks every TypeScript block in the docs against the built package, and runs each block
// that shows a result as `expression // => value`. Also checks that every export is documented.
import assert from 'node:assert/strict'
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import ts from 'typescript'

const DIR = '.scratch/docs'
const read = (path) => readFileSync(path, 'utf8')

function blocksOf(page) {
  const text = read(page)
  return Array.from(text.matchAll(/^```(?:ts|typescript)\n(.*?)^```/gms), ({ 1: code, index }) => {
    const line = text.slice(0, index).split('\n').length
    return { code, file: `${DIR}/${basename(page, '.md')}-line-${line}.ts` }
  })
}

/** Turns each shown result into an assertion. */
function withAssertions({ code, file }) {
  const { statements } = ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true)
  let asserted = 0
  const lines = statements.map((statement) => {
    const shown = code.slice(statement.end).match(/^\s*\/\/ => (.*)/)?.[1]
    if (!shown || !ts.isExpressionStatement(statement)) return statement.getText()
    asserted++
    return `deepStrictEqual(${statement.expression.getText()}, ${shown})`
  })
  assert.equal(asserted, code.split('// =>').length - 1, `${file}: a result follows no expression`)
  return ["import { deepStrictEqual } from 'node:assert'", ...lines].join(';\n')
}

const blocks = ['README.md', ...readdirSync('docs').map((page) => `docs/${page}`)].flatMap(blocksOf)
rmSync(DIR, { recursive: true, force: true })
mkdirSync(DIR, { recursive: true })
for (const { code, file } of blocks) writeFileSync(file, code)

const entries = Object.values(JSON.parse(read('package.json')).exports).flatMap(
  (entry) => entry.import?.types ?? [],
)
const target = ts.ScriptTarget.ES2022
const options = {
  strict: true,
  skipLibCheck: true,
  target,
  module: ts.ModuleKind.NodeNext,
  types: [],
  paths: { 'effect/Either': [resolve('node_modules/effect3/dist/dts/Either.d.ts')] },
}
const program = ts.createProgram([...blocks.map(({ file }) => file), ...entries], options)
const diagnostics = ts.getPreEmitDiagnostics(program)
assert(!diagnostics.length, ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)))

const runnable = blocks.filter(({ code }) => code.includes('// =>'))
for (const block of runnable) {
  const script = block.file.replace(/ts$/, 'js')
  writeFileSync(
    script,
    ts.transpile(withAssertions(block), { target, module: ts.ModuleKind.ES2022 }),
  )
  await import(pathToFileURL(script))
}

const checker = program.getTypeChecker()
const reference = blocksOf('docs/reference.md')
  .map(({ code }) => code)
  .join('')
for (const entry of entries) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(entry))
  for (const exported of checker.getExportsOfModule(module)) {
    const symbol =
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
    const tsdoc = ts.displayPartsToString(symbol.getDocumentationComment(checker))
    assert(tsdoc, `${exported.name} has no TSDoc`)
    assert(
      tsdoc.includes('For emitted declarations') ||
        new RegExp(`\\b${exported.name}\\b`).test(reference),
      `${exported.name} has no example in the reference`,
    )
  }
}

console.log(`${blocks.length} blocks type-checked, ${runnable.length} run`)
