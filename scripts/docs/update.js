import { writeFileSync } from 'node:fs'
import { REFERENCE, referenceWithHovers } from './hovers.js'

writeFileSync(REFERENCE, await referenceWithHovers())
