// Where today's build differs from a release on purpose. No test is waived: an exception edits the
// release's own test to say what is now expected, and that test must then pass. An edit is
// `[file, before, after]`, and one that finds nothing to change fails the check.
//
// Only these reasons hold:
// - Reworded: a message gives better advice. For one that only has other words, see `reworded.js`.
// - Now accepted: what was refused is read, or compiles.
// - Restored: a refusal that broke an earlier release is gone, even where it had caught a mistake.
// - Corrected: the old result was wrong for its user.
// - Timing: the test itself depended on the speed of the machine.
// - Lint: a rule has gained or lost a report, or the plugin has gained a rule.
import { appended, nowReportedBy, nowTyped } from './edits.js'

const [FIRST, SECOND, THIRD, FOURTH] = ['19949ca', 'ddbb0fa', 'c4224df', '22107f9']

const SHAPES = 'test/core/shapes.test.ts'
const CLASSES = 'test/core/classes.test.ts'
const MISTAKES = 'test/support/mistake-table.js'
const VIA_THROW = 'test/via-throw.test.ts'
const LINT = 'test/support/lint.js'
const PLUGIN = 'test/eslint/plugin.test.ts'
const CONFORMANCE = 'test/eslint/conformance.test.ts'
const ruleTests = (rule) => `test/eslint/rules/no-${rule}-result.test.ts`

const FLAT_REPLY = 'declare const f: () => { data: 1 | null; error: 2 | null }; f()'
const BARE_FLAG = 'declare const f: () => Promise<{ success: boolean }>; await f()'
const RUN_BURIED =
  'await Effect.runPromise(Effect.succeed(1).pipe(Effect.flatMap(() => Effect.promise(() => legacy(id)))))'

const NEW_MESSAGES = {
  'no-buried-result': ['reply', 'replyInAttempt'],
  'no-falsy-error-check': ['goOrder', 'nullCheck', 'useErrorFirst'],
  'no-ignored-result': ['givenToPromise'],
  'no-serialized-result': ['streams'],
  'no-started-effect': ['noSignal', 'noSignalInMethods'],
  'no-unthrown-failure': ['commitsInMethod'],
}

