const budget = (name, entry, limit) => ({
  name,
  path: `dist/${entry}.js`,
  import: `{ ${name} }`,
  gzip: true,
  limit,
})

// Peers are left out, since size-limit reads them from package.json.
export default [
  budget('safeRet', 'index', '3880 B'),
  budget('toNeverthrow', 'neverthrow', '3850 B'),
  budget('all', 'chain', '4250 B'),
  budget('toEffect', 'effect', '7800 B'),
  budget('wrapEffect, wrapAwaitly', 'effect', '8000 B'),
]
