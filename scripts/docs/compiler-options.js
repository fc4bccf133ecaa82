import { resolve } from 'node:path'
import ts from 'typescript'

export const options = {
  strict: true,
  noUnusedLocals: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
  paths: { 'effect/Either': [resolve('node_modules/effect3/dist/dts/Either.d.ts')] },
}
