// A throw-away project outside the checkout, with the package and some libraries installed.
import assert from 'node:assert/strict'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { buildSync } from 'esbuild'
import { execaSync } from 'execa'

export const PASSED = 'all fixtures passed'

export const scratch = mkdtempSync(join(tmpdir(), 'result-bridge-compat-'))
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))

/** Returns a command's output. If it fails, the error holds the command and all that it printed. */
export const exec = (cwd, command, ...args) =>
  execaSync(command, args, { cwd, stripFinalNewline: false, timeout: 300_000 }).stdout

export function project(manifest = {}) {
  const dir = mkdtempSync(join(scratch, 'project-'))
  writeFileSync(
    join(dir, 'package.json'),
    JSON.stringify({ private: true, type: 'module', ...manifest }),
  )
  return dir
}

/** Writes `[path, text]` pairs under a folder. What is no text is written as JSON. */
export function writeFiles(dir, files) {
  for (const [path, content] of files) {
    mkdirSync(dirname(join(dir, path)), { recursive: true })
    writeFileSync(join(dir, path), typeof content === 'string' ? content : JSON.stringify(content))
  }
}

export const npm = (dir, ...packages) =>
  exec(dir, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages)

export function install(...packages) {
  const dir = project()
  npm(dir, ...packages)
  return dir
}

export class Consumer {
  /** Each library has a fixture of its name. `main.js` and `main.cjs` run them all. */
  constructor(bridge, libraries, add = npm) {
    this.dir = project()
    add(this.dir, bridge, ...libraries)
    cpSync(new URL('fixtures', import.meta.url), this.dir, { recursive: true })
    this.use(libraries.map((library) => library.split('@')[0]))
  }

  /** Makes `main.js` and `main.cjs` run these fixtures, or only those of the given formats. */
  use(names, formats = ['esm', 'cjs']) {
    this.names = names
    const imports = this.names.map((name, i) => `import { run as run${i} } from './${name}.js'`)
    const runs = this.names.map((_, i) => `run${i}()`)
    const main = `Promise.all([${runs}]).then(() => console.log('${PASSED}'))`
    writeFileSync(this.path('main.ts'), [...imports, main].join('\n'))
    for (const format of formats) {
      const outfile = format === 'esm' ? 'main.js' : 'main.cjs'
      this.bundle({ entryPoints: ['main.ts'], packages: 'external', format, outfile })
    }
  }

  /** Writes a script that runs one more fixture, and gives its name. */
  scriptFor(name, options = {}) {
    const contents = `import { run } from './${name}.js'; await run(); console.log('${PASSED}')`
    const outfile = `run-${name}.js`
    this.bundle({
      stdin: { contents, resolveDir: this.dir },
      packages: 'external',
      format: 'esm',
      outfile,
      ...options,
    })
    return outfile
  }

  path(file) {
    return join(this.dir, file)
  }

  get versions() {
    const manifest = (name) =>
      JSON.parse(readFileSync(this.path(`node_modules/${name}/package.json`)))
    return this.names.map((name) => `${name} ${manifest(name).version}`).join(', ')
  }

  bundle(options) {
    const built = buildSync({
      absWorkingDir: this.dir,
      bundle: true,
      logLevel: 'silent',
      ...options,
    })
    assert.deepEqual(built.warnings, [])
    return built
  }

  run(command, ...args) {
    assert.match(exec(this.dir, command, ...args), new RegExp(PASSED))
  }

  typeCheck(tsc, resolution, options = {}) {
    const module = { nodenext: 'nodenext', bundler: 'esnext', node10: 'commonjs' }[resolution]
    const compilerOptions = {
      ...{ strict: true, target: 'es2022', types: [], skipLibCheck: true },
      ...{ declaration: true, emitDeclarationOnly: true, outDir: 'declarations' },
      ...{ module, moduleResolution: resolution, ...options },
    }
    const files = this.names.map((name) => `${name}.ts`)
    writeFileSync(this.path('tsconfig.check.json'), JSON.stringify({ compilerOptions, files }))
    exec(this.dir, process.execPath, tsc, '-p', 'tsconfig.check.json')
  }
}
