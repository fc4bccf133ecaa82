export function refuseOtherVersion(): never {
  throw new TypeError(
    'Two versions of result-bridge/effect cannot work together. Install one version in all of your packages.',
  )
}
