// `npm run mutation -- FILES` gives the files to mutate.
export default {
  testRunner: 'vitest',
  plugins: [import.meta.resolve('@stryker-mutator/vitest-runner')],
  vitest: { configFile: 'mutation/vitest.config.js' },
  reporters: ['clear-text', 'progress'],
  clearTextReporter: { reportTests: false, logTests: false },
  concurrency: '100%',
  timeoutMS: 30_000,
  dryRunTimeoutMinutes: 15,
  tempDirName: '.scratch/stryker',
  ignorePatterns: ['.scratch', 'dist'],
  // Otherwise Stryker would hide the type errors that some tests expect.
  disableTypeChecks: false,
}
