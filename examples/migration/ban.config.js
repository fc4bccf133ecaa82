// Reports each import of the old library, and of the wrappers that write its type.
import tseslint from 'typescript-eslint'

export default [
  {
    files: ['**/*.ts'],
    languageOptions: { parser: tseslint.parser },
    rules: { 'no-restricted-imports': ['error', 'neverthrow', 'result-bridge/neverthrow'] },
  },
]
