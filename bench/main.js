import { cpus } from 'node:os'
import { runOnMajor } from '../scripts/effect-major.js'

console.log(`Node ${process.version}, ${cpus()[0].model}, ${cpus().length} cores\n`)
runOnMajor(4, new URL('converters.js', import.meta.url))
runOnMajor(4, new URL('chain.js', import.meta.url))
runOnMajor(4, new URL('lifters.js', import.meta.url))
for (const major of [3, 4]) runOnMajor(major, new URL('effect.js', import.meta.url))
