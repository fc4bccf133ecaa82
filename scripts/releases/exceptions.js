// The tests of a release that may fail today, each with its reason. Only these reasons hold: a refusal
// is now accepted, a message is reworded, a wrong result is corrected, or the lint plugin has gained a
// rule or changed a report. A type test is named by its file and its line of code. An entry whose test
// passes fails the check. One that ends in … stands for all the names that begin with it.
const each = (reason, ...names) => Object.fromEntries(names.map((name) => [name, reason]))

const REWORDED = each(
  'Reworded: the refusal is a whole sentence, and speaks of JSON only as one possible cause.',
  'test/core/shapes.test.ts: refuses a function, with the remedy',
  'test/core/shapes.test.ts: refuses an Ok after JSON, with the remedy',
  'test/core/shapes.test.ts: refuses an Err after JSON, with the remedy',
)

const SINCE_SECOND = {
  ...each(
    'Reworded: the form to send is toSuccessData, in messages and in the suggested edit.',
    "test/remedies.test.ts: 'toPlain(JSON.parse(JSON.stringify(ok(…' names the remedy when it runs",
    'test/eslint/rules/no-serialized-result.test.ts: no-serialized-result invalid …',
    "test/eslint/rules/no-serialized-result.test.ts: each message's remedy is followed, and the right cases are no fewer than the wrong",
  ),
  ...each(
    "Reworded: what is no Error is named in asError's words.",
    'test/adapters/effect/cause.test.ts: the Cause table equal primitives and Fails never merge, and the message quotes the first five',
    'test/throwing.test.ts: the Error for a thrown value says what kind of value it was',
  ),
}

const IGNORED = 'test/eslint/rules/no-ignored-result.test.ts: no-ignored-result invalid'

export const exceptions = {
  '19949ca': {
    ...REWORDED,
    'type-tests/core/refusals.ts: refuses toPlain(the<{ ok: boolean; value: 1 }>())':
      'Now accepted: a flag of the type boolean decides the side.',
    'type-tests/core/refusals.ts: refuses toPlain(the<{ success: boolean; data?: 1; error?: 2 }>())':
      'Now accepted: a flat envelope is read, with undefined in both payload types.',
  },
  ddbb0fa: {
    ...REWORDED,
    ...SINCE_SECOND,
    ...each(
      'Reworded: the message is a whole sentence, with a remedy.',
      "test/remedies.test.ts: 'toPlain(() => ok(1))' names the remedy when it runs",
      'test/throwing.test.ts: an interruption says what it is, and bears the mark that every copy of the bridge knows',
    ),
    ...each(
      'Now accepted: the rule takes options. A new rule is not in the old manual either.',
      ...['ignored-result', 'serialized-result', 'truthy-result', 'unthrown-failure'].map(
        (rule) => `test/eslint/plugin.test.ts: no-${rule} describes itself, and has a doc section`,
      ),
    ),
    ...each(
      'The plugin has gained rules and messages, which these tests count. `recommended` keeps its five.',
      'test/eslint/plugin.test.ts: the recommended config turns every rule on, and sets no parser',
      ...['buried', 'ignored'].map(
        (rule) =>
          `test/eslint/rules/no-${rule}-result.test.ts: each message's remedy is followed, and the right cases are no fewer than the wrong`,
      ),
    ),
    ...each(
      'A false report is dropped: a boolean flag with no key for an error has only widened.',
      'test/eslint/conformance.test.ts: a hand-written type is a result exactly if the bridge takes it',
      `${IGNORED} declare const f: () => Promise<{ success: boolean }>; «await f()»`,
    ),
    ...each(
      'A second report is dropped: no-buried-result has this mistake.',
      `${IGNORED} export const a = Effect.gen(function* () { «yield* Effect.promise(() => save())» })`,
      `${IGNORED} «await Effect.runPromise(Effect.succeed(1).pipe(Effect.flatMap(() => Effect.promise(() => legacy(id)))))»`,
    ),
    ...each(
      'Reworded: the report names catchDefect.',
      'test/eslint/rules/no-buried-result.test.ts: no-buried-result invalid export const a = «attemptAsync»(() => find(id))',
    ),
  },
  c4224df: {
    ...SINCE_SECOND,
    ...each(
      'Reworded: the form to send is toSuccessData.',
      'test/core/shapes.test.ts: refuses an Ok after JSON, with the remedy',
      'test/core/shapes.test.ts: refuses an Err after JSON, with the remedy',
      "test/eslint/plugin.test.ts: no-serialized-result's messages name their remedies",
    ),
    ...each(
      'Reworded: the advice to use viaThrow for async work committed a failed transaction on a sync driver.',
      'test/compiled/mistakes.test.ts: the compiler names each remedy in three lines at most, and accepts it',
      "test/remedies.test.ts: 'viaThrowSync(() => okAsync(1), host)' names the remedy when it runs",
      'test/via-throw.test.ts: viaThrowSync refuses async work inside the host, and an async host, with no rejection left',
    ),
    ...each(
      "Corrected: a host that skips the work, and throws another call's error, has shared that call's failure.",
      'test/via-throw.test.ts: viaThrow throws anything else unchanged',
      'test/via-throw.test.ts: viaThrowSync throws anything else unchanged',
    ),
    ...each(
      'A report is gained: a flat reply or envelope with other data may fail too.',
      'test/eslint/conformance.test.ts: a hand-written type may fail exactly if the bridge takes it, and it has a false flag or a failure key',
      'test/eslint/rules/no-ignored-result.test.ts: no other rule reports a right case',
      'test/eslint/rules/no-ignored-result.test.ts: no-ignored-result valid declare const f: () => { data: 1 | null; error: 2 | null }; f()',
      'test/eslint/types.test.ts: declare const f: () => { ok: boolean; user: 1 | undefined; error?: 2 }; f()',
    ),
    ...each(
      'Now accepted: a lone Ok of a union compiled against ddbb0fa, and has the same type as these.',
      "type-tests/core/classes.ts: refuses toPlain(the<Vague<number> | Vague<'A'>>())",
      "type-tests/core/classes.ts: refuses toPlain(the<Vague<number | 'A'>>())",
    ),
    'test/core/envelope.test.ts: a class keeps its error under value, unless it has a key for one':
      'Corrected: beside a message, value may be a default, and the error would be lost.',
    'test/adapters/effect/majors.test.ts: AsyncLocalStorage, if the runtime is built first: false':
      "Corrected: on Effect 3, calls that waited for a layer ran in the first call's store.",
  },
}
