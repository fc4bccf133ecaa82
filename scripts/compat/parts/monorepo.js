// The monorepo guide's pnpm workspace, on each compiler.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { exec, project, writeFiles } from '../consumer.js'
import { filesOn } from '../docs.js'
import { pnpmInstall } from '../managers.js'
import { check, COMPILERS, node, tarball, tsc } from '../setup.js'

const bridge = { 'result-bridge': `file:${tarball}` }
const WORKSPACE = 'workspace:*'
// `relay` and `app` pass the result on twice more, where the name of a type of `tax` is out of reach.
const PACKAGES = {
  tax: { ...bridge, neverthrow: '8' },
  cart: { tax: WORKSPACE },
  relay: { cart: WORKSPACE },
  app: { relay: WORKSPACE },
  shop: { ...bridge, cart: WORKSPACE, effect: '3' },
}
const APP = `
  import { relayTax } from 'relay'
  const rate = relayTax('DE')
  export const value: number | 'UNKNOWN' = rate.ok ? rate.value : rate.error
  export const isAny: 0 extends 1 & typeof rate ? true : false = false`

const compilerOptions = {
  ...{ strict: true, target: 'es2022', module: 'nodenext', types: [], skipLibCheck: true },
  ...{ declaration: true, rootDir: 'src', outDir: 'dist' },
}
const files = new Map(filesOn('guides/monorepos'))
const dir = project()
writeFiles(dir, [
  ...files,
  [
    'relay/src/index.ts',
    "import { cartTax } from 'cart'\nexport const relayTax = (country: string) => cartTax(country)",
  ],
  ['app/src/index.ts', APP],
  ['pnpm-workspace.yaml', { packages: Object.keys(PACKAGES) }],
  ...Object.entries(PACKAGES).flatMap(([name, dependencies]) => [
    [`${name}/package.json`, { name, type: 'module', exports: './dist/index.js', dependencies }],
    [`${name}/tsconfig.json`, { compilerOptions, include: ['src'] }],
  ]),
])
pnpmInstall(dir)

function build(compiler, tax = files.get('tax/src/index.ts'), names = Object.keys(PACKAGES)) {
  writeFiles(dir, [['tax/src/index.ts', tax]])
  for (const name of names) exec(dir, node, tsc(compiler), '-p', name)
}

for (const compiler of COMPILERS) {
  await check(`a pnpm workspace keeps a shared result's type, on TypeScript ${compiler}`, () => {
    build(compiler)
    assert.doesNotMatch(readFileSync(join(dir, 'relay/dist/index.d.ts'), 'utf8'), /import\(/)
    const script = `
      import { Effect } from 'effect'
      import { shopTax } from 'shop'
      console.log(Effect.runSync(Effect.all([shopTax('DE'), Effect.flip(shopTax(''))])))`
    const output = exec(join(dir, 'shop'), node, '--input-type=module', '-e', script)
    assert.equal(output, "[ 0.19, 'UNKNOWN' ]\n")
  })
}

await check('with an alias of its own, the workspace fails as the page says', () => {
  const own = 'export type Outcome = { ok: true; value: number } | { ok: false; error: "UNKNOWN" }'
  const tax = `${files.get('tax/src/index.ts').replace('taxOf =', 'taxOf: (country: string) => Outcome =')}\n${own}`
  assert.throws(() => build('7', tax), /relay.*TS2883/)
})

await check('an annotation with PlainResult is passed on too', () => {
  const type = "(country: string) => PlainResult<number, 'UNKNOWN'>"
  const tax = files.get('tax/src/index.ts').replace('wrap }', 'wrap, type PlainResult }')
  for (const compiler of COMPILERS) build(compiler, tax.replace('taxOf =', `taxOf: ${type} =`))
})

await check('a named error keeps its type in each package that depends on tax', () => {
  const tax = files
    .get('tax/src/index.ts')
    .replace("Result<number, 'UNKNOWN'>", 'Result<number, TaxError>')
  const named = `${tax}\nexport enum Code { Unknown }\nexport type TaxError = 'UNKNOWN' | Code`
  assert.throws(() => build('7', named, ['tax', 'cart', 'relay']), /relay.*TS2883/)
  const relay = { name: 'relay', type: 'module', dependencies: { cart: WORKSPACE, tax: WORKSPACE } }
  writeFiles(dir, [['relay/package.json', relay]])
  pnpmInstall(dir)
  build('7', named, ['tax', 'cart', 'relay'])
  assert.match(readFileSync(join(dir, 'relay/dist/index.d.ts'), 'utf8'), /import\("tax"\)/)
})
