// A user searches the troubleshooting page for a message, so the page must have each one as it is given.
import { readdirSync, readFileSync } from 'node:fs'
import bridge from 'result-bridge/eslint'
import ts from 'typescript'
import { expect, test } from 'vitest'

/** Strings that have several words, but are no message, or only name an argument in one. */
const NO_MESSAGE = /^OpenTelemetry |\[wrapped by |^[\w…]*'s (\w+ )?(argument|work)$/

/** A string has one part, and a template has one on each side of every `${…}`. */
function partsOf(node) {
  if (ts.isStringLiteralLike(node)) return [node.text]
  const { head, templateSpans } = node
  return templateSpans
    ? [head, ...templateSpans.map(({ literal }) => literal)].map(({ text }) => text)
    : []
}

const stringsIn = (node) => [partsOf(node), ...node.getChildren().flatMap(stringsIn)]

const strings = readdirSync('src', { recursive: true })
  .filter((file) => file.endsWith('.ts') && !file.startsWith('eslint'))
  .map((file) => ts.createSourceFile(file, readFileSync(`src/${file}`, 'utf8'), 99, true))
  .flatMap(stringsIn)
  .filter((parts) => parts.length)

/** A text with three words or more, where a `${…}` counts as a word. */
const isMessage = (text) =>
  text.match(/\S*[a-z]{2}\S*|…/gi)?.length >= 3 && text.includes(' ') && !NO_MESSAGE.test(text)

const messageParts = strings
  .filter((parts) => isMessage(parts.join('…')))
  .flat()
  .map((text) => text.trim())
  .filter((text) => /[a-z]{2}/i.test(text))

/** A message whose id begins with "use" is the label of a suggestion. */
const lintReports = Object.values(bridge.rules)
  .flatMap(({ meta }) => Object.entries(meta.messages))
  .filter(([id]) => !id.startsWith('use'))
  .map(([, message]) => message.split(/(?<=\.) /)[0].replace(/{{\w+}}/g, '…'))

const page = readFileSync('docs/troubleshooting.md', 'utf8')
const quotesOf = (kinds) =>
  Array.from(page.matchAll(new RegExp(`^- (?:${kinds}): \`(.*)\`$`, 'gm')), ([, quote]) => quote)
const quotes = quotesOf('Compiler|Thrown|Returned|Logged')

test('the page has every message and compile hint of the library', () => {
  expect(messageParts.length).toBeGreaterThan(100)
  expect(messageParts.filter((part) => !quotes.some((quote) => quote.includes(part)))).toEqual([])
})

test('the page has no message that the library does not give', () => {
  const isGiven = (quote) => {
    const longestFirst = strings
      .flat()
      .map((text) => text.trim())
      .filter((text) => text.length > 2)
      .sort((a, b) => b.length - a.length)
    const rest = longestFirst.reduce((text, part) => text.replace(part, ''), quote)
    return !/[a-z]{3}/i.test(rest)
  }
  // This hint is the name of a type.
  expect(quotes.filter((quote) => !isGiven(quote))).toEqual(['AnnotateTheParameterOfThisCallback'])
})

test('the page has the first sentence of every lint report, and no other', () => {
  expect(new Set(quotesOf('Lint'))).toEqual(new Set(lintReports))
})
