// Options whose type does not say what they hold at run time.
import type { Effect, ManagedRuntime } from 'effect'
import { expectTypeOf } from 'expect-type'
import type { Result, ResultAsync } from 'neverthrow'
import { safeRet, wrapAll, type PlainResult } from 'result-bridge'
import {
  fromEffect,
  fromEffectSync,
  toEffect,
  wrapAllEffects,
  wrapEffect,
} from 'result-bridge/effect'
import { toNeverthrow } from 'result-bridge/neverthrow'
import { the, type Oops, type User } from './support.js'

type Runtime = ManagedRuntime.ManagedRuntime<'Db', never>
type Tuple = [Oops, undefined] | [undefined, User]
declare const load: () => Effect.Effect<User, Oops>
declare const query: () => Effect.Effect<User, Oops, 'Db'>
declare const service: Record<'f' | 'g', () => Result<User, Oops>>
const effects = { f: load, g: load }

// @ts-expect-error the list may lack a key
wrapAll(service, safeRet, the<('f' | 'g')[]>())
// @ts-expect-error also among the options
wrapAll(service, safeRet, { keys: the<('f' | 'g')[]>() })
// @ts-expect-error it has only one of them
wrapAll(service, safeRet, the<['f' | 'g']>())
// @ts-expect-error it is one of two lists
wrapAll(service, safeRet, the<['f'] | ['g']>())
// @ts-expect-error with no list, every method is wrapped
wrapAll(service, safeRet, the<{ keys?: ['f'] }>())
// @ts-expect-error the same for Effects
wrapAllEffects(effects, { keys: the<('f' | 'g')[]>() })
// @ts-expect-error and with no list
wrapAllEffects(effects, the<{ keys?: ['f'] }>())
expectTypeOf(wrapAll(service, safeRet, the<readonly ['f']>())).toEqualTypeOf<{
  f: () => Tuple
  g: () => Result<User, Oops>
}>()
const some = <Keys extends ('f' | 'g')[]>(keys: [...Keys]) => wrapAll(service, safeRet, keys)

// @ts-expect-error without `to`, it would return a plain promise
wrapEffect(load, the<{ to?: typeof toNeverthrow }>())
// @ts-expect-error the same
wrapAllEffects(effects, { to: the<typeof toNeverthrow | undefined>() })
// @ts-expect-error without the runtime, the service would be missing
void fromEffect(query(), the<{ runtime?: Runtime }>())
// @ts-expect-error the same
wrapEffect(query, { runtime: the<Runtime | undefined>() })
// @ts-expect-error the Effect would still require the service
wrapEffect(query, { to: toEffect, runtime: the<Runtime | undefined>() })
// @ts-expect-error the same
wrapAllEffects({ query }, the<{ runtime?: Runtime }>())
expectTypeOf(fromEffect(load(), the<{ runtime?: Runtime }>())).toEqualTypeOf<
  Promise<PlainResult<User, Oops>>
>()
expectTypeOf(
  wrapEffect(load, the<{ to: typeof toNeverthrow; signal?: AbortSignal }>())(),
).toEqualTypeOf<ResultAsync<User, Oops>>()

// A helper can pass options on.
const run = (options?: Parameters<typeof fromEffect>[1]) => fromEffect(load(), options)
const runSync = (options?: Parameters<typeof fromEffectSync>[1]) => fromEffectSync(load(), options)
const wrapped = (options?: Parameters<typeof wrapEffect>[1]) => wrapEffect(load, options)
void run({ signal: the<AbortSignal>(), runtime: the<Runtime>(), onDefect: () => 'BUG' })
runSync({ signal: the<AbortSignal>(), onDefect: () => 'BUG' })
wrapped({ signal: the<AbortSignal>(), to: toNeverthrow })
// @ts-expect-error they are still checked
void run({ signal: 1 })

// @ts-expect-error a misspelt option, beside one that is required
void fromEffect(query(), { runtime: the<Runtime>(), onDefct: () => 1 })
// @ts-expect-error the same
wrapEffect(load, { to: toNeverthrow, singal: the<AbortSignal>() })

// Neither `any` nor a type parameter is mistaken for a missing service.
type Any = ReturnType<typeof JSON.parse>
void fromEffect(the<Any>(), { signal: the<AbortSignal>() })
wrapEffect(the<() => Any>(), { to: toNeverthrow })
wrapEffect(the<() => Effect.Effect<Any, Any, Any>>(), { runtime: the<Runtime>() })
wrapEffect(load, the<{ to: typeof toEffect; runtime?: Runtime }>())
const bounded = <R extends Runtime>(runtime: R) => fromEffect(query(), { runtime })
