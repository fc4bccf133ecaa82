import { cpus } from 'node:os'
import { runOnMajor } from '../scripts/effect-major.js'

console.log(`Node ${process.version}, ${cpus()[0].model}, ${cpus().length} cores\n`)
for (const libraries of ['two', 'all']) {
  console.log(`With ${libraries} libraries in the process`)
  process.env.LIBRARIES = libraries
  for (const file of ['converters.js', 'chain.js']) runOnMajor(4, new URL(file, import.meta.url))
}
runOnMajor(4, new URL('wrappers.js', import.meta.url))
for (const file of ['effect.js', 'carry.js'])
  for (const major of [3, 4]) runOnMajor(major, new URL(file, import.meta.url))
