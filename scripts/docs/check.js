// Type-checks every TypeScript block in the docs against the built package, and runs each block that
// shows a result as `expression // => value`. A block that is marked `compat` needs heavy packages,
// and is run by `compat` instead. Blocks that begin with a path, as in `// src/main.ts`, are the files
// of one project, and may import each other.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import ts from 'typescript'
import { pages } from '../../test/support/pages.js'
import { options } from './compiler-options.js'
import { REFERENCE, referenceWithHovers } from './hovers.js'

const DIR = '.scratch/docs'
const BLOCK = /^```(?:ts|typescript)\n(.*?)^```/gms
const read = (path) => readFileSync(path, 'utf8')

function blocksOf(page) {
  const text = read(page)
  return Array.from(text.matchAll(BLOCK), ({ 1: code, index }) => {
    const line = text.slice(0, index).split('\n').length
    const path = code.match(/^\/\/ (src\/\S+\.ts)\n/)?.[1]
    const name = path ?? `${basename(page, '.md')}-line-${line}.ts`
    return { code, file: `${DIR}/${name}`, isInProject: !!path }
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

assert(
  read(REFERENCE) === (await referenceWithHovers()),
  `${REFERENCE} differs from the hovers. Change the TSDoc, and run: npm run update:reference`,
)

const blocks = pages.flatMap(blocksOf)
rmSync(DIR, { recursive: true, force: true })
for (const { code, file } of blocks) {
  mkdirSync(dirname(file), { recursive: true })
  // A shown result is compiled too, since it may be the only use of an import.
  writeFileSync(file, code.replace(/\/\/ => (.*)/g, '; void ($1);'), { flag: 'wx' })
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
  const script = ts.transpile(withAssertions(block), {
    target: options.target,
    module: ts.ModuleKind.ES2022,
  })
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
