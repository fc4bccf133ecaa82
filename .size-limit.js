const budget = (name, entry, limit) => ({
  name,
  path: `dist/${entry}.js`,
  import: `{ ${name} }`,
  gzip: true,
  limit,
})

// Peers are left out, since size-limit reads them from package.json.
export default [
  budget('safeRet', 'index', '3000 B'),
  budget('toNeverthrow', 'neverthrow', '3000 B'),
  budget('wrapEffect, wrapAwaitly', 'effect', '5000 B'),
]
