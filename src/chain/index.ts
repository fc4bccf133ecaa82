export type { AsyncChain } from './async-chain.js'
export { chain, type Chain } from './chain.js'
export { all, allErrors, allSettled, any } from './collections.js'
export { allAsync, allErrorsAsync, allSettledAsync, anyAsync } from './async-collections.js'
