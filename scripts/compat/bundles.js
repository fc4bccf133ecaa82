// What a consumer's bundler makes of the package.
import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { build } from 'esbuild'
import { exec, install, PASSED } from './consumer.js'

/** Bundles with esbuild and webpack, which must not warn, and runs what is left after shaking. */
export async function bundleAndRun(consumer, tools) {
  consumer.bundle({ entryPoints: ['main.js'], outfile: 'esbuild.js', minify: true })
  consumer.run(process.execPath, 'esbuild.js')

  const webpack = promisify(createRequire(`${tools}/`)('webpack'))
  const stats = await webpack({
    mode: 'production',
    entry: consumer.path('main.js'),
    output: { path: consumer.dir, filename: 'webpack.js' },
    optimization: { minimize: false },
    performance: false,
  })
  assert.equal(stats.toString('errors-warnings'), 'webpack compiled successfully')
  consumer.run(process.execPath, 'webpack.js')
}

const manifestIn = (consumer) =>
  JSON.parse(readFileSync(consumer.path('node_modules/result-bridge/package.json')))

/** Each entry point imports its own library and nothing else, but for the one built-in of `/effect/carry`. */
export function entriesStayApart(consumer) {
  const manifest = manifestIn(consumer)
  const entries = Object.values(manifest.exports).filter((entry) => entry.import)
  for (const file of entries.flatMap((entry) => [entry.import.default, entry.require.default])) {
    const { metafile } = consumer.bundle({
      entryPoints: [`./node_modules/result-bridge/${file}`],
      packages: 'external',
      metafile: true,
      write: false,
    })
    const library = file.match(/dist\/([\w-]+)/)[1]
    const imports = Object.values(metafile.inputs).flatMap((input) => input.imports)
    for (const { path } of imports.filter((each) => each.external)) {
      if (file.includes('effect/carry') && path === 'node:async_hooks') continue
      assert(
        library in manifest.peerDependencies && path.split('/')[0] === library,
        `${file}: ${path}`,
      )
      assert.notEqual(path, 'effect', 'Effect is imported by subpath')
    }
  }
}

/** Bundles the entry points as Metro would compile them, and runs the fixtures on that code. */
export async function runAsReactNative(consumer) {
  const tools = install('@babel/core@7', '@babel/runtime@7', '@react-native/babel-preset@0.86')
  const require = createRequire(`${tools}/`)
  const babelOptions = {
    presets: [[require('@react-native/babel-preset'), { disableImportExportTransform: true }]],
    configFile: false,
    babelrc: false,
  }
  const compiled = new Set()
  const preset = {
    name: 'react-native',
    setup: ({ onLoad }) =>
      onLoad({ filter: /result-bridge.dist.*js$/ }, async ({ path }) => {
        compiled.add(path)
        const { code } = await require('@babel/core').transformFileAsync(path, babelOptions)
        return { contents: code }
      }),
  }
  const options = {
    absWorkingDir: consumer.dir,
    bundle: true,
    plugins: [preset],
    logLevel: 'error',
  }
  const nodePaths = [`${tools}/node_modules`]

  // `/effect/carry` needs a Node built-in, and the lint plugin runs in Node.
  const files = Object.entries(manifestIn(consumer).exports)
    .filter(([name, entry]) => entry.import && !['./effect/carry', './eslint'].includes(name))
    .flatMap(([, entry]) => [entry.import.default, entry.require.default])
    .map((file) => consumer.path(`node_modules/result-bridge/${file}`))
  await build({
    ...options,
    entryPoints: files,
    packages: 'external',
    outdir: 'native',
    entryNames: '[name]-[hash]',
    write: false,
  })
  assert.deepEqual(
    files.filter((file) => !compiled.has(file)),
    [],
  )

  await build({ ...options, nodePaths, entryPoints: ['main.js'], outfile: 'native.js' })
  consumer.run(process.execPath, 'native.js')
}

export function runInChromium(consumer) {
  consumer.bundle({ entryPoints: ['main.js'], outfile: 'browser.js', platform: 'browser' })
  const page = `<body><script>console.log = (text) => document.body.append(text)</script>
    <script src="browser.js"></script>`
  writeFileSync(consumer.path('index.html'), page)
  const flags = [
    ...['--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-sync'],
    ...['--disable-background-networking', '--disable-component-update'],
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ...[`--user-data-dir=${consumer.path('profile')}`, '--virtual-time-budget=5000', '--dump-dom'],
  ]
  const url = pathToFileURL(consumer.path('index.html')).href
  assert.match(
    exec(consumer.dir, process.env.CHROMIUM ?? 'chromium', ...flags, url),
    new RegExp(PASSED),
  )
}
