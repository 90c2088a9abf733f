import { LIMITS } from '../../model/limits'
import type { LatLon } from '../../model/day/place'
import type { Leg } from '../../model/plan/legs'
import type { RoadMatrices } from '../../model/day/roads'
import { CUT_OFF, ISLAND, noRoadNear, depotOffRoad, farFromRoad } from '../causes'
import type { ServerOptions } from '../http/client'
import { STEPS, type Router, type Watch } from '../router'
import { trace, trailsOf } from './paths'
import { Declined, Server } from './server'
import { Table, tableSchema, type Waypoint } from './table'

export class OsrmRouter implements Router {
  private readonly server: Server
  private known: Table

  constructor(url: string, options?: ServerOptions) {
    this.server = new Server(url, options)
    this.known = new Table(this.server)
  }

  async table(places: LatLon[], { signal, onProgress }: Watch): Promise<RoadMatrices> {
    if (this.known.size > Math.max(LIMITS.ordersOnRoads + 1, places.length))
      this.known = new Table(this.server)
    const { known } = this
    const waypoints = places.map((place) => known.waypointAt(place))
    const [depot] = waypoints
    const onShare = (share: number): void => onProgress?.({ step: STEPS.table, share })

    onShare(0)
    await known.fill([depot], [depot], signal)
    this.checkDepot(depot, snapFault(depot))
    // The drives to and from the depot come first: they tell which waypoints to leave out of the rest.
    await known.fill([depot], waypoints, signal)
    await known.fill(
      waypoints.filter((waypoint) => !snapFault(waypoint)),
      [depot],
      signal
    )
    const checkIsland = (): void => this.checkDepot(depot, snapFault(depot) && ISLAND)
    checkIsland()
    const onRoad = waypoints.filter((waypoint) => !faultOf(waypoint, depot))
    await known.fill(onRoad, onRoad, signal, onShare)
    // Any request may have moved a place further than the ones before.
    checkIsland()
    const causes = waypoints.map((waypoint) => faultOf(waypoint, depot))

    return {
      size: waypoints.length,
      km: matrixOf(waypoints, 'km'),
      hours: matrixOf(waypoints, 'hours'),
      offRoad: causes.flatMap((cause, node) => (cause ? { node, cause } : []))
    }
  }

  async paths(depot: LatLon, legs: Leg[], { signal, onProgress }: Watch): Promise<LatLon[][]> {
    const paths: LatLon[][] = []
    let traced = 0
    for (const trail of trailsOf(legs)) {
      onProgress?.({ step: STEPS.paths, share: traced / legs.length })
      const found = await trace(this.server, [legs[trail[0]][0], ...trail.map((i) => legs[i][1])], signal)
      for (const [k, i] of trail.entries())
        paths[i] =
          found[k].length > 0
            ? found[k]
            : (await trace(this.server, [legs[i][0], depot, legs[i][1]], signal)).flat()
      traced += trail.length
    }
    return paths
  }

  async streets(): Promise<undefined> {
    return undefined
  }

  async close(): Promise<void> {}

  private checkDepot(depot: Waypoint, fault?: string): void {
    if (!fault) return
    // With other orders, the same depot may stay on its own small network.
    this.known = new Table(this.server)
    throw depotOffRoad(depot, fault)
  }
}

/** Refuses unless the server gives tables as planning needs them. It is sent 0, 0 and none of the planner's places. */
export async function testOsrm(
  url: string,
  { fetch, signal }: Pick<ServerOptions, 'fetch'> & Pick<Watch, 'signal'> = {}
): Promise<void> {
  const server = new Server(url, { fetch, timeoutMs: 10_000, retryMs: [], rateLimitMs: 5000 })
  const nowhere = { lat: 0, lon: 0 }
  const schema = tableSchema(2, 2)
  try {
    await server.ask('table', [nowhere, nowhere], 'annotations=duration,distance', schema, signal)
  } catch (error) {
    // To find no road in the middle of the ocean is a sound answer.
    if (!(error instanceof Declined && ['NoSegment', 'NoTable'].includes(error.code))) throw error
  }
}

function faultOf(waypoint: Waypoint, depot: Waypoint): string | undefined {
  const isCutOff = waypoint !== depot && depot.km[waypoint.id] + waypoint.km[depot.id] === Infinity
  return snapFault(waypoint) ?? (isCutOff ? CUT_OFF : undefined)
}

function snapFault({ snapKm }: Waypoint): string | undefined {
  if (snapKm === undefined) return noRoadNear()
  return snapKm > LIMITS.snapKm ? farFromRoad(snapKm) : undefined
}

/** A drive that the server has no route for goes by way of the depot, which every waypoint on the roads can do. */
function matrixOf(waypoints: Waypoint[], measure: 'km' | 'hours'): Float32Array {
  const [depot] = waypoints
  const matrix = new Float32Array(waypoints.length ** 2)
  for (const [i, from] of waypoints.entries())
    for (const [j, to] of waypoints.entries()) {
      const direct = from[measure][to.id]
      const drive = direct < Infinity ? direct : from[measure][depot.id] + depot[measure][to.id]
      matrix[i * waypoints.length + j] = Number.isNaN(drive) ? Infinity : drive
    }
  return matrix
}
