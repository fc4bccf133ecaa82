// The hosts that the rules know: code that calls a function of yours, and does something with what it returns.

export interface KnownHost {
  /** The function, method or class, by the name that its library gives it. */
  readonly name: RegExp
  /** The package that must declare it, where the name alone is too common. */
  readonly from?: string
  /** What it does with a returned result: takes it for a success, commits on it, or serializes it. */
  readonly kind: 'throwing' | 'transaction' | 'serializing'
}

export const HOSTS: readonly KnownHost[] = [
  {
    kind: 'transaction',
    name: /^(\$?transaction|(with|run|in)Transaction|transactional|savepoint|begin)$/,
  },
  { kind: 'transaction', name: /^(tx|txIf)$/, from: 'pg-promise' },
  { kind: 'transaction', name: /^(executeWrite|writeTransaction)$/, from: 'neo4j-driver-core' },
  { kind: 'throwing', name: /^Worker$/, from: 'bullmq' },
  { kind: 'serializing', name: /^(query|mutation|subscription)$/, from: '@trpc/server' },
  {
    kind: 'serializing',
    name: /^(get|head|post|put|patch|delete|options|all|route)$/,
    from: 'fastify',
  },
  { kind: 'serializing', name: /^unstable_cache$/ },
]

/** Hosts that are known by how their call is written. */
export const THROWING_CALLS: readonly string[] = ['toast.promise']
export const SERIALIZING_CALLS: readonly string[] = ['step.run']

/** The options of query libraries that take the work. */
export const WORK_KEYS: readonly string[] = ['queryFn', 'mutationFn']

/** The options that are given the work's value, and so may check whether it succeeded. */
export const VALUE_KEYS: readonly string[] = ['onSuccess', 'select', 'success']

/** The directives under which a function's return value is serialized. */
export const SERIALIZING_DIRECTIVE: RegExp = /^use (server|cache|cache: \w+|step|workflow)$/
