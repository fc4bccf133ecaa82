// The tests of a release that may fail today, each with its reason. Only three reasons hold: a
// refusal is now accepted, a refusal is reworded, or a wrong result is corrected. A type test is
// named by its file and its line of code. An entry whose test passes fails the check.
const each = (reason, ...names) => Object.fromEntries(names.map((name) => [name, reason]))

const REWORDED = each(
  'Reworded: the refusal is a whole sentence, and speaks of JSON only as one possible cause.',
  'test/core/shapes.test.ts: refuses a function, with the remedy',
  'test/core/shapes.test.ts: refuses an Ok after JSON, with the remedy',
  'test/core/shapes.test.ts: refuses an Err after JSON, with the remedy',
)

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
    ...each(
      'Reworded: the refusal is a whole sentence.',
      "test/remedies.test.ts: 'toPlain(() => ok(1))' names the remedy when it runs",
    ),
  },
}
