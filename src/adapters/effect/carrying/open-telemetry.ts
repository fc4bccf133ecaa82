// Old code opens its spans with OpenTelemetry's own API. Effect's tracer takes the active one as
// a parent only if the fiber has no span, but an inner call has its caller's.
import * as Context from 'effect/Context'
import * as Tracer from 'effect/Tracer'
import { serviceIn, type Services } from './carrier.js'
import { activeOtelSpan, standInFor } from './private-api.js'

const spanIn = (services: Services): Tracer.AnySpan | undefined =>
  serviceIn(services, Tracer.ParentSpan as never) as Tracer.AnySpan | undefined

/** Whether the running fiber traces with OpenTelemetry, which makes the fiber's span the active one. */
export function usesOtel(services: Services): boolean {
  const span = spanIn(services)
  return !!span && span.spanId === activeOtelSpan()?.spanContext().spanId
}

/** Puts a span that old code has opened in the place of its caller's. */
export function withActiveSpan(services: Services): Services {
  const [active, callerSpan] = [activeOtelSpan(), spanIn(services)]
  if (!active || !callerSpan || active.spanContext().spanId === callerSpan.spanId) return services
  return Context.add(services, Tracer.ParentSpan, standInFor(active, callerSpan) as Tracer.AnySpan)
}
