// The project of the migration guide. `check:docs` runs it: this follows its commands and advice.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { exec, install, writeFiles } from '../consumer.js'
import { blockUnder, filesOn } from '../docs.js'
import { check, node, tarball, tsc } from '../setup.js'

const page = readFileSync('docs/guides/migrating.md', 'utf8')
const OLD_CALLER = `import { strictEqual } from 'node:assert'
import type { Result } from 'neverthrow'
import { findUser } from './find-user.js'

const found: Result<string, 'NOT_FOUND'> = await findUser('ada')
strictEqual(found.unwrapOr(''), 'ada')
strictEqual((await findUser('eve')).isErr(), true)
`
const files = new Map([...filesOn('guides/migrating'), ['src/main.ts', OLD_CALLER]])
const dir = install(
  ...[tarball, 'effect@4', 'neverthrow@8', '@types/node@20'],
  ...['eslint@10', 'typescript-eslint@8', 'typescript@6.0'],
)
const compilerOptions = { strict: true, skipLibCheck: true, module: 'nodenext', types: ['node'] }
writeFiles(dir, [
  ...files,
  ['tsconfig.json', { compilerOptions: { ...compilerOptions, rootDir: 'src', outDir: 'dist' } }],
  ['migration.config.js', blockUnder('guides/migrating', '4. Count what is left')],
])

await check("the guide's count finds each use of a wrapper, and can only shrink", () => {
  const [record, command] = page.match(/^npx eslint .*/gm).map((line) => line.split(' '))
  exec(dir, ...record)
  const left = JSON.parse(readFileSync(join(dir, 'left.json')))
  assert.deepEqual(left['src/main.ts'], {
    '@typescript-eslint/no-deprecated': { count: 2 },
    'no-restricted-imports': { count: 1 },
  })
  exec(dir, ...command)

  writeFiles(dir, [['src/new.ts', "import { findUser } from './find-user.js'\nfindUser('ada')"]])
  assert.throws(() => exec(dir, ...command), /`findUser` is deprecated/)
  writeFiles(dir, [
    ['src/new.ts', ''],
    ['src/main.ts', files.get('src/main.ts').replace(/.*'eve'.*/, '')],
  ])
  assert.throws(() => exec(dir, ...command), /--prune-suppressions/)
})

await check('a layer that imports a wrapper crashes, unless the runtime loads it lazily', () => {
  const run = (file) => {
    exec(dir, node, tsc('7'))
    exec(dir, node, `dist/${file}.js`)
  }
  writeFiles(dir, [
    ['src/database.ts', `import './find-user.js'\n${files.get('src/database.ts')}`],
    ['src/main.ts', `import './database.js'\n${OLD_CALLER}`],
  ])
  assert.throws(() => run('main'), /before initialization/)

  const [, lazyLayer] = readFileSync('docs/troubleshooting.md', 'utf8').match(
    /`(Layer\.unwrap.*?)`/,
  )
  const lazy = files
    .get('src/runtime.ts')
    .replace(/^import { DbLive }.*/m, `const DbLive = ${lazyLayer}`)
    .replace('{ Layer,', '{ Effect, Layer,')
  writeFiles(dir, [['src/runtime.ts', lazy]])
  run('main')
})
