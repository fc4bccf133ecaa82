// What a release of Effect does to the bridge if it renames something private.
import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { node } from './setup.js'

const CACHES = /\bcached(Context|Runtime)\b/g
const FIBER_KEY = /(currentFiber(?:TypeId|URI)\d* = ")/

export function runWithPrivateNamesChanged(consumer) {
  const run = (fixture, name, replacement) => {
    const script = consumer.scriptFor(fixture, { packages: 'bundle', platform: 'node' })
    const [before, after] = [readFileSync(consumer.path(script), 'utf8'), `renamed-${script}`]
    assert.match(before, name)
    // Only Effect's part of the bundle, in which a comment names each file.
    const files = before.split(/^(?=\/\/ node_modules\/)/m)
    const rename = (code) =>
      code.startsWith('// node_modules/effect/') ? code.replace(name, replacement) : code
    writeFileSync(consumer.path(after), files.map(rename).join(''))
    consumer.run(node, after)
  }
  run('carry', CACHES, 'built$1')
  run('effect', FIBER_KEY, '$1moved/')
  assert.throws(() => run('carry', FIBER_KEY, '$1moved/'), /Install Effect 3\.10/)
  if (!consumer.versions.includes('effect 3')) return
  for (const name of [/\brefreshRefCache\b/g, /\bdrainQueueOnCurrentThread\b/g])
    assert.throws(() => run('carry', name, 'moved'), /cannot keep requests apart/)
}
