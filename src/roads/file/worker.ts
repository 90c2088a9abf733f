import type { Leg } from '../../model/plan/legs'
import type { LatLon } from '../../model/day/place'
import type { RoadFile } from '../../model/day/roads'
import type { RoadProgress } from '../../contract/road-progress'
import type { StreetView } from '../../contract/streets'
import { setUnits } from '../../display/units'
import type { JobContext } from '../../system/jobs/channel'
import { serveOnThread } from '../../system/jobs/thread'
import { loadNetwork } from './network'
import { FileRouter } from './router'

type Context = JobContext<RoadProgress>

let router: FileRouter

export const jobs = {
  setUnits,
  /** Comes first and once, and gives the box that the roads cover. */
  load: async ({ source, cacheFolder }: { source: RoadFile; cacheFolder: string }, { report }: Context) =>
    (router = new FileRouter(await loadNetwork(source, cacheFolder, report))).covered,
  table: (places: LatLon[], { signal, report }: Context) =>
    router.table(places, { signal, onProgress: report }),
  paths: ({ depot, legs }: { depot: LatLon; legs: Leg[] }, { signal, report }: Context) =>
    router.paths(depot, legs, { signal, onProgress: report }),
  streets: (view: StreetView) => router.streets(view)
}

serveOnThread(jobs)
