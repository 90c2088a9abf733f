import { units } from '../../display/units'
import type { RoadFile } from '../../model/day/roads'
import { Refusal } from '../../model/refusal'
import { JobThread } from '../../system/jobs/thread'
import type { Router, Watch } from '../router'
import type { jobs } from './worker'
import workerPath from './worker?modulePath'

const HEAP_MB = 3800

/** A `FileRouter` on a thread of its own, so that the caller's stays free. */
export async function openRoadFile(source: RoadFile, cacheFolder: string, watch: Watch): Promise<Router> {
  const options = { resourceLimits: { maxOldGenerationSizeMb: HEAP_MB } }
  const thread = new JobThread<typeof jobs>(workerPath, options, causeOf)
  const run: typeof thread.run = (name, input, watch) => {
    // Jobs start in the order that they are sent, so this one words its figures in the caller's units.
    // A thread that has ended refuses both, and the second refusal says it all.
    thread.run('setUnits', units()).catch(() => {})
    // The thread may be too busy to hear a stop, so the caller does not wait for it to.
    return unlessStopped(thread.run(name, input, watch), watch?.signal)
  }
  const covered = await run('load', { source, cacheFolder }, watch).catch(async (error) => {
    await thread.terminate()
    throw error
  })
  return {
    covered,
    table: (places, watch) => run('table', places, watch),
    paths: (depot, legs, watch) => run('paths', { depot, legs }, watch),
    streets: (view) => run('streets', view),
    close: () => thread.terminate()
  }
}

function unlessStopped<Result>(work: Promise<Result>, signal?: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const stop = (): void => reject(signal?.reason as Error)
    signal?.addEventListener('abort', stop)
    void work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', stop))
  })
}

function causeOf(error?: NodeJS.ErrnoException): Error {
  if (error?.code === 'ERR_WORKER_OUT_OF_MEMORY')
    return new Refusal(
      'The road file needs more memory than Tandem has. Choose a smaller region, or an OSRM server.'
    )
  return error ?? new Refusal('The road file was closed before its work was done.')
}
