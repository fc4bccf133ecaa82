// Stage 4: all awaitly. Callers pass a signal, and nothing imports Effect.
import { createPay } from '../2-workflow-calls-effect/workflow.js'
import { createServices } from '../3-effect-calls-workflow/services.js'
import type { Outside } from '../domain.js'

export const createCheckout = (outside: Outside) => createPay(createServices(outside))
