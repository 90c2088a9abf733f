import { utilityProcess, type UtilityProcess } from 'electron'
import { Refusal } from '../model/refusal'
import type { JobContext, JobReply, JobRequest, Jobs } from './jobs/serve'
import { log } from './log'

type ProgressOf<Job> = Job extends (input: never, context: JobContext<infer Progress>) => unknown
  ? Progress
  : never

interface Waiter {
  resolve(result: never): void
  reject(error: Error): void
  onProgress?(progress: never): void
}

const everyProcess = new Set<{ kill(): void }>()

export function killJobProcesses(): void {
  for (const jobProcess of everyProcess) jobProcess.kill()
}

/**
 * Runs the jobs of a module that calls `serveJobs`, in a utility process. The process starts with the first
 * job and, unless `keepAlive`, ends with the last, which gives its memory back. `title` begins a sentence.
 */
export class JobProcess<Served extends Jobs> {
  private child?: UtilityProcess
  private readonly waiters = new Map<number, Waiter>()
  private tickets = 0

  constructor(
    private readonly title: string,
    private readonly modulePath: string,
    private readonly options: { keepAlive?: boolean } = {}
  ) {
    everyProcess.add(this)
  }

  run<Name extends keyof Served & string>(
    name: Name,
    input: Parameters<Served[Name]>[0],
    onProgress?: (progress: ProgressOf<Served[Name]>) => void
  ): Promise<Awaited<ReturnType<Served[Name]>>> {
    return new Promise((resolve, reject) => {
      const ticket = this.tickets++
      this.send({ ticket, name, input })
      this.waiters.set(ticket, { resolve, reject, onProgress })
    })
  }

  /** Aborts the signal of every job under way. Each may still give a result. */
  stop(): void {
    for (const ticket of this.waiters.keys()) this.send({ ticket, stop: true })
  }

  /** Ends the process at once. Jobs under way reject with "Stopped." */
  kill(): void {
    this.end(new Refusal('Stopped.'))
  }

  private send(request: JobRequest): void {
    this.child ??= this.start()
    this.child.postMessage(request)
  }

  private start(): UtilityProcess {
    const child = utilityProcess.fork(this.modulePath, [], { serviceName: this.title })
    child.on('message', (reply: JobReply) => this.hear(reply))
    // A process cannot be killed until it has spawned.
    child.once('spawn', () => child !== this.child && child.kill())
    child.once('exit', (code) => {
      if (child !== this.child) return
      log.error(`${this.title} exited with code ${code}`)
      this.child = undefined
      this.end(new Refusal(`${this.title} stopped unexpectedly. Your work is safe, and you can try again.`))
    })
    return child
  }

  private hear(reply: JobReply): void {
    const waiter = this.waiters.get(reply.ticket)
    if (!waiter) return
    if ('progress' in reply) return waiter.onProgress?.(reply.progress as never)
    this.waiters.delete(reply.ticket)
    if ('result' in reply) waiter.resolve(reply.result as never)
    else if ('refusal' in reply) waiter.reject(new Refusal(reply.refusal))
    else waiter.reject(Object.assign(new Error(reply.error), { stack: reply.stack }))
    if (this.waiters.size === 0 && !this.options.keepAlive) this.kill()
  }

  private end(cause: Error): void {
    const { child } = this
    this.child = undefined
    child?.kill()
    for (const { reject } of this.waiters.values()) reject(cause)
    this.waiters.clear()
  }
}
