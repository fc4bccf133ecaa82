const budget = (name, entry, limit) => ({
  name,
  path: `dist/${entry}.js`,
  import: `{ ${name} }`,
  gzip: true,
  limit,
})

// Peers are left out, since size-limit reads them from package.json.
export default [
  budget('safeRet', 'index', '3700 B'),
  budget('toNeverthrow', 'neverthrow', '3700 B'),
  budget('all', 'chain', '4100 B'),
  budget('toEffect', 'effect', '5850 B'),
  budget('wrapEffect, wrapAwaitly', 'effect', '6350 B'),
]