// prettier-ignore
export const exceptions = [
  {
    reason: 'Reworded: the advice for a function is a whole sentence.',
    releases: [FIRST, SECOND],
    edits: [[SHAPES, 'Call it, or wrap it', 'Call the function first, or give it to wrap']],
  },
  {
    reason: 'Reworded: these messages are whole sentences, with a remedy.',
    releases: [SECOND],
    edits: [
      [MISTAKES, "'Call it, or wrap it'", "'Call the function first, or give it to wrap'"],
      ['test/throwing.test.ts', "toBe('The Effect was interrupted')", "toBe('The Effect was interrupted. To get a failure instead, pass onInterrupt where it is run.')"],
    ],
  },
  {
    reason: 'Reworded: the form to send is toSuccessData.',
    releases: [FIRST, SECOND, THIRD],
    edits: [[SHAPES, /(JSON:|was a class,) use toPlain before sending/g, 'or send a result with toSuccessData']],
  },
  {
    reason: 'Reworded: the form to send is toSuccessData, also in the edit that the lint rule suggests.',
    releases: [SECOND, THIRD],
    edits: [
      [MISTAKES, "'use toPlain before sending'", "'or send a result with toSuccessData'"],
      [LINT, "import { toNeverthrow } from", "import { toSuccessData } from 'result-bridge/custom'\nimport { toNeverthrow } from"],
      [ruleTests('serialized'), 'const BRIDGE = "', `const BRIDGE = "import { toSuccessData } from 'result-bridge/custom'\\n`],
      [ruleTests('serialized'), /'useToPlain'/g, "'useToSuccessData'"],
      [ruleTests('serialized'), "code.replace('«', 'toPlain(')", "code.replace('«', 'toSuccessData(')"],
      [ruleTests('serialized'), "{ toPlain } from 'result-bridge'\\n${APP}export const act = async () => toPlain(", "{ toSuccessData } from 'result-bridge/custom'\\n${APP}export const act = async () => toSuccessData("],
    ],
  },
  {
    reason: "Reworded: the form to send is toSuccessData, in the lint rule's messages.",
    releases: [THIRD],
    edits: [[PLUGIN, "sent: 'toPlain', holds: 'toPlain', action: 'asPromise(toPlain)'", "sent: 'toSuccessData', holds: 'toSuccessData', action: 'asPromise(toSuccessData)'"]],
  },
  {
    reason: "Reworded: what is no Error is named in asError's words.",
    releases: [SECOND, THIRD],
    edits: [
      ['test/adapters/effect/cause.test.ts', 'died: boom, object {code}, x', 'died: Error: boom, 1, x'],
      ['test/throwing.test.ts', 'Something other than an Error was thrown: object', 'object'],
    ],
  },
  {
    reason: 'Reworded: the advice to use viaThrow for async work committed a failed transaction on a sync driver.',
    releases: [THIRD],
    edits: [
      [MISTAKES, "'work is async: use viaThrow', 'work is async. Use viaThrow'", "'await what it needs beforehand', 'await what it needs beforehand'"],
      [VIA_THROW, 'work is async. Use viaThrow, with an async host.', 'work is async. A sync host would commit before it ends, so await what it needs beforehand, and make it sync.'],
    ],
  },
  {
    reason: 'Reworded: the message for an async layer names the runtime, and says how to build it.',
    releases: [FIRST, SECOND, THIRD, FOURTH],
    edits: [['test/adapters/effect/from-effect.test.ts', "{ runtime })).toThrow('Run it with fromEffect')", "{ runtime })).toThrow('The runtime has an async layer')"]],
  },

  {
    reason: 'Now accepted: a flag of the type boolean decides the side.',
    releases: [FIRST],
    edits: [
      nowTyped('type-tests/core/refusals.ts', 'toPlain(the<{ ok: boolean; value: 1 }>())', '1, undefined'),
      nowTyped('type-tests/core/refusals.ts', 'toPlain(the<{ success: boolean; data?: 1; error?: 2 }>())', '1 | undefined, 2 | undefined'),
    ],
  },
  {
    reason: 'Now accepted: the second release compiled these, and a lone Ok has the same type.',
    releases: [THIRD],
    edits: [
      nowTyped('type-tests/core/classes.ts', "toPlain(the<Vague<number> | Vague<'A'>>())", "number | 'A', never"),
      nowTyped('type-tests/core/classes.ts', "toPlain(the<Vague<number | 'A'>>())", "number | 'A', never"),
    ],
  },
  {
    reason: 'Restored: a failed class with something in value fails with that, even if it is only a default.',
    releases: [FOURTH],
    edits: [
      ['test/core/envelope.test.ts', "expect(() => toPlain({ isOk, value: 'A', message: 'B' })).toThrow(NotAResultError)", "expect(toPlain({ isOk, value: 'A', message: 'B' })).toStrictEqual(failed('A'))"],
      [CLASSES, "    expect(() => toPlain(source)).toThrow(/read it with defineShape/)", `
        if (filler === 0 && !('error' in fields)) expect(toPlain(source)).toStrictEqual(failed(0))
        else expect(() => toPlain(source)).toThrow(/read it with defineShape/)`],
      ['test/compiled/hand-written.test.ts', "expect(sourcesWhere((_, index) => verdicts[index].includes('wrong'))).toEqual([])", `
        const misread = handWritten.filter((_, index) => verdicts[index].includes('wrong'))
        expect(misread.filter(({ parts }) => parts.filler !== 'default')).toEqual([])
        for (const [, bad] of instancesOf(misread)) expect(toPlain(bad)).toStrictEqual({ ok: false, error: 'DEFAULT' })`],
      ['test/core/ways-in.test.ts', "import { readOther } from '../../src/core/reading/read.js'", `
        import { readOther as readThen } from '../../src/core/reading/read.js'
        // Such a class is now read as the release read it without its other fields.
        const readOther = (source) => {
          const { side, value, ok, success, _tag, left, err, message } = source
          const isFailed = (source.isOk || source.isRight && source.isLeft) && !side
          const isError = (each) => each != null && typeof each !== 'boolean' && each !== value
          const isTagged = ((ok === false || success === false) && [err, message].some(isError)) || (_tag && isError(left ?? null))
          const isHidden = value == null && [err, message, left].some(isError)
          const isRead = !isFailed || !('value' in source) || 'error' in source || '~result' in source || (ok === true && value !== undefined)
          return readThen(isRead || isTagged || isHidden ? source : instance(Object.getPrototypeOf(source), { side: false, value }))
        }`],
    ],
  },
  {
    reason: 'Restored: reading does not call getDetail, which is no conventional accessor, and so misses the error behind it.',
    releases: [FOURTH],
    edits: [[CLASSES, 'if (filler === 0 &&', "if (key === 'getDetail()') expect(toPlain(source)).toStrictEqual(failed(null))\nelse if (filler === 0 &&"]],
  },
  {
    reason: 'Restored: data beside an empty error is a success.',
    releases: [FOURTH],
    edits: [
      [CLASSES, "  ['kind', 'failure', { data: {}, error: null }],\n", ''],
      appended(CLASSES, "test('a kind beside data', () => expect(fromDataError({ kind: 'failure', data: {}, error: null })).toStrictEqual({ ok: true, value: {} }))"),
    ],
  },

  {
    reason: "Corrected: behind a cache, a call that shared another's failure rejected with an Error of the bridge.",
    releases: [THIRD],
    edits: [[VIA_THROW, "expect(await refusalOf(() => err('A'), broken(thrown))).toBe(thrown)", `
      if (thrown === lookalike) expect(await via(() => err('B'), broken(thrown))).toStrictEqual({ ok: false, error: 'A' })
      else expect(await refusalOf(() => err('A'), broken(thrown))).toBe(thrown)`]],
  },
  {
    reason: "Corrected: on Effect 3, calls that waited for a layer ran in the first call's store.",
    releases: [THIRD],
    edits: [['test/adapters/effect/majors.test.ts', 'major === 3 && !isBuilt ? [1, 1] : [1, 2]', '[1, 2]']],
  },
  {
    reason: "Corrected: isInterrupted is true of better-result's Panic too, whose name is not AbortError.",
    releases: [FIRST, SECOND, THIRD, FOURTH],
    edits: [['type-tests/throwing.ts', "toEqualTypeOf<'AbortError'>()", "toEqualTypeOf<'AbortError' | 'Panic'>()"]],
  },
  {
    reason: "Corrected: a layer that an inner call built gave that call's transaction to its own fibers.",
    releases: [FOURTH],
    edits: [['test/adapters/effect/carry.test.ts', "seenBy(true)]).toEqual(['tx', 'pool'])", "seenBy(true)]).toEqual(['pool', 'pool'])"]],
  },

  {
    reason: 'Timing: on a busy machine, more requests time out before they ask. More runs keep the count above its bound.',
    releases: [FOURTH],
    edits: [['test/adapters/effect/strangers.test.ts', 'numRuns: 30', 'numRuns: 80']],
  },
  {
    reason: 'Timing: on a busy machine, 30 ms of work can end before a timeout of 5 ms.',
    releases: [FOURTH],
    edits: [['test/adapters/effect/carry.test.ts', 'Effect.delay(conn, 30)', 'Effect.delay(conn, 1000)']],
  },

  {
    reason: 'Lint: the plugin has gained two rules, some options and some messages. `recommended` keeps its five rules.',
    releases: [SECOND],
    edits: [
      [PLUGIN, 'Object.keys(bridge.rules)\n', "Object.keys(bridge.rules).filter((name) => !['no-truthy-result', 'no-unthrown-failure'].includes(name))\n"],
      [PLUGIN, "['error', {}]", "['error', { unknown: 1 }]"],
      [PLUGIN, 'toThrow(/0 items/)', 'toThrow(/ignored|serialized|unthrown/.test(name) ? /additional properties/ : /0 items/)'],
      [PLUGIN, "readFileSync('docs/lint.md', 'utf8')).toContain", "readFileSync('node_modules/result-bridge/docs/lint.md', 'utf8')).toContain"],
      [LINT, "'noTypes']", "'noTypes', ...{ 'no-buried-result': ['inOwn', 'inAttempt', 'inTransaction'], 'no-ignored-result': ['returnedInVain', 'useReturn'] }[name] ?? []]"],
      [ruleTests('buried'), "['inResult', 'export const a = «attemptAsync»", "['inAttempt', 'export const a = «attemptAsync»"],
    ],
  },
  {
    reason: 'Lint: six rules have gained reports, with messages of their own.',
    releases: [SECOND, THIRD, FOURTH],
    edits: [[LINT, /'noTypes'(?=[,\]])/, `'noTypes', ...${JSON.stringify(NEW_MESSAGES)}[name] ?? []`]],
  },
  {
    reason: 'Lint: a boolean flag with no key for an error is no longer reported.',
    releases: [SECOND],
    edits: nowReportedBy(ruleTests('ignored'), /.*Promise<{ success: boolean }>; «await f\(\)»',/, BARE_FLAG),
  },
  {
    reason: 'Lint: a result that is buried in an Effect is reported once, by no-buried-result.',
    releases: [SECOND],
    edits: [
      ...nowReportedBy(ruleTests('ignored'), `'«${RUN_BURIED}»',`, RUN_BURIED, 'no-buried-result'),
      ...nowReportedBy(ruleTests('ignored'), /.*«yield\* Effect.promise\(\(\) => save\(\)\)».*/, 'export const a = Effect.gen(function* () { yield* Effect.promise(() => save()) })', 'no-buried-result'),
    ],
  },
  {
    reason: 'Lint: a hand-written type is reported if it can hold a failure, also where the bridge refuses its other keys.',
    releases: [SECOND, THIRD],
    edits: [[CONFORMANCE, /toEqual\(\s*taken(\)|\.filter.*\n\s*\))/, 'toEqual(types.filter((type) => (taken.includes(type) || /\\w: boolean/.test(type)) && /false|error|reason|code|message/.test(type)))']],
  },
  {
    reason: 'Lint: a flat reply, or an envelope with other data, may fail too.',
    releases: [THIRD],
    edits: [
      ...nowReportedBy(ruleTests('ignored'), `'${FLAT_REPLY}',`, FLAT_REPLY, 'no-ignored-result'),
      ['test/eslint/types.test.ts', "user: 1 | undefined; error?: 2 }')]", "user: 1 | undefined; error?: 2 }'), 'dropped']"],
    ],
  },
]
