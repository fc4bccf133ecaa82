// Makes `effect` resolve to one major, and `other-effect` to the other, for the built package too.
import { execFileSync } from 'node:child_process'
import { register } from 'node:module'
import { fileURLToPath } from 'node:url'
import { isMainThread } from 'node:worker_threads'

const [effect, other] =
  process.env.EFFECT_MAJOR === '3' ? ['effect3', 'effect'] : ['effect', 'effect3']

/** Node's resolve hook. */
export function resolve(specifier, context, next) {
  if (context.parentURL?.includes('/node_modules/')) return next(specifier, context)
  const aliased =
    specifier === 'other-effect' ? other : specifier.replace(/^effect(?=$|\/)/, effect)
  return next(aliased, context)
}

if (isMainThread && process.env.EFFECT_MAJOR) register(import.meta.url)

/** Runs a script in a process of its own, on one major. */
export function runOnMajor(major, script) {
  // Pretenuring strikes one array or object literal at random, and makes it twenty times slower.
  const flags = ['--expose-gc', '--no-allocation-site-pretenuring', '--import', import.meta.url]
  execFileSync(process.execPath, [...flags, fileURLToPath(script)], {
    env: { ...process.env, EFFECT_MAJOR: String(major) },
    stdio: 'inherit',
  })
}
