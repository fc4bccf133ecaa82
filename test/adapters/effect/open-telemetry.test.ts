// Old code opens a span with OpenTelemetry's own API. `compat` runs the same with a real exporter.
import { context, trace } from '@opentelemetry/api'
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks'
import { Context, Effect, Option, Tracer } from 'effect'
import { toEffect } from 'result-bridge/effect'
import { afterEach, beforeEach, expect, test } from 'vitest'
import { application } from '../../support/carry.js'

beforeEach(
  () => void context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable()),
)
afterEach(() => context.disable())

const idsOf = (name) => ({ spanId: name, traceId: `trace of ${name}` })
const inOtelSpan = (name) => (fn) =>
  context.with(trace.setSpanContext(context.active(), idsOf(name)), fn)
const inNoOtelSpan = (fn) => context.with(trace.deleteSpan(context.active()), fn)
const directly = (fn) => fn()

const parentSpan = Effect.map(Effect.context(), (services) =>
  Option.getOrUndefined(Context.getOption(services, Tracer.ParentSpan)),
)

/** The span of a caller, and the parent span of its inner call. */
async function spansOf(aroundCaller, aroundInnerCall) {
  const { runtime, inner } = application()
  const span = Tracer.externalSpan(idsOf('request'))
  const oldCode = () => aroundInnerCall(() => inner(parentSpan))
  const caller = Effect.withParentSpan(toEffect(oldCode), span)
  return [span, await aroundCaller(() => runtime.runPromise(caller))]
}

test("a span that old code has opened becomes the inner call's parent", async () => {
  const [, parent] = await spansOf(inOtelSpan('request'), inOtelSpan('old'))
  expect([parent._tag, parent.spanId, parent.traceId]).toEqual([
    'ExternalSpan',
    'old',
    'trace of old',
  ])
  expect(parent.span.spanContext()).toEqual(idsOf('old'))
})

test.each([
  ['old code opens no span', inOtelSpan('request'), directly],
  ['old code leaves the active span', inOtelSpan('request'), inNoOtelSpan],
  [
    'the caller has a span that OpenTelemetry does not know',
    inOtelSpan('other'),
    inOtelSpan('old'),
  ],
  ['OpenTelemetry has no span for the caller', directly, inOtelSpan('old')],
])("the caller's span stays the parent if %s", async (_name, aroundCaller, aroundInnerCall) => {
  const [span, parent] = await spansOf(aroundCaller, aroundInnerCall)
  expect(parent).toBe(span)
})

test("the caller's span stays the parent if OpenTelemetry has no context manager", async () => {
  context.disable()
  const [span, parent] = await spansOf(directly, directly)
  expect(parent).toBe(span)
})
