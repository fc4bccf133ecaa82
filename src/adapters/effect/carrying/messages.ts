/// <reference types="node" />
import { shared } from '../base/store.js'

const BACKGROUND_WORK =
  'To run background work, give its wrapper a Context: { runtime: await runtime.context() }. On Effect 3, use await runtime.runtime().'

interface Globals {
  readonly process?: { readonly emitWarning?: unknown }
  readonly navigator?: { readonly userAgent: string }
}

/** Edge runtimes lack `emitWarning`, or, as on Cloudflare Workers, have one that prints nothing. */
function printsProcessWarnings(): boolean {
  const { process, navigator } = globalThis as Globals
  return !!process?.emitWarning && navigator?.userAgent !== 'Cloudflare-Workers'
}

export function warnOfOutlivingCall(): void {
  if (shared().hasWarned) return
  shared().hasWarned = true
  const message = `A function in toEffect has finished, but an Effect that it started is still running. That Effect still has the caller's services, so it can write in another request's transaction. Use carryContext({ strict: true }) to interrupt it. ${BACKGROUND_WORK}`
  if (printsProcessWarnings()) process.emitWarning(message, 'ResultBridgeWarning')
  else console.warn(message)
}

export const callerHasFinished = (): Error =>
  new Error(
    `This call was stopped because the function in toEffect that made it has finished, and carryContext has strict on. Await the call in that function. ${BACKGROUND_WORK}`,
  )
