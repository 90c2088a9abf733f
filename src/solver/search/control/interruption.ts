import { setImmediate } from 'node:timers/promises'

const MS_BETWEEN_PAUSES = 30

/** Lets long work on the calling thread hear a request to stop, and notice that its time is up. */
export class Interruption {
  private lastPause = -Infinity

  constructor(
    private readonly deadline: number,
    private readonly signal?: AbortSignal
  ) {}

  /** Cheap enough to ask often: it gives way to other events only now and then. */
  async isDue(): Promise<boolean> {
    if (performance.now() - this.lastPause > MS_BETWEEN_PAUSES) {
      await setImmediate()
      this.lastPause = performance.now()
    }
    return this.signal?.aborted === true || performance.now() > this.deadline
  }
}

/** The work's result, or nothing as soon as there is a request to stop. The caller must then end the work. */
export function unlessStopped<T>(work: Promise<T>, signal?: AbortSignal): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const stop = (): void => resolve(undefined)
    if (signal?.aborted) stop()
    signal?.addEventListener('abort', stop)
    void work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', stop))
  })
}
