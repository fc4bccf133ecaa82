// The tests of a release that may fail today, each with its reason. Only three reasons hold: a
// refusal is now accepted, a refusal is reworded, or a wrong result is corrected. A type test is
// named by its file and its line of code. An entry whose test passes fails the check.
export const exceptions = {
  '19949ca': {
    'type-tests/core/refusals.ts: refuses toPlain(the<{ ok: boolean; value: 1 }>())':
      'Now accepted: a flag of the type boolean decides the side.',
    'type-tests/core/refusals.ts: refuses toPlain(the<{ success: boolean; data?: 1; error?: 2 }>())':
      'Now accepted: a flat envelope is read, with undefined in both payload types.',
  },
}
