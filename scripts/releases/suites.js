// Each suite runs one part of a release against today's build. It gives how many cases it ran, and
// its failures as [name, detail].
import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import ts from 'typescript'
import { edit } from './checkout.js'

const node = (cwd, ...args) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' })

export function runTimeTests({ dir }, ...filters) {
  const flags = ['--no-isolate', '--reporter=json', '--outputFile=report.json', '--reporter=dot']
  // No test is timed, and the machine may be busy with other checks.
  flags.push('--testTimeout=120000')
  // `typeTests` compiles the same files, and names each line that fails.
  flags.push('--exclude=test/compiled/type-tests.test.ts')
  const { stderr } = node(dir, 'node_modules/vitest/vitest.mjs', 'run', ...flags, ...filters)
  const report = JSON.parse(readFileSync(join(dir, 'report.json')))
  const failures = report.testResults.flatMap(({ name, message, assertionResults }) => [
    ...(message ? [[relative(dir, name), message]] : []),
    ...assertionResults
      .filter(({ status }) => status === 'failed')
      .map((test) => [`${relative(dir, name)}: ${test.fullName}`, test.failureMessages[0]]),
  ])
  // The JSON report leaves these out.
  if (stderr.includes('Unhandled Errors')) failures.push(['unhandled errors', stderr])
  return { ran: report.numTotalTests, failures }
}

function nameOf({ file, start, code }, dir) {
  if (!file) return 'the compiler options'
  const UNUSED_EXPECT_ERROR = 2578
  const line = file.getLineAndCharacterOfPosition(start).line + Number(code === UNUSED_EXPECT_ERROR)
  const accepted = code === UNUSED_EXPECT_ERROR ? 'refuses ' : ''
  return `${relative(dir, file.fileName)}: ${accepted}${file.text.split('\n')[line].trim()}`
}

const TYPE_PROJECTS = [
  'type-tests/tsconfig.json',
  'type-tests/tsconfig.effect3.json',
  'examples/tsconfig.json',
]

export function typeTests({ dir }, projects = TYPE_PROJECTS) {
  const configs = projects.map((each) =>
    ts.getParsedCommandLineOfConfigFile(join(dir, each), {}, ts.sys),
  )
  const failures = configs
    .flatMap((config) =>
      ts.getPreEmitDiagnostics(ts.createProgram(config.fileNames, config.options)),
    )
    .map((each) => [nameOf(each, dir), ts.flattenDiagnosticMessageText(each.messageText, '\n')])
  return { ran: configs.flatMap(({ fileNames }) => fileNames).length, failures }
}

export function docExamples({ dir }) {
  // The release wants every export in its own reference, which later exports are not. The first one
  // checks that in its last step, and later ones with their hovers.
  edit(join(dir, 'scripts/check-docs.js'), (text) =>
    text.includes('hoverBlocks')
      ? text.replace('...hoverBlocks()', '')
      : text.split('const checker =')[0],
  )
  const { status, stderr } = node(dir, 'scripts/check-docs.js')
  const ran = readdirSync(join(dir, '.scratch/docs')).filter((file) => file.endsWith('.ts')).length
  return { ran, failures: status === 0 ? [] : [['the doc examples', stderr]] }
}
