// Finds a service by its key, so that `/effect` need not import the module that provides it.
import * as Context from 'effect/Context'
import { refuseOtherVersion } from '../../../core/traits.js'
import type { Carrier, Services } from './types.js'

/** A tag for a service. The majors make tags in different ways, but both look only at `key`. */
export const CARRIER = { key: 'result-bridge/Carrier' } as never

export const getService = (services: Services | undefined, tag: never): unknown =>
  services && (Context.getOption(services, tag) as { value?: unknown }).value

export function carrierIn(services: Services | undefined): Carrier | undefined {
  const carrier = getService(services, CARRIER) as Partial<Carrier> | undefined
  return carrier && !carrier.callFrom ? refuseOtherVersion() : (carrier as Carrier | undefined)
}

/** All services by key. The map is `mapUnsafe` in Effect 4, and `unsafeMap` in 3. */
export function entriesOf(services: Services): Map<string, unknown> {
  const either = services as { mapUnsafe?: unknown; unsafeMap?: unknown }
  return (either.mapUnsafe ?? either.unsafeMap) as Map<string, unknown>
}
