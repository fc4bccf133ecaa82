import fc from 'fast-check'

// vitest fails the run on any unhandled rejection, which many tests here rely on.
fc.configureGlobal({ seed: 20261220, numRuns: 25 })
