import { Refusal } from '../../model/refusal'

export interface JobContext<Progress = never> {
  /** Aborts on a request to stop, which a job hears only while it awaits. */
  signal: AbortSignal
  report(progress: Progress): void
}

export type Jobs = Record<string, (input: never, context: JobContext<unknown>) => unknown>

export type JobRequest = { ticket: number; name: string; input: unknown } | { ticket: number; stop: true }

export type JobReply = { ticket: number } & (
  { progress: unknown } | { result: unknown } | { refusal: string } | { error: string; stack?: string }
)

/** The body of a utility process. A `JobProcess` is its other end. */
export function serveJobs(jobs: Jobs): void {
  const running = new Map<number, AbortController>()
  const reply = (message: JobReply): void => process.parentPort.postMessage(message)

  async function run(ticket: number, name: string, input: unknown): Promise<void> {
    const controller = new AbortController()
    const report = (progress: unknown): void => reply({ ticket, progress })
    running.set(ticket, controller)
    try {
      reply({ ticket, result: await jobs[name](input as never, { signal: controller.signal, report }) })
    } catch (error) {
      if (error instanceof Refusal) reply({ ticket, refusal: error.message })
      else if (controller.signal.aborted) reply({ ticket, refusal: 'Stopped.' })
      else if (error instanceof Error) reply({ ticket, error: error.message, stack: error.stack })
      else reply({ ticket, error: String(error) })
    } finally {
      running.delete(ticket)
    }
  }

  process.parentPort.on('message', ({ data }: { data: JobRequest }) => {
    if ('stop' in data) running.get(data.ticket)?.abort()
    else void run(data.ticket, data.name, data.input)
  })
}
