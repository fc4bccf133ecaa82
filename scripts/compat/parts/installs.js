import assert from 'node:assert/strict'
import { cpSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { buildSync } from 'esbuild'
import { Consumer, exec, install, npm, project } from '../consumer.js'
import { bun, pnpm, yarn, YARN } from '../managers.js'
import { check, node, root, tarball, tool, tsc } from '../setup.js'

for (const [name, add, ...runner] of [
  ['pnpm', pnpm, node],
  ['Yarn', yarn('node-modules'), node],
  ["Yarn Plug'n'Play", yarn('pnp'), node, YARN, 'node'],
  ['Bun', bun, tool('.bin/bun')],
]) {
  await check(`an install with ${name}`, () => {
    // Plug'n'Play cannot `require` a library that is ESM only.
    const consumer = new Consumer(tarball, ['neverthrow@8', 'effect@3', 'fp-ts@2'], add)
    consumer.run(...runner, 'main.js')
    consumer.run(...runner, 'main.cjs')
  })
}

await check('an install from a git URL, of the last commit', () => {
  const consumer = new Consumer(`git+${pathToFileURL(root)}`, ['neverthrow'])
  consumer.run(node, 'main.js')
  consumer.run(node, 'main.cjs')
  consumer.typeCheck(tsc('7'), 'nodenext')
})

for (const [library, failed] of [
  ['true-myth@7', "(await import('true-myth/result')).err('A')"],
  ['ts-results-es@4', "(await import('ts-results-es')).Err('A')"],
  ['neverthrow@5', "(await import('neverthrow')).err('A')"],
  ['effect@2', "(await import('effect')).Exit.fail('A')"],
  ['effect@4.0.0-rc.118', "(await import('effect')).Exit.fail('A')"],
]) {
  await check(`it installs beside ${library}, and reads it`, () => {
    const dir = install('--save-exact', library)
    npm(dir, tarball)
    const script = `import { safeRet } from 'result-bridge'; console.log(safeRet(${failed}))`
    assert.equal(exec(dir, node, '--input-type=module', '-e', script), "[ 'A', undefined ]\n")
  })
}

await check('a workspace on neverthrow 6 and 8', () => {
  const dir = project({ workspaces: ['old', 'new'], dependencies: { neverthrow: '8' } })
  for (const [name, neverthrow] of [
    ['old', '6'],
    ['new', '8'],
  ]) {
    const dependencies = { neverthrow, 'result-bridge': `file:${tarball}` }
    mkdirSync(join(dir, name))
    writeFileSync(
      join(dir, name, 'package.json'),
      JSON.stringify({ name, type: 'module', dependencies }),
    )
    cpSync(new URL('../fixtures/workspace.ts', import.meta.url), join(dir, name, 'main.ts'))
    buildSync({ entryPoints: [join(dir, name, 'main.ts')], outdir: join(dir, name) })
  }
  npm(dir)
  const flags = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext']
  exec(dir, node, tsc('7'), ...flags, 'old/main.ts', 'new/main.ts')
  const ownClassesIn = (name) => JSON.parse(exec(dir, node, `${name}/main.js`))
  assert.deepEqual(ownClassesIn('old'), { toNeverthrow: [false, false], toOwn: [true, true] })
  assert.deepEqual(ownClassesIn('new'), { toNeverthrow: [true, true], toOwn: [true, true] })
})
