// Compiles and runs the TypeScript blocks of the docs. Blocks that begin with a path, as in
// `// src/main.ts`, are the files of one project, and may import each other.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import ts from 'typescript'
import { blocksOn, pagesIn } from '../../test/support/pages.js'
import { options } from './compiler-options.js'

function examplesOn(root, page) {
  const blocks = blocksOn(join(root, page)).filter(({ language }) =>
    /^(tsx?|typescript)$/.test(language),
  )
  return blocks.map((block, index) => {
    const number = blocks
      .slice(0, index + 1)
      .filter(({ heading }) => heading === block.heading).length
    const name = `${page}: ${block.heading}${number > 1 ? ` (${number})` : ''}`
    const path = block.path ?? `${name.replace(/\W+/g, '-')}.ts`
    return { ...block, name, path }
  })
}

/** The examples of a checkout. A name is like "docs/limits.md: Its heading", with " (2)" for the next block there. */
export const examplesIn = (root) => pagesIn(root).flatMap((page) => examplesOn(root, page))

/** Saves the examples under `dir`, and adds the `file` of each. */
export const writeExamples = (examples, dir) =>
  examples.map((example) => {
    const file = join(dir, example.path)
    mkdirSync(dirname(file), { recursive: true })
    // A shown result is compiled too, since it may be the only use of an import.
    writeFileSync(file, example.code.replace(/\/\/ => (.*)/g, '; void ($1);'), { flag: 'wx' })
    if (isRunnable(example)) writeFileSync(scriptOf(file), scriptWithAssertions(example))
    return { ...example, file }
  })

/** Reports errors in these files only, and not in the files that they import. */
export function expectToCompile(examples, moreOptions = {}) {
  const program = ts.createProgram(
    examples.map(({ file }) => file),
    { ...options, ...moreOptions },
  )
  const errors = examples.flatMap(({ name, file }) => {
    const diagnostics = ts.getPreEmitDiagnostics(program, program.getSourceFile(file))
    const text = ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options))
    return text ? `"${name}" does not compile:\n${text}` : []
  })
  assert(!errors.length, errors.join('\n'))
}

const isInProject = ({ path }) => path.startsWith('src/')
const isRunnable = (example) => isInProject(example) || example.code.includes('// =>')
const scriptOf = (file) => pathToFileURL(file.replace(/tsx?$/, 'js'))

/** Turns each `expression // => value` into an assertion. */
function scriptWithAssertions({ name, path, code }) {
  const { statements } = ts.createSourceFile(path, code, ts.ScriptTarget.Latest, true)
  let asserted = 0
  const lines = statements.map((statement) => {
    const shown = code.slice(statement.end).match(/^\s*\/\/ => (.*)/)?.[1]
    if (!shown || !ts.isExpressionStatement(statement)) return statement.getText()
    asserted++
    return `deepStrictEqual(${statement.expression.getText()}, ${shown})`
  })
  assert.equal(asserted, code.split('// =>').length - 1, `${name}: a result follows no expression`)
  const source = ["import { deepStrictEqual } from 'node:assert'", ...lines].join(';\n')
  return ts.transpile(source, { target: options.target, module: ts.ModuleKind.ES2022 })
}

/** Whether an import cycle crashes depends on the file that is loaded first, so each one gets to be. */
function runAsEntryPoint(script) {
  const code = `await import('${script}'); process.exit()`
  const flags = ['--input-type=module', '--eval', code]
  execFileSync(process.execPath, flags, { stdio: 'inherit', timeout: 120_000 })
}

/** Runs the examples that show a result or belong to the project, and returns how many those are. */
export async function runExamples(examples) {
  const runnable = examples.filter(isRunnable)
  for (const example of runnable) {
    try {
      if (isInProject(example)) runAsEntryPoint(scriptOf(example.file))
      else await import(scriptOf(example.file))
    } catch (cause) {
      throw new Error(`"${example.name}" failed when it ran`, { cause })
    }
  }
  return runnable.length
}
