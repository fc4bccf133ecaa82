// The examples of the last release that no longer work, on purpose. Each key is an example's name, as
// the check prints it, and each value is the heading in CHANGELOG.md that explains the break:
//
//     'docs/guides/tuples.md: Calls in parallel': 'The heading of its entry',
//     'examples/orders/orders.test.ts': 'The heading of its entry',
export const breaks = {
  'docs/lint.md: `no-started-effect`':
    'A wrapper that returns an Effect refuses a function that takes a signal',
}
