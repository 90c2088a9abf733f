import { Refusal } from '../model/refusal'
import { tell } from './output'

const SIGNALS = ['SIGINT', 'SIGTERM'] as const
/** npm passes on the Ctrl-C that the terminal has already sent, so one press can arrive twice. */
const ECHO_MS = 1000

/** Ctrl-C aborts the signal and lets the work finish. A second one ends the process. */
export async function interruptibly(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
  const controller = new AbortController()
  const release = (): void => SIGNALS.forEach((name) => process.off(name, stop))
  function stop(): void {
    if (controller.signal.aborted) return
    tell('Stopping. Ctrl-C again quits without saving.')
    controller.abort(new Refusal('Stopped before any plan was found.'))
    setTimeout(release, ECHO_MS).unref()
  }
  for (const name of SIGNALS) process.on(name, stop)
  try {
    await work(controller.signal)
  } finally {
    if (!controller.signal.aborted) release()
  }
}
