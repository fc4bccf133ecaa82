// Compiles the table of `mistake-table.js`, for the test suite and for each compiler in `compat`.
import { mkdirSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { mistakes, prelude } from './mistake-table.js'

const MOST_LINES = 3
export const lines = [
  ...prelude.split('\n'),
  ...mistakes.flatMap(({ wrong, right }, index) => [
    `export const wrong${index} = async () => ${wrong}`,
    `export const right${index} = async () => ${right}`,
  ]),
]

/** Writes a project that holds each mistake and its remedy, and gives its folder. */
export function mistakesProject(
  effect,
  config = effect === 3 ? 'tsconfig.effect3.json' : 'tsconfig.json',
) {
  const dir = resolve(`.scratch/mistakes-${effect}-${process.pid}`)
  const tsconfig = { extends: `../../type-tests/${config}`, include: ['mistakes.ts'] }
  mkdirSync(dir, { recursive: true })
  writeFileSync(`${dir}/mistakes.ts`, lines.join('\n'))
  writeFileSync(`${dir}/tsconfig.json`, JSON.stringify(tsconfig))
  return dir
}

/** What is amiss in the compiler's output for that project. */
export function verdictsOn(output, { twoMajors = true } = {}) {
  const errors = new Map()
  for (const [text, line] of output.matchAll(/^\S*?\((\d+),\d+\): error.*(\n .*)*/gm)) {
    const name = lines[line - 1].match(/^export const (\w+)/)?.[1] ?? 'the prelude'
    errors.set(name, [...(errors.get(name) ?? []), ...text.split('\n')])
  }
  const verdicts = twoMajors ? (errors.get('the prelude') ?? []) : []
  for (const [index, { wrong, says }] of mistakes.entries()) {
    if (!twoMajors && wrong.includes('other.')) continue
    const message = errors.get(`wrong${index}`) ?? []
    const text = message.join('\n')
    const isClear = says
      ? text.includes(says) &&
        message.length <= MOST_LINES &&
        !/missing the following|Property '(_tag|type|ok|cause)'/.test(text)
      : !text
    if (!isClear) verdicts.push(`${wrong} should say "${says ?? ''}", but says:\n${text}`)
    verdicts.push(...(errors.get(`right${index}`) ?? []))
  }
  return verdicts
}
