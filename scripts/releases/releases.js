// The commits whose promises are kept. A new release is one more line.
// prettier-ignore
export const releases = [
  '19949ca',
  'ddbb0fa',
  'c4224df',
  '22107f9',
]
