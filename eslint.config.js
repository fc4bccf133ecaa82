import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import { tsImport } from 'tsx/esm/api'
import tseslint from 'typescript-eslint'

// From its source, so that linting needs no build.
const { default: bridge } = await tsImport('./src/eslint/index.ts', import.meta.url)

const restrictImports = (regex, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
})

/** The folders of core/types/, and which others each may import. */
const TYPE_FOLDERS = { base: [], reading: ['base'], calls: ['base', 'reading'] }

/** The folders of the Effect adapter, and which others each may import besides core/. */
const EFFECT_FOLDERS = {
  base: [],
  types: ['base'],
  majors: ['base'],
  callers: ['base', 'majors'],
  carrying: ['base', 'majors', 'callers'],
  running: ['base', 'majors', 'callers', 'types'],
}

export default defineConfig(
  globalIgnores(['dist', '.scratch']),
  js.configs.recommended,
  tseslint.configs.strict,
  { ignores: ['src/**'], languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts', 'examples/**/*.ts'],
    ignores: ['**/*.test.ts'],
    extends: [tseslint.configs.strictTypeChecked, bridge.configs.all],
    languageOptions: { parserOptions: { projectService: true } },
  },
  {
    files: ['src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // `{}` is meant here: it is the type of everything but null and undefined.
      '@typescript-eslint/no-empty-object-type': ['error', { allowObjectTypes: 'always' }],
      '@typescript-eslint/prefer-return-this-type': 'off',
      // Whether `unknown` fits an undecided `OkOf<S>` depends on the order in which files are checked.
      '@typescript-eslint/no-unnecessary-type-assertion': 'off',
      // Errors and defects are passed on as they are, Error or not.
      '@typescript-eslint/only-throw-error': 'off',
      '@typescript-eslint/prefer-promise-reject-errors': 'off',
    },
  },
  {
    files: ['src/*.ts', 'src/chain/**'],
    ignores: ['src/inferred.ts'],
    rules: restrictImports('^[^.]|/(adapters|eslint)/', 'Only an adapter imports a library.'),
  },
  {
    files: ['src/core/**'],
    rules: restrictImports('^(?!\\./)', 'core/ imports nothing from outside itself.'),
  },
  {
    files: ['src/core/*/**'],
    rules: restrictImports('^[^.]|^\\.\\./\\.\\./', 'core/ imports nothing from outside itself.'),
  },
  ...Object.entries(TYPE_FOLDERS).map(([folder, allowed]) => ({
    files: [`src/core/types/${folder}/**`],
    rules: restrictImports(
      `^[^.]|^\\.\\./(?!(${['\\.\\.', ...allowed].join('|')})/[\\w-]+\\.js)`,
      'Import only the files in core/ itself, and the folders that TYPE_FOLDERS allows.',
    ),
  })),
  {
    files: ['src/adapters/**'],
    rules: restrictImports(
      '^effect$|^(\\.\\./)+(?!\\.\\./|core/)',
      'An adapter imports only core/ and its library, and Effect by subpath.',
    ),
  },
  {
    files: ['src/adapters/*/*/**'],
    rules: restrictImports(
      '^effect$|^(\\.\\./){2,}(?!\\.\\./|core/)',
      'An adapter imports only core/ and its library, and Effect by subpath.',
    ),
  },
  ...Object.entries(EFFECT_FOLDERS).map(([folder, allowed]) => ({
    files: [`src/adapters/effect/${folder}/**`],
    rules: restrictImports(
      `^effect$|^\\.\\./(?!(${['\\.\\./\\.\\./core', ...allowed].join('|')})/)`,
      'Import Effect by subpath, and only the folders that EFFECT_FOLDERS allows.',
    ),
  })),
  {
    files: ['src/eslint/**'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: '^[^.]', allowTypeImports: true, message: 'The plugin has no dependency.' },
          ],
        },
      ],
      // The enum of node types would be an import at run time.
      '@typescript-eslint/no-unsafe-enum-comparison': 'off',
    },
  },
  {
    files: ['type-tests/**', 'scripts/compat/fixtures/**/*.ts'],
    rules: {
      '@typescript-eslint/ban-ts-comment': ['error', { minimumDescriptionLength: 4 }],
      '@typescript-eslint/no-unused-vars': 'off',
      '@typescript-eslint/no-invalid-void-type': 'off',
    },
  },
)
