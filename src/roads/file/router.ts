import { setImmediate } from 'node:timers/promises'
import { placeKey, type LatLon } from '../../model/day/place'
import type { Leg } from '../../model/plan/legs'
import type { RoadMatrices } from '../../model/day/roads'
import type { Box, StreetMap, StreetView } from '../../contract/streets'
import { CUT_OFF, ISLAND, noRoadNear, depotOffRoad } from '../causes'
import { STEPS, legsByOrigin, type Router, type Watch } from '../router'
import { Drives } from './drives'
import { extentOf } from './lines'
import type { Network } from './network'
import { NO_PART } from './parts'
import { Snapper, type Kerb } from './snap'
import { streetsWithin } from './streets'

const BREATH_MS = 30

/** Routes on a road file's network, on the calling thread. */
export class FileRouter implements Router {
  readonly covered: Box
  private readonly snapper: Snapper
  private readonly drives: Drives

  constructor(private readonly network: Network) {
    this.covered = extentOf(network.graph.lines)
    this.snapper = new Snapper(network.graph)
    this.drives = new Drives(network.graph)
  }

  async table(places: LatLon[], watch: Watch): Promise<RoadMatrices> {
    const size = places.length
    const kerbs = places.map(this.kerbsFor(places[0]))
    const [km, hours] = [0, 1].map(() => new Float32Array(size * size).fill(Infinity))
    const onRoad = [...places.keys()].filter((place) => kerbs[place].length > 0)
    await inTurn(onRoad, STEPS.table, watch, (from) => {
      this.drives.leave(kerbs[from])
      for (const to of onRoad) {
        const drive = this.drives.measure(kerbs[to])
        km[from * size + to] = drive.km
        hours[from * size + to] = drive.seconds / 3600
      }
    })
    const offRoad = places.flatMap((place, node) =>
      kerbs[node].length > 0
        ? []
        : { node, cause: this.snapper.partNear(place) === undefined ? noRoadNear() : CUT_OFF }
    )
    return { size, km, hours, offRoad }
  }

  async paths(depot: LatLon, legs: Leg[], watch: Watch): Promise<LatLon[][]> {
    const kerbsOf = this.kerbsFor(depot)
    const isOnRoads = (i: number): boolean => legs[i].every((place) => kerbsOf(place).length > 0)
    const paths = legs.map((): LatLon[] => [])
    await inTurn([...legsByOrigin(legs).values()], STEPS.paths, watch, (indices) => {
      this.drives.leave(kerbsOf(legs[indices[0]][0]))
      for (const i of indices.filter(isOnRoads)) paths[i] = this.drives.path(kerbsOf(legs[i][1]))
    })
    return paths
  }

  async streets(view: StreetView): Promise<StreetMap> {
    return streetsWithin(this.network.drawing, view)
  }

  async close(): Promise<void> {}

  /** Snaps places to the part of the network that the depot is on. */
  private kerbsFor(depot: LatLon): (place: LatLon) => Kerb[] {
    const part = this.snapper.partNear(depot)
    if (part === undefined || part === NO_PART)
      throw depotOffRoad(depot, part === undefined ? noRoadNear() : ISLAND)
    const snapped = new Map<string, Kerb[]>()
    return (place) => {
      const kerbs = snapped.get(placeKey(place)) ?? this.snapper.kerbs(place, part)
      snapped.set(placeKey(place), kerbs)
      return kerbs
    }
  }
}

/** Pauses now and then, so that the thread can hear a stop or draw a map in the middle of a long job. */
async function inTurn<T>(items: T[], step: string, watch: Watch, work: (item: T) => void): Promise<void> {
  let paused = -Infinity
  for (const [i, item] of items.entries()) {
    if (performance.now() - paused > BREATH_MS) {
      watch.onProgress?.({ step, share: i / items.length })
      await setImmediate()
      watch.signal?.throwIfAborted()
      paused = performance.now()
    }
    work(item)
  }
}
