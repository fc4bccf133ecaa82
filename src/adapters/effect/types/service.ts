// What `wrapAllEffects` takes and gives. `Keys` is a list, or `undefined` for the whole service.
import type { Effect } from 'effect/Effect'
import type { AsyncOutput, IfNoProblem, KnownKeys, Target } from '../../../core/types/index.js'
import type { AnyEffect, EffectError, EffectValue, Requiring } from './options.js'
import type { RunProblem } from './options.js'

type Key = string | number
type Fn = (...args: never) => unknown

/** With keys, an Effect is a tag, and stands for the service that it gives. */
type TagOf<Input, Keys> = [Keys] extends [undefined] ? never : Input extends AnyEffect ? Input : never
type ServiceOf<Input> = Input extends AnyEffect ? EffectValue<Input> : Input

/** The bound of `Keys`: any key passes, and the service's own are offered. */
export type KeyList<Input> = readonly ((keyof ServiceOf<Input> & Key) | (Key & {}))[]

type Listed<Keys> = Keys extends readonly (infer Each)[] ? Each : never

/** The part of the service that is converted. */
type Chosen<Input, Keys> =
  [Keys] extends [undefined] ? Input : Pick<ServiceOf<Input>, Listed<Keys> & keyof ServiceOf<Input>>

/** A member as a function: an Effect counts as one without parameters. */
type AsFunction<Member> = Member extends AnyEffect ? () => Member : Member

type Functions<Service> = Extract<AsFunction<Service[keyof Service & Key]>, Fn>
type ReturnOf<Method> = Method extends (...args: never) => infer Returned ? Returned : never
type ArgsOf<Method> = Method extends (...args: infer Args) => unknown ? Args : never

/** The arguments of any converted method. */
export type ServiceArgs<Input, Keys> = ArgsOf<Functions<Chosen<Input, Keys>>>

/** Which of the listed keys give neither a method nor an Effect? */
type NoMethodKeys<Service, Each> =
  Each extends keyof Service ? NonNullable<Service[Each]> extends Fn | AnyEffect ? never : Each
  : Each

type KeysProblem<Input, Keys> =
  [Keys] extends [undefined]
    ? Input extends AnyEffect & { key: string } ? 'this is a tag: list its methods in keys' : never
    // Before 6.0, the compiler first tries an inline object with methods as a bare `object`.
    : [keyof Input] extends [never] ? never
    : `${NoMethodKeys<ServiceOf<Input>, Listed<Keys>> & Key} is not a method of the service: remove it from keys`

/** Which methods return something other than an Effect? */
type OtherKeys<Service, K = keyof Service & Key> =
  K extends keyof Service ? [ReturnOf<Extract<AsFunction<Service[K]>, Fn>>] extends [AnyEffect] ? never : K : never

type ReturnsProblem<Service, Returned, Provided> = [Returned] extends [AnyEffect]
  ? RunProblem<Returned, Provided>
  : `${OtherKeys<Service> & Key} does not return an Effect: list the other methods in keys`

/** What a service must fit while a type parameter leaves its check undecided. */
type ServiceBound<Service, Runs, Member = Runs | ((...args: never) => Runs)> =
  | { [K in keyof Service]: AsFunction<Service[K]> extends Fn ? Member : unknown }
  | Record<string, Member>

type ReturnsCheck<Service, Returned, Provided> =
  [Returned] extends [Effect<unknown, unknown, Provided>] ? unknown
  : IfNoProblem<ReturnsProblem<Service, Returned, Provided>, ServiceBound<Service, Effect<unknown, unknown, Provided>>>

/** What the converted members return, and the service's tag. */
export type EffectsOf<Input, Keys> = ReturnOf<Functions<Chosen<Input, Keys>>> | TagOf<Input, Keys>

/** `unknown`, if every converted member can be run with the services `Provided`. */
export type ServiceCheck<Input, Keys, Provided> =
  IfNoProblem<KeysProblem<Input, Keys>, ReturnsCheck<Chosen<Input, Keys>, EffectsOf<Input, Keys>, Provided>>

/** If the type lists keys, `keys` is required. */
export type KeysOption<Keys extends readonly unknown[] | undefined> = [Keys] extends [undefined] ? unknown : { readonly keys: KnownKeys<NonNullable<Keys>> }

/** `Tag` is the Effect that gives the service, if there is one. */
type WrappedEffectMember<Member, F extends Target, Added, R, Tag> =
  Member extends (...args: infer Args) => infer X
    ? (...args: Args) => AsyncOutput<Requiring<F, X | Tag, R>, EffectValue<X>, EffectError<X> | Added>
    : Member

type Wrapped<Service, Converted, F extends Target, Added, R, Tag = never> = {
  [K in keyof Service]: K extends Converted
    ? WrappedEffectMember<AsFunction<Service[K]>, F, Added, R, Tag>
    : Service[K]
} & {}

export type WrappedEffects<Input, Keys, F extends Target, Added, R> =
  [Keys] extends [undefined] ? Wrapped<Input, Key, F, Added, R>
  : Input extends AnyEffect ? Wrapped<Chosen<Input, Keys>, Key, F, Added | EffectError<Input>, R, Input>
  : Wrapped<Input, Listed<Keys>, F, Added, R>
