// Which host (see `known.ts`) a call goes to, and which functions it passes to that host.
import type { File } from '../../rule.js'
import { isCallable } from '../../types/basics.js'
import { isResultOrOutcome } from '../../types/outcomes.js'
import { packageOf } from '../../types/shape.js'
import { declaredReturnsOf } from '../tree/declared.js'
import { isNamedIn, keyOf, nameOf } from '../tree/names.js'
import { isFunction, type Call, type Node } from '../tree/nodes.js'
import { HOSTS, SERIALIZING_CALLS, type KnownHost } from './known.js'

/** Whether what is called, a function or a class, is declared in this package. */
function comesFrom(file: File, { callee }: Call, from: string): boolean {
  const type = file.typeOf(callee).getNonNullableType()
  return [...type.getCallSignatures(), ...type.getConstructSignatures()].some(
    ({ declaration }) => packageOf(declaration) === from,
  )
}

export function hostOf(file: File, call: Call): KnownHost | undefined {
  // Most calls have no callback, and asking for their name is the costly part.
  if (!call.arguments.length) return undefined
  const name = nameOf(file, call)
  return HOSTS.find(
    (host) => host.name.test(name) && (!host.from || comesFrom(file, call, host.from)),
  )
}

export const serializesReturn = (file: File, call: Call): boolean =>
  hostOf(file, call)?.kind === 'serializing' || isNamedIn(file, call, SERIALIZING_CALLS)

/** The functions among a call's arguments, and a route's `handler`. */
export const callbacksOf = (file: File, call: Call): Node[] =>
  call.arguments
    .flatMap((each): Node[] =>
      each.type === 'ObjectExpression'
        ? each.properties.flatMap((field) =>
            field.type === 'Property' && keyOf(field) === 'handler' ? [field.value] : [],
          )
        : [each],
    )
    .filter((each) => isFunction(each) || isCallable(file.typeOf(each)))

/** Whether a host's own type asks this callback for a result or an Effect, and so will handle it. */
export const asksForResult = (file: File, callback: Node): boolean =>
  declaredReturnsOf(file, callback).some((each) => isResultOrOutcome(file.checker, each))
