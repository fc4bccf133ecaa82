// Runs each program all in Effect and then mixed, and reports those that differ.
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises'
import { isDeepStrictEqual } from 'node:util'
import { install } from '@sinonjs/fake-timers'
import { Cause, Effect, Exit } from 'effect'
import { mixed } from './join.js'
import { applyLimits, HIDDEN_ERROR } from './limits.js'
import { allInEffect, isInterruption } from './oracle.js'
import { describeProgram, nodesOf, programsOf } from './programs.js'
import { io, newRun } from './run.js'

/** Taken now, because the fake clock replaces the one in `node:timers/promises` too. */
const realSleep = sleep

/** Lets everything that is due go as far as it can. Effect and the bridge need a few real turns for that. */
async function settle(clock) {
  let before
  do {
    before = io.finished
    for (let round = 0; round < 2; round++) {
      await realSleep(1)
      for (let turn = 0; turn < 10; turn++) await nextTurn(clock.tick(0))
    }
  } while (io.pending || io.finished !== before)
}

function outcomeOf(exit) {
  if (!exit) return 'never ended'
  if (Exit.isSuccess(exit)) return { value: exit.value }
  if (isInterruption(exit.cause)) return 'interrupted'
  if (!(Cause.hasDies ?? Cause.isDie)(exit.cause)) return { error: Cause.squash(exit.cause)?.type }
  // The bridge puts several bugs into one `AggregateError`, whose message names them.
  return { defect: [...new Set(Cause.pretty(exit.cause).match(/BUG \d+/g))].sort() }
}

/** The programs run at once, on one clock. So a call that joins another program's transaction shows. */
async function runAll(programs, build, database) {
  const clock = install({
    toFake: ['setTimeout', 'clearTimeout', 'Date'],
    shouldClearNativeTimers: true,
  })
  const runs = programs.map(() => newRun(database))
  try {
    for (const [index, run] of runs.entries())
      void Effect.runPromiseExit(build(programs[index], run)).then((exit) => (run.exit = exit))
    for (await settle(clock); clock.countTimers(); await settle(clock)) clock.next()
  } finally {
    clock.uninstall()
  }
  const rows = await database.takeRows()
  return runs.map(({ id, exit, charges, hasTie, isStoppedInCleanUp }) => ({
    hasTie,
    isStoppedInCleanUp,
    seen: {
      outcome: outcomeOf(exit),
      rows: rows
        .filter(({ run }) => run === id)
        .map(({ node }) => node)
        .sort(),
      charges,
    },
  }))
}

/** Compares `count` programs, `batchSize` at a time. */
export async function comparePrograms({ count, batchSize, database }) {
  const report = { programs: 0, nodes: 0, outcomes: {}, limits: {}, differences: [] }
  const tally = (counts, name) => (counts[name] = (counts[name] ?? 0) + 1)
  for (let seed = 0; report.programs < count; seed++) {
    const generated = programsOf(seed, batchSize)
    const cases = []
    for (const [index, oracle] of (await runAll(generated, allInEffect, database)).entries()) {
      if (oracle.hasTie || report.programs + cases.length === count) continue
      if (oracle.isStoppedInCleanUp) tally(report.limits, HIDDEN_ERROR)
      else cases.push({ program: generated[index], expected: oracle.seen })
    }
    const programs = cases.map(({ program }) => program)
    for (const program of programs) applyLimits(program, (name) => tally(report.limits, name))
    const actual = await runAll(programs, mixed, database)
    for (const [index, { program, expected }] of cases.entries()) {
      report.programs++
      report.nodes += nodesOf(program).length
      tally(report.outcomes, Object.keys(expected.outcome)[0])
      const { seen } = actual[index]
      if (!isDeepStrictEqual(seen, expected))
        report.differences.push({ program: describeProgram(program), expected, seen })
    }
  }
  return report
}
