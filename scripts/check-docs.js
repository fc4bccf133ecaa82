// Type-checks every TypeScript block in the docs and in the exports' hovers against the built
// package, and runs each block that shows a result as `expression // => value`. A block that is
// marked `ts compat` needs heavy packages, and is run by `compat` instead. Blocks that begin with a
// path, as in `// src/main.ts`, are the files of their page's project, and may import each other.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import ts from 'typescript'

const DIR = '.scratch/docs'
const BLOCK = /^```(?:ts|typescript)\n(.*?)^```/gms
const read = (path) => readFileSync(path, 'utf8')

const target = ts.ScriptTarget.ES2022
const options = {
  strict: true,
  skipLibCheck: true,
  target,
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
  paths: { 'effect/Either': [resolve('node_modules/effect3/dist/dts/Either.d.ts')] },
}

function blocksOf(page) {
  const text = read(page)
  return Array.from(text.matchAll(BLOCK), ({ 1: code, index }) => {
    const line = text.slice(0, index).split('\n').length
    const path = code.match(/^\/\/ (src\/\S+\.ts)\n/)?.[1]
    const name = path ? `/${path}` : `-line-${line}.ts`
    return { code, file: `${DIR}/${basename(page, '.md')}${name}`, isInProject: !!path }
  })
}

/** The example of each function. Every export needs TSDoc, and a place in the reference. */
function hoverBlocks() {
  const { name: root, exports } = JSON.parse(read('package.json'))
  const entries = Object.entries(exports).filter(([, entry]) => entry.import)
  const program = ts.createProgram(
    entries.map(([, entry]) => entry.import.types),
    options,
  )
  const checker = program.getTypeChecker()
  const reference = read('docs/reference.md')

  return entries.flatMap(([path, entry]) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry.import.types)))
      .flatMap((exported) => {
        const { name } = exported
        const symbol =
          exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
        const tsdoc = ts.displayPartsToString(symbol.getDocumentationComment(checker))
        assert(tsdoc, `${name} has no TSDoc`)
        const tags = symbol.getJsDocTags(checker)
        if (tags.some((tag) => tag.name === 'inferred') || name === 'default') return []
        assert(new RegExp(`\`${name}\\b`).test(reference), `${name} is not in the reference`)

        const example = tags.find((tag) => tag.name === 'example')
        if (!example && !(symbol.flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Variable)))
          return []
        const [[, code] = []] = ts.displayPartsToString(example?.text).matchAll(BLOCK)
        assert(code?.includes(name), `${name} has no @example that uses it`)
        const from = root + path.slice(1)
        return {
          code: `import { ${name} } from '${from}'\n${code}`,
          file: `${DIR}/${from.replaceAll('/', '-')}-${name}.ts`,
        }
      }),
  )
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

const pages = ['README.md', ...readdirSync('docs').map((page) => `docs/${page}`)]
const blocks = [...pages.flatMap(blocksOf), ...hoverBlocks()]
rmSync(DIR, { recursive: true, force: true })
for (const { code, file } of blocks) {
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, code, { flag: 'wx' })
}

const diagnostics = ts.getPreEmitDiagnostics(
  ts.createProgram(
    blocks.map(({ file }) => file),
    options,
  ),
)
assert(!diagnostics.length, ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)))

const runnable = blocks.filter(({ code, isInProject }) => isInProject || code.includes('// =>'))
const scriptOf = ({ file }) => pathToFileURL(file.replace(/ts$/, 'js'))
for (const block of runnable) {
  const script = ts.transpile(withAssertions(block), { target, module: ts.ModuleKind.ES2022 })
  writeFileSync(scriptOf(block), script)
}

/** Whether an import cycle crashes depends on the file that is loaded first, so each one gets to be. */
function runAsEntryPoint(script) {
  const code = `await import('${script}'); process.exit()`
  const flags = ['--input-type=module', '--eval', code]
  execFileSync(process.execPath, flags, { stdio: 'inherit', timeout: 120_000 })
}

for (const block of runnable) {
  if (block.isInProject) runAsEntryPoint(scriptOf(block))
  else await import(scriptOf(block))
}

console.log(`${blocks.length} blocks type-checked, ${runnable.length} run`)
