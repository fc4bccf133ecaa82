const budget = (name, entry, limit) => ({
  name,
  path: `dist/${entry}.js`,
  import: `{ ${name} }`,
  gzip: true,
  limit,
})

// Peers are left out, since size-limit reads them from package.json.
export default [
  budget('safeRet', 'index', '3500 B'),
  budget('toNeverthrow', 'neverthrow', '3500 B'),
  budget('all', 'chain', '3900 B'),
  budget('toEffect', 'effect', '5200 B'),
  budget('wrapEffect, wrapAwaitly', 'effect', '5500 B'),
]
