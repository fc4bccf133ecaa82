// Getting started, the testing guide and the recipes for React, each by its own code and commands.
import assert from 'node:assert/strict'
import { copyFileSync, mkdtempSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { exec, install, scratch, writeFiles } from '../consumer.js'
import { blockUnder, filesOn } from '../docs.js'
import { check, node, node24, tarball, tsc } from '../setup.js'

await check('Getting started prints what the page shows', () => {
  const dir = mkdtempSync(join(scratch, 'shop-'))
  copyFileSync(tarball, join(dir, basename(tarball)))
  const follow = (heading) => exec(dir, 'sh', '-ec', blockUnder('getting-started', heading, 'sh'))
  follow('Install')
  writeFiles(dir, filesOn('getting-started'))
  assert.equal(follow('Run it'), blockUnder('getting-started', 'Run it', 'text'))
})

const dir = install(
  ...[tarball, 'neverthrow@8', 'effect@4', 'vitest@4', 'jest@30', '@types/node@24'],
  ...['react@19', 'react-dom@19', '@types/react@19', '@tanstack/react-query@5'],
  ...['@testing-library/react@16', '@testing-library/dom@10', 'happy-dom@20'],
)
const run = (...args) => exec(dir, node24(), ...args)
const vitest = (folder) => run('node_modules/vitest/vitest.mjs', 'run', '--dir', folder)

function compile(folder) {
  const compilerOptions = {
    ...{ strict: true, noUnusedLocals: true, skipLibCheck: true, types: ['node'] },
    ...{ module: 'nodenext', jsx: 'react-jsx', rootDir: folder, outDir: `built/${folder}` },
  }
  writeFiles(dir, [['tsconfig.json', { compilerOptions, include: [folder] }]])
  exec(dir, node, tsc('7'))
}

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8')

const tests = [...filesOn('guides/testing'), ['test/mocks.test.ts', fixture('mocks.test.ts')]]
const [, jestFlag] = blockUnder('guides/testing', 'Effect 4 under Jest').match(/NODE_OPTIONS=(\S+)/)

await check("the testing guide's tests pass under Vitest", () => {
  writeFiles(dir, tests)
  compile('test')
  assert.match(vitest('test'), /5 passed/)
})

await check('they pass under Jest too, with the changes that the guide names', () => {
  const forJest = (code) => code.replace("'vitest'", "'@jest/globals'").replace(/\bvi\b/g, 'jest')
  writeFiles(
    dir,
    tests.map(([path, code]) => [`jest/${path}`, forJest(code)]),
  )
  compile('jest')
  const report = run(jestFlag, 'node_modules/jest/bin/jest.js', '--json', '--roots', 'built/jest')
  assert.equal(JSON.parse(report).numPassedTests, 5)
})

await check('the recipes for React and TanStack Query show each outcome', () => {
  writeFiles(dir, [...filesOn('guides/frameworks'), ...filesOn('guides/effect')])
  compile('client')
  writeFiles(dir, [['client/react.test.tsx', fixture('react.test.tsx')]])
  assert.match(vitest('client'), /8 passed/)
})

await check('Effect 4 loads under Jest with the flag, and Effect 3 without', () => {
  const TEST = `test('runs', async () => {
    expect(await fromEffect(Effect.fail('A'))).toEqual({ ok: false, error: 'A' })
  })`
  const jestWith = (effect) => {
    const jestDir = install(tarball, 'jest@30', effect)
    writeFiles(jestDir, [
      [
        'required.cjs',
        `const { Effect } = require('effect'), { fromEffect } = require('result-bridge/effect'); ${TEST}`,
      ],
      [
        'imported.mjs',
        `import { Effect } from 'effect'; import { fromEffect } from 'result-bridge/effect'; ${TEST}`,
      ],
    ])
    return (file, ...command) =>
      exec(jestDir, ...command, 'node_modules/jest/bin/jest.js', '--testRegex', `/${file}$`)
  }
  const jest = jestWith('effect@4')
  assert.throws(() => jest('required.cjs', node24()), /Must use import to load ES Module/)
  jest('required.cjs', node24(), jestFlag)
  jest('imported.mjs', node, jestFlag)
  jestWith('effect@3')('required.cjs', node)
})
