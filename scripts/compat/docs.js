// Code from the docs, so that what runs here is what a user would copy.
import { readFileSync } from 'node:fs'

/** The blocks of a page that begin with a path in a comment, as `[path, code]`. */
export const filesOn = (page) =>
  Array.from(
    readFileSync(`docs/${page}.md`, 'utf8').matchAll(
      /^```\w[\w ]*\n(\/\/ (\S+\.tsx?)\n.*?)^```/gms,
    ),
    ([, code, path]) => [path, code],
  )

/** The first code block under a heading of a page, or the first one in a language. */
export function blockUnder(page, heading, language = '\\w') {
  const text = readFileSync(`docs/${page}.md`, 'utf8')
  const [, section] = text.split(`# ${heading}\n`)
  if (!section) throw new Error(`docs/${page}.md has no heading "${heading}"`)
  return section.match(new RegExp('^```' + language + '[\\w ]*\n(.*?)^```', 'ms'))[1]
}

/** The documented ESLint config, with the page's setting for TypeScript 7. */
export const tsgoLintConfig = () =>
  blockUnder('lint', 'Lint plugin').replace(
    'projectService: true',
    readFileSync('docs/lint.md', 'utf8').match(/`(projectService: .*tsgo.*?)`/)[1],
  )
