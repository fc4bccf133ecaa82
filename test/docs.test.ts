// The docs are read from the installed package too, so each link must lead to a file that is shipped.
import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { pages } from './support/pages.js'

const read = (path) => readFileSync(path, 'utf8').replace(/^```.*?^```/gms, '')

const anchorsOf = (page) =>
  Array.from(read(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

test('the docs are shipped', () => {
  expect(JSON.parse(readFileSync('package.json')).files).toContain('docs')
})

test('the guide shows the test helper that the example runs', () => {
  const code = readFileSync('examples/migration/outcome-of.ts', 'utf8')
  expect(readFileSync('docs/guides/testing.md', 'utf8')).toContain(code)
})

test.each(pages)('each link of %s leads to a page, and to a heading on it', (page) => {
  const links = Array.from(read(page).matchAll(/\]\((.*?)\)/g), ([, link]) => link)
  const dead = links.filter((link) => {
    const [file, anchor] = link.split('#')
    const target = file ? join(dirname(page), file) : page
    return !pages.includes(target) || (anchor && !anchorsOf(target).includes(anchor))
  })
  expect(dead).toEqual([])
})
