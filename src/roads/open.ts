import polyline from '@mapbox/polyline'
import type { Day } from '../model/day'
import { placeKey } from '../model/place'
import type { Plan } from '../model/plan'
import { DEPOT } from '../model/problem'
import { legKey, type RoadLegs, type RoadMatrices, type RoadSource } from '../model/roads'
import type { StreetMap, StreetView } from '../model/streets'
import { matrixTravel } from '../model/travel'
import { betweenNodes, doorsOf } from './doors'
import { userCacheFolder } from './file/cache'
import { openRoadFile } from './file/thread'
import { OsrmRouter } from './osrm/router'
import type { Leg, Router, Watch } from './router'

export interface OpenOptions extends Watch {
  /** Where the graphs of road files are kept. The user's cache folder when absent. */
  cacheFolder?: string
}

/** Reads a road file, on a thread of its own. A server is not spoken to until it is asked something. */
export async function openRoads(source: RoadSource, options: OpenOptions = {}): Promise<Roads> {
  const { cacheFolder = userCacheFolder(), ...watch } = options
  return new Roads(
    source.kind === 'file' ? await openRoadFile(source.path, cacheFolder, watch) : new OsrmRouter(source.url)
  )
}

type Routed = Pick<Plan, 'routes'>

/** An open road source. Its faults are Refusals. Close it when done. */
export class Roads {
  private latest?: { doors: string; table: RoadMatrices }

  constructor(private readonly router: Router) {}

  async matrices(day: Day, watch: Watch = {}): Promise<RoadMatrices> {
    return betweenNodes(await this.table(day, watch), doorsOf(day).doorOf)
  }

  /**
   * Every leg that the plans drive, with the very km and hours of `matrices` and a shape from door to door.
   * `known` legs that still measure the same are not traced again.
   */
  async legs(
    day: Day,
    plans: readonly Routed[],
    options: Watch & { known?: RoadLegs } = {}
  ): Promise<RoadLegs> {
    const { known = {}, ...watch } = options
    const { doors, doorOf } = doorsOf(day)
    const travel = matrixTravel(await this.table(day, watch))
    const legs: RoadLegs = {}
    const untraced: Leg[] = []
    for (const [from, to] of drivenBy(day, plans).map((nodes) => nodes.map((node) => doorOf[node]))) {
      const key = legKey(doors[from], doors[to])
      const [km, hours] = from === to ? [0, 0] : [travel.km(from, to), travel.hours(from, to)]
      if (key in legs || km === Infinity) continue
      legs[key] = known[key]?.km === km && known[key].hours === hours ? { ...known[key] } : { km, hours }
      if (from !== to && !legs[key].shape) untraced.push([doors[from], doors[to]])
    }
    const paths = untraced.length > 0 ? await this.router.paths(doors[DEPOT], untraced, watch) : []
    for (const [i, [from, to]] of untraced.entries())
      legs[legKey(from, to)].shape = polyline.encode(
        [from, ...paths[i], to].map(({ lat, lon }) => [lat, lon])
      )
    return legs
  }

  /** Nothing for a server, which has no map to give. */
  streets(view: StreetView): Promise<StreetMap | undefined> {
    return this.router.streets(view)
  }

  close(): Promise<void> {
    return this.router.close()
  }

  private async table(day: Day, watch: Watch): Promise<RoadMatrices> {
    watch.signal?.throwIfAborted()
    const { doors } = doorsOf(day)
    const key = doors.map(placeKey).join(' ')
    if (this.latest?.doors === key) return this.latest.table
    const table = await this.router.table(doors, watch)
    this.latest = { doors: key, table }
    return table
  }
}

/** Pairs of nodes, in driving order. Stops that are no longer among the day's orders are passed over. */
function drivenBy({ orders }: Day, plans: readonly Routed[]): number[][] {
  const nodeOf = new Map(orders.map(({ id }, i) => [id, i + 1]))
  return plans
    .flatMap(({ routes }) => routes)
    .flatMap(({ stops }) => {
      const nodes = [DEPOT, ...stops.flatMap((id) => nodeOf.get(id) ?? []), DEPOT]
      return nodes.slice(1).map((node, i) => [nodes[i], node])
    })
}
