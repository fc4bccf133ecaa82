import fc from 'fast-check'

// vitest fails the run on any unhandled rejection, which many tests here rely on.
// Mutation testing runs the suite thousands of times, and so takes fewer samples.
fc.configureGlobal({ seed: 20261220, numRuns: process.env.STRYKER_MUTATOR_WORKER ? 4 : 25 })
