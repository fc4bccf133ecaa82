// The examples of the last release that no longer work, on purpose. Each key is an example's name, as the
// check prints it. `entry` is the heading in CHANGELOG.md, and `edits` follow its upgrade step.
export const breaks = {
  'docs/lint.md: `no-started-effect`': {
    entry: 'A wrapper that returns an Effect refuses a function that takes a signal',
    edits: [
      ['wrap(search, toEffect)', '(text: string) => toEffect((signal) => search(text, signal))'],
      ["import { wrap } from 'result-bridge'", ''],
    ],
  },
}
