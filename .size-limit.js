const budget = (name, entry, limit) => ({
  name,
  path: `dist/${entry}.js`,
  import: `{ ${name} }`,
  gzip: true,
  limit,
})

// Peers are left out, since size-limit reads them from package.json.
export default [
  budget('safeRet', 'index', '2800 B'),
  budget('toNeverthrow', 'neverthrow', '2800 B'),
  budget('wrapEffect, wrapAwaitly', 'effect', '4600 B'),
]
