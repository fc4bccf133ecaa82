// The project's Vitest config, without the tests that read `src/` as text, which Stryker rewrites.
import base from '../vitest.config.ts'

const exclude = ['test/compiled/**', 'test/troubleshooting.test.ts']
const projects = base.test.projects.map((each) => ({ ...each, test: { ...each.test, exclude } }))

export default { test: { projects } }
