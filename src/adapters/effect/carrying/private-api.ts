// All that the bridge reads of Effect and OpenTelemetry, and that they do not document. `compat`
// runs it on the oldest and the newest release of Effect.
import * as Context from 'effect/Context'
import * as Effect from 'effect/Effect'
import type { Fields } from '../../../core/objects.js'

/** A fiber while it runs. These members are public: the first in Effect 4, and the others in 3. */
export interface RunningFiber {
  readonly context?: Context.Context<never>
  readonly currentContext?: Context.Context<never>
  readonly currentScheduler?: unknown
  getFiberRefs?(): FiberRefs
}

/** For each FiberRef of Effect 3, the fibers that have set it and their values, the newest first. */
export interface FiberRefs {
  readonly locals: ReadonlyMap<unknown, readonly (readonly [id: object, value: unknown])[]>
}

export const IS_EFFECT_4: boolean = /* @__PURE__ */ (() => '~effect/Effect' in Effect.void)()

const FIBER_KEY = IS_EFFECT_4 ? '~effect/Fiber/currentFiber' : 'effect/FiberCurrent'

/**
 * The fiber that is running. Each major has a getter for it, but under different names: to name one
 * makes bundlers warn, and to look it up defeats tree-shaking. Asking with `Effect.context` would
 * slow every call down by a third.
 */
export const currentFiber = (): RunningFiber | undefined =>
  (globalThis as Fields)[FIBER_KEY] as RunningFiber | undefined

export const servicesOf = (fiber: RunningFiber | undefined): Context.Context<never> | undefined =>
  fiber?.currentContext ?? fiber?.context

/**
 * On Effect 3, the ids of the fibers that have set this fiber's context, the nearest first. Each fiber
 * that a runtime starts sets it, and a fiber that is forked inherits the list.
 */
export function lineageOf(fiber: RunningFiber): object[] {
  for (const stack of fiber.getFiberRefs?.().locals.values() ?? [])
    if (stack[0]?.[1] === fiber.currentContext) return stack.map(([id]) => id)
  return []
}

/** The running fiber, for `carryContext()`. Without it, nothing would be carried. */
export function expectCurrentFiber(): RunningFiber {
  const fiber = currentFiber()
  if (fiber && Context.isContext(servicesOf(fiber))) return fiber
  throw new Error(
    'carryContext() cannot find the running fiber in this release of Effect. It works with Effect 3.10 to 3.22, and 4.1 to 4.2. Install one of those, or update result-bridge.',
  )
}

// Services by their keys, since only some releases export their tags. Both majors look only at `key`.
export const SCHEDULER = { key: 'effect/Scheduler' } as never
export const MEMO_MAP = { key: 'effect/Layer/CurrentMemoMap' } as never

/** The services that Effect provides by itself when a fiber logs, traces or retries. */
export const BOOKKEEPING = [
  { key: 'effect/References/CurrentLogAnnotations' },
  { key: 'effect/References/CurrentLogSpans' },
  { key: 'effect/References/CurrentStackFrame' },
  { key: 'effect/References/TracerSpanAnnotations' },
  { key: 'effect/References/TracerSpanLinks' },
  { key: 'effect/Schedule/CurrentMetadata' },
  { key: 'effect/Schedule/CurrentIterationMetadata' },
] as never[]

export interface OtelSpan {
  spanContext(): { readonly spanId: string; readonly traceId: string }
}

interface OtelApi {
  readonly context?: { active(): { getValue(key: symbol): OtelSpan | undefined } }
}

const OTEL_API = /* @__PURE__ */ Symbol.for('opentelemetry.js.api.1')
const OTEL_SPAN = /* @__PURE__ */ Symbol.for('OpenTelemetry Context Key SPAN')

/** OpenTelemetry's active span, from where all copies of its API share it. */
export const activeOtelSpan = (): OtelSpan | undefined =>
  (Reflect.get(globalThis, OTEL_API) as OtelApi | undefined)?.context?.active().getValue(OTEL_SPAN)

/** A copy of Effect's span that stands for another. `@effect/opentelemetry` reads its `span` field. */
export function standInFor(span: OtelSpan, effectSpan: object): object {
  const { spanId, traceId } = span.spanContext()
  return Object.assign(Object.create(effectSpan) as object, { span, spanId, traceId })
}
