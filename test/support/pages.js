// Reads the Markdown pages, for every test and script that checks them or runs their code.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { marked } from 'marked'

/** The pages of the checkout in `root`, as paths from there. */
export const pagesIn = (root) =>
  [
    ...readdirSync(root),
    ...readdirSync(join(root, 'docs'), { recursive: true }).map((file) => `docs/${file}`),
  ].filter((file) => file.endsWith('.md'))

/** The tokens of some types, in order, also those inside a list or a table. */
export function tokensIn(markdown, ...types) {
  const tokens = []
  marked.walkTokens(marked.lexer(markdown), (token) => {
    if (types.includes(token.type)) tokens.push(token)
  })
  return tokens
}

export const tokensOn = (page, ...types) => tokensIn(readFileSync(page, 'utf8'), ...types)

export const headingsOn = (page) => tokensOn(page, 'heading').map(({ text }) => text)

/**
 * A page's code blocks, each with the nearest heading above it. A fence may have a label after its
 * language, as in `ts compat`. A block may name its file in its first line, as in `// src/main.ts`.
 */
export function blocksOn(page) {
  let heading
  return tokensOn(page, 'heading', 'code').flatMap(({ type, text, lang = '' }) => {
    if (type === 'heading') {
      heading = text
      return []
    }
    const [language, label] = lang.split(' ')
    const path = text.match(/^\/\/ (\S+\.tsx?)\n/)?.[1]
    return { heading, language, label, path, code: `${text}\n` }
  })
}
