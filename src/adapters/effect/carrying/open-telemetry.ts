// Code outside Effect opens spans with OpenTelemetry's own API. Effect's tracer uses the active span
// as a parent only if the fiber has none, but an inner call always has its caller's span.
// The two symbols and the `span` field below are not documented, so `compat` runs them for real.
import * as Context from 'effect/Context'
import * as Tracer from 'effect/Tracer'
import { getService } from '../base/services.js'
import type { Services } from '../base/types.js'

interface OtelSpan {
  spanContext(): { readonly spanId: string; readonly traceId: string }
}

interface OtelApi {
  readonly context?: { active(): { getValue(key: symbol): OtelSpan | undefined } }
}

const OTEL_API = Symbol.for('opentelemetry.js.api.1')
const OTEL_SPAN = Symbol.for('OpenTelemetry Context Key SPAN')

/** OpenTelemetry's active span, from where all copies of its API share it. */
const activeOtelSpan = (): OtelSpan | undefined =>
  (Reflect.get(globalThis, OTEL_API) as OtelApi | undefined)?.context?.active().getValue(OTEL_SPAN)

const spanIn = (services: Services): Tracer.AnySpan | undefined =>
  getService(services, Tracer.ParentSpan as never) as Tracer.AnySpan | undefined

/** Whether the running fiber traces with OpenTelemetry, which makes the fiber's span the active one. */
export function usesOtel(services: Services): boolean {
  const span = spanIn(services)
  return !!span && span.spanId === activeOtelSpan()?.spanContext().spanId
}

/** Replaces the caller's span with one that was opened outside Effect, if there is one. */
export function withActiveSpan(services: Services): Services {
  const [active, callerSpan] = [activeOtelSpan(), spanIn(services)]
  if (!active || !callerSpan || active.spanContext().spanId === callerSpan.spanId) return services
  const { spanId, traceId } = active.spanContext()
  // `@effect/opentelemetry` reads the `span` field.
  const copy: unknown = Object.assign(Object.create(callerSpan), { span: active, spanId, traceId })
  return Context.add(services, Tracer.ParentSpan, copy as Tracer.AnySpan)
}
