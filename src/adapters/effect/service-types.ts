// What `wrapAllEffects` takes and gives. `Keys` is a list, or `undefined` for the whole service.
import type { Effect } from 'effect/Effect'
import type { IfNoProblem } from '../../core/types/steering.js'
import type { AsyncOutput, Target } from '../../core/types/target.js'
import type {
  AnyEffect,
  EffectError,
  EffectValue,
  PassedOn,
  Requiring,
  RunProblem,
} from './options.js'

type Key = string | number
type Fn = (...args: never) => unknown

/** With keys, an Effect is a tag, and stands for the service that it gives. */
type TagOf<Given, Keys> = [Keys] extends [undefined]
  ? never
  : Given extends AnyEffect
    ? Given
    : never
type ServiceOf<Given> = Given extends AnyEffect ? EffectValue<Given> : Given

/** The bound of `Keys`: any key passes, and the service's own are offered. */
export type KeyList<Given> = readonly ((keyof ServiceOf<Given> & Key) | (Key & {}))[]

type Listed<Keys> = Keys extends readonly (infer Each)[] ? Each : never

/** The part of the service that is converted. */
type Chosen<Given, Keys> = [Keys] extends [undefined]
  ? Given
  : Pick<ServiceOf<Given>, Listed<Keys> & keyof ServiceOf<Given>>

/** A member as a function: an Effect counts as one without parameters. */
type AsFunction<Member> = Member extends AnyEffect ? () => Member : Member

type Functions<Service> = Extract<AsFunction<Service[keyof Service & Key]>, Fn>
type ReturnOf<Method> = Method extends (...args: never) => infer Returned ? Returned : never
type ArgsOf<Method> = Method extends (...args: infer Args) => unknown ? Args : never

/** The arguments of any converted method. */
export type ServiceArgs<Given, Keys> = ArgsOf<Functions<Chosen<Given, Keys>>>

/** Which of the listed keys give neither a method nor an Effect? */
// prettier-ignore
type NoMethodKeys<Service, Each> =
  Each extends keyof Service ? NonNullable<Service[Each]> extends Fn | AnyEffect ? never : Each
  : Each

// prettier-ignore
type KeysProblem<Given, Keys> =
  [Keys] extends [undefined]
    ? Given extends AnyEffect & { key: string } ? 'this is a tag: list its methods in keys' : never
    // Before 6.0, the compiler first tries an inline object with methods as a bare `object`.
    : [keyof Given] extends [never] ? never
    : `${NoMethodKeys<ServiceOf<Given>, Listed<Keys>> & Key} is no method of the service: remove it from keys`

/** Which methods return something other than an Effect? */
// prettier-ignore
type OtherKeys<Service, K = keyof Service & Key> =
  K extends keyof Service ? [ReturnOf<Extract<AsFunction<Service[K]>, Fn>>] extends [AnyEffect] ? never : K : never

type ReturnsProblem<Service, Returned, Provided> = [Returned] extends [AnyEffect]
  ? RunProblem<Returned, Provided>
  : `${OtherKeys<Service> & Key} returns no Effect: list the others in keys`

/** What a service must fit while a type parameter leaves its check undecided. */
type ServiceBound<Service, Runs, Member = Runs | ((...args: never) => Runs)> =
  | { [K in keyof Service]: AsFunction<Service[K]> extends Fn ? Member : unknown }
  | Record<string, Member>

// prettier-ignore
type ReturnsCheck<Service, Returned, Provided> =
  [Returned] extends [Effect<unknown, unknown, Provided>] ? unknown
  : IfNoProblem<ReturnsProblem<Service, Returned, Provided>, ServiceBound<Service, Effect<unknown, unknown, Provided>>>

/** `unknown`, if every converted member can be run with the services `Provided`. */
export type ServiceCheck<
  Given,
  Keys,
  Provided,
  F,
  Returned = ReturnOf<Functions<Chosen<Given, Keys>>> | TagOf<Given, Keys>,
> = IfNoProblem<
  KeysProblem<Given, Keys>,
  ReturnsCheck<Chosen<Given, Keys>, Returned, Provided | PassedOn<F, Returned, Provided>>
>

/** `Tag` is the Effect that gives the service, if there is one. */
type WrappedEffectMember<Member, F extends Target, Added, Provided, Tag> = Member extends (
  ...args: infer Args
) => infer X
  ? (
      ...args: Args
    ) => AsyncOutput<Requiring<F, X | Tag, Provided>, EffectValue<X>, EffectError<X> | Added>
  : Member

type Wrapped<Service, Converted, F extends Target, Added, Provided, Tag = never> = {
  [K in keyof Service]: K extends Converted
    ? WrappedEffectMember<AsFunction<Service[K]>, F, Added, Provided, Tag>
    : Service[K]
} & {}

// prettier-ignore
export type WrappedEffects<Given, Keys, F extends Target, Added, Provided = unknown> =
  [Keys] extends [undefined] ? Wrapped<Given, Key, F, Added, Provided>
  : Given extends AnyEffect ? Wrapped<Chosen<Given, Keys>, Key, F, Added | EffectError<Given>, Provided, Given>
  : Wrapped<Given, Listed<Keys>, F, Added, Provided>
