import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { exec, install, npm } from '../consumer.js'
import { check, node, tarball, tsc } from '../setup.js'

const mistakes = readFileSync(new URL('../fixtures/mistakes.ts', import.meta.url), 'utf8')
const expected = mistakes.split('\n').flatMap(
  (line, index) =>
    line
      .match(/\/\/ (no-.*)$/)
      ?.slice(1)
      .map((rule) => `${index + 1} result-bridge/${rule}`) ?? [],
)

const TYPED = `defineConfig(
  tseslint.configs.base,
  { languageOptions: { parserOptions: { projectService: true } } },
  bridge.configs.recommended,
)`
const CONFIGS = {
  'eslint.config.mjs': `import { defineConfig } from 'eslint/config'
    import bridge from 'result-bridge/eslint'
    import tseslint from 'typescript-eslint'
    export default ${TYPED}`,
  'eslint.config.cjs': `const { defineConfig } = require('eslint/config')
    const bridge = require('result-bridge/eslint')
    const tseslint = require('typescript-eslint')
    module.exports = ${TYPED}`,
}

const TYPED_CONFIG = `import { defineConfig } from 'eslint/config'
  import bridge from 'result-bridge/eslint'
  export const held = { bridge, recommended: bridge.configs.recommended, rules: bridge.rules }
  defineConfig(bridge.configs.recommended, { plugins: { bridge }, extends: [bridge.configs.recommended] })`

for (const [eslint, typescript, effect] of [
  [9, '5.4', 3],
  [10, '6.0', 4],
]) {
  const dir = install(tarball, `eslint@${eslint}`)
  const write = (file, text) => writeFileSync(join(dir, file), text)

  await check(`the plugin's declarations, with ESLint ${eslint} alone`, () => {
    for (const file of ['config.mts', 'config.cts']) write(file, TYPED_CONFIG)
    const flags = ['--strict', '--module', 'nodenext', '--declaration', '--emitDeclarationOnly']
    for (const compiler of ['5.9', '7'])
      exec(dir, node, tsc(compiler), ...flags, 'config.mts', 'config.cts')
  })

  await check(
    `the plugin on ESLint ${eslint}, TypeScript ${typescript}, Effect ${effect}: ESM and CJS`,
    () => {
      npm(dir, 'typescript-eslint@8', `typescript@${typescript}`, `effect@${effect}`, 'neverthrow')
      const compilerOptions = {
        strict: true,
        target: 'es2022',
        module: 'nodenext',
        skipLibCheck: true,
      }
      write('tsconfig.json', JSON.stringify({ compilerOptions, files: ['app.ts'] }))
      write('app.ts', mistakes)
      for (const [file, text] of Object.entries(CONFIGS)) {
        write(file, text)
        const args = [
          'node_modules/eslint/bin/eslint.js',
          '--config',
          file,
          '--format',
          'json',
          'app.ts',
        ]
        const { stdout, stderr } = spawnSync(node, args, { cwd: dir, encoding: 'utf8' })
        assert(stdout, stderr)
        assert.deepEqual(
          JSON.parse(stdout)[0].messages.map(({ line, ruleId }) => `${line} ${ruleId}`),
          expected,
        )
      }
    },
  )
}
