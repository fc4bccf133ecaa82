// The project's Vitest config, with only the tests that `library-runner.js` runs.
import base from '../vitest.config.ts'
import { suitesOf } from './bundle.js'

const projects = base.test.projects.map((project) => {
  const include = suitesOf(project.test.name === 'effect3' ? 3 : 4)
  return { ...project, test: { ...project.test, include, testTimeout: 15_000 } }
})

export default { test: { projects } }
