// Messages that now say the same in plainer words. Each pair is a fragment that a release's tests
// expect, and what they must find today. It is replaced in a release's tests and README.

// prettier-ignore
export const reworded = [
  // What is not a result.
  ['or send a result with', 'have its sender use'],
  ['send a result with toSuccessData', 'have its sender use toSuccessData'],
  ["toSuccessData', 'with toSuccessData'", "toSuccessData', 'use toSuccessData'"],
  ["'defineShape, with a tag', 'defineShape, with a tag'", "'make that the tag', 'make that the tag'"],
  ['defineShape, with a tag/', 'defineShape.*make that the tag/'],
  ['Return.*with a tag/', 'Return.*make that the tag/'],
  ["'no known result'", "'not a known result'"],
  ["'as attempt does'", "'use attempt for a call that throws'"],
  ['Match the Option to a result with an error', 'Match the Option to a result, with an error for the empty case'],

  // Tuples.
  ['would read as a success', 'would look like a success'],

  // Wrappers.
  ['What is wrapped must', 'The first argument must'],
  ['is no method', 'is not a method'],
  ['returns no result: list the others', 'does not return a result: list the other methods'],
  ['returns no Effect: list the others', 'does not return an Effect: list the other methods'],
  ['list the others in keys', 'list the other methods in keys'],
  ['"sned" gives no Effect on the service.', 'no method "sned" that returns an Effect.'],
  ['"close" gives no Effect', 'no method "close"'],
  ['"get" gives no Effect', 'no method "get"'],
  ['pass it on its own', 'use it without asPromise'],
  ['Pass it on its own', 'Use it without asPromise'],

  // viaThrow.
  ['AnnotateThisParameter', 'AnnotateTheParameter'],
  ['throws this to tell its host', 'throws this to cause a rollback or a retry'],
  ["'s first argument, the work,", "'s first argument"],
  ["'s second argument, the host,", "'s second argument"],
  ['A sync host would commit', 'A sync transaction would commit'],
  ['host is async. Use viaThrow, with an async host.', 'second argument is async. Use viaThrow if the driver is async too'],
  ['host is async', 'second argument is async'],
  ['let the host throw, and use catchDefect', 'let that function throw its own errors, and use catchDefect'],
  ['the work comes first and the host second', 'the first argument is the work'],
  ['return fromEffect of it', 'return fromEffect(effect)'],

  // Effect.
  ['turned out async', 'turned out to be async'],
  ['other major \\(3 or 4\\)', 'other major version of Effect \\(3 or 4\\)'],
  ['same Effect major', 'same major version of Effect'],

  // defineShape and fromDataError.
  ['To keep it, list it', 'To keep the tag too'],
  ['is no field', 'is not an option'],
  ['the spec must be an object', 'the options must be an object'],
  ['give a tag, or the error keys', 'give a tag, or name the key that holds the error'],
  ['send one, or set required', 'send a value, or set required'],
  ['toPlain reads', 'use toPlain'],
  ['third label: list that', 'third value: list that'],
  ["widen the test's parameter", "widen that function's parameter"],
  ['give ok and err a label', 'set ok and err to a value'],
  ['/no label\\. Give', '/in the tag\\. Give'],
  ['Give ok a label', 'Set ok to a value'],
  ['Give err a label', 'Set err to a value'],
  ['/failure: only a plain object can be spread,', '/failure to your shape: only a plain object can be spread over several keys,'],
  ['/success: only a plain object', '/success to your shape: only a plain object'],
  ['required, but null', 'required is true, but got null'],
  ['would read as the other side', 'would look like a success'],
  ['A shape cannot write', 'Cannot convert this'],
  ['A key other than error', 'A property such as status may say that it failed'],

  // The lint plugin.
  ['and go\n> on from it with', 'then chain\n> it with'],
]
