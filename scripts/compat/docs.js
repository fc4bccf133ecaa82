// Code from the docs, so that what runs here is what a user would copy.
import { readFileSync } from 'node:fs'
import { blocksOn } from '../../test/support/pages.js'

/** The blocks of a page that begin with a path in a comment, as `[path, code]`. */
export const filesOn = (page) =>
  blocksOn(`docs/${page}.md`)
    .filter(({ path }) => path)
    .map(({ path, code }) => [path, code])

/** The first code block under a heading of a page, or the first one there in a language. */
export function blockUnder(page, heading, language) {
  const block = blocksOn(`docs/${page}.md`).find(
    (each) => each.heading === heading && (!language || each.language === language),
  )
  if (!block) throw new Error(`docs/${page}.md has no such block under "${heading}"`)
  return block.code
}

/** The documented ESLint config, with the page's setting for TypeScript 7. */
export const tsgoLintConfig = () =>
  blockUnder('lint', 'Lint plugin').replace(
    'projectService: true',
    readFileSync('docs/lint.md', 'utf8').match(/`(projectService: .*tsgo.*?)`/)[1],
  )
