// The tests of a release that may fail today, each with its reason. Only three reasons hold: a
// refusal is now accepted, a refusal is reworded, or a wrong result is corrected. A type test is
// named by its file and its line of code. An entry whose test passes fails the check.
export const exceptions = {
  '19949ca': {},
}
