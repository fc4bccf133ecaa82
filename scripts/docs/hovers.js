// The TSDoc of an export is the one source of its description and example. This copies both from the
// built package into the marked places of the reference.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { format, resolveConfig } from 'prettier'
import ts from 'typescript'
import { tokensIn } from '../../test/support/pages.js'
import { options } from './compiler-options.js'

export const REFERENCE = 'docs/reference.md'
const MARKED = /(<!-- hover of (.*?) -->\n).*?(<!-- end of hover -->)/gs

const isLink = ({ kind }) => kind === 'link'
const textOf = (parts) => ts.displayPartsToString(parts)

/** An example leaves out the import of its own function, which the reference needs. */
function withImport(example, name, entryPoint) {
  const [block] = tokensIn(example, 'code')
  if (!block) return example
  const sameEntryPoint = new RegExp(`^import { (.*) } from '${entryPoint}'\n`, 'm')
  const others = block.text.match(sameEntryPoint)?.[1].split(', ') ?? []
  const line = `import { ${[...others, name].sort().join(', ')} } from '${entryPoint}'\n`
  const code = block.text.replace(sameEntryPoint, '').replace(/^(?:import .*\n)*/, `$&${line}\n`)
  return example.replace(block.text, () => code)
}

function markdownOf(name, entryPoint, symbol, checker) {
  const tag = (wanted) =>
    textOf(symbol.getJsDocTags(checker).find((each) => each.name === wanted)?.text)
  // An overloaded function has a comment for each overload, and the first is the main one.
  const [description] = symbol.getDocumentationComment(checker)
  assert(
    !symbol.getDocumentationComment(checker).some(isLink),
    `${name}: write links as plain text`,
  )
  const outcomes = [
    tag('returns') && `- **Returns:** ${tag('returns')}`,
    tag('throws') && `- **Throws:** ${tag('throws')}`,
  ]
  const isValue = symbol.flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Variable)
  assert(!isValue || tag('example').includes(name), `${name} has no @example that uses it`)
  const example = withImport(tag('example'), name, entryPoint)
  return [description.text, outcomes.join('\n'), example].join('\n\n')
}

/** The hover of each export that users write by hand, under a key such as "wrap in result-bridge". */
function readHovers() {
  const { name: root, exports } = JSON.parse(readFileSync('package.json'))
  const entries = Object.entries(exports).filter(([, entry]) => entry.import)
  const files = entries.map(([, entry]) => entry.import.types)
  const program = ts.createProgram(files, options)
  const checker = program.getTypeChecker()

  const hovers = new Map()
  for (const [path, entry] of entries) {
    const entryPoint = root + path.slice(1)
    const module = checker.getSymbolAtLocation(program.getSourceFile(entry.import.types))
    for (const exported of checker.getExportsOfModule(module)) {
      const { name, flags } = exported
      const symbol = flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
      assert(symbol.getDocumentationComment(checker).length, `${name} has no TSDoc`)
      const isInferred = symbol.getJsDocTags(checker).some((tag) => tag.name === 'inferred')
      if (!isInferred && path !== './inferred' && name !== 'default')
        hovers.set(`${name} in ${entryPoint}`, markdownOf(name, entryPoint, symbol, checker))
    }
  }
  return hovers
}

/** The text that the reference should have. */
export async function referenceWithHovers() {
  const hovers = readHovers()
  const text = readFileSync(REFERENCE, 'utf8').replace(MARKED, (_, start, key, end) => {
    const hover = hovers.get(key)
    assert(hovers.delete(key), `The reference has an unknown or repeated export: ${key}`)
    return `${start}\n${hover}\n\n${end}`
  })
  assert(!hovers.size, `The reference lacks: ${[...hovers.keys()].join(', ')}`)
  return format(text, { ...(await resolveConfig(REFERENCE)), filepath: REFERENCE })
}
