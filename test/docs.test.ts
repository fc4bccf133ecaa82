// The docs are read from the installed package too, so each link must lead to a file that is shipped.
import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { headingsOn, pagesIn, tokensOn } from './support/pages.js'

const pages = pagesIn('.')

const anchorsOf = (page) =>
  headingsOn(page).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

const manifest = JSON.parse(readFileSync('package.json'))

test('the docs and the changelog are shipped', () => {
  expect(manifest.files).toEqual(expect.arrayContaining(['docs', 'CHANGELOG.md']))
})

test("the changelog begins with the package's version, and every tarball in the docs has it", () => {
  expect(headingsOn('CHANGELOG.md')[1]).toBe(manifest.version)
  const tarballs = pages.flatMap((page) => readFileSync(page, 'utf8').match(/[\w.-]+\.tgz/g) ?? [])
  expect(new Set(tarballs)).toEqual(new Set([`result-bridge-${manifest.version}.tgz`]))
})

test('the guide shows the test helper that the example runs', () => {
  const code = readFileSync('examples/migration/outcome-of.ts', 'utf8')
  expect(readFileSync('docs/guides/testing.md', 'utf8')).toContain(code)
})

test.each(pages)('each link of %s leads to a page, and to a heading on it', (page) => {
  const links = tokensOn(page, 'link').map(({ href }) => href)
  const dead = links.filter((link) => {
    const [file, anchor] = link.split(/#(.*)/)
    const target = file ? join(dirname(page), file) : page
    return !pages.includes(target) || (anchor && !anchorsOf(target).includes(anchor))
  })
  expect(dead).toEqual([])
})
