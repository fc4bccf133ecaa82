// awaitly's shape is the plain one, and has outlasted its entry points, so nothing is imported.
export { fromWorkflow } from './from-workflow.js'
export { toAwaitly } from './to-awaitly.js'
