import FlatQueue from 'flatqueue'
import type { LatLon } from '../../model/place'
import { edgeOf, isBackward } from './edges'
import { LOCAL_PENALTY, type Graph } from './graph'
import { lineAt, stretchOf } from './lines'
import type { Kerb } from './snap'

export interface Drive {
  km: number
  seconds: number
  cost: number
  end: Kerb
  /** The state that it ends in; or, for a drive that never leaves its arc, `originMark` of its start. */
  last: number
}

/** Stands for a kerb of the origin where a state is expected. It is its own inverse. */
const originMark = (kerb: number): number => -1 - kerb

/** Dijkstra's search from one door to many. Its arrays are by state, and measure to the end of its arc. */
export class Search {
  private readonly cost: Float64Array
  private readonly seconds: Float64Array
  private readonly km: Float64Array
  private readonly previous: Int32Array
  private readonly wanted: Uint8Array
  /** So that a search costs as much as the area that it covers, however large the graph. */
  private readonly touched: Int32Array
  private touches = 0
  private readonly queue = new FlatQueue<number>()
  private origin: Kerb[] = []

  constructor(private readonly graph: Graph) {
    const states = graph.arcOf.length
    this.cost = new Float64Array(states).fill(Infinity)
    this.seconds = new Float64Array(states)
    this.km = new Float64Array(states)
    this.previous = new Int32Array(states)
    this.wanted = new Uint8Array(states)
    this.touched = new Int32Array(states)
  }

  /** Searches until the best drive to each target is known. All must be in one part of the graph. */
  run(origin: Kerb[], targets: Kerb[][]): void {
    const { graph, cost, wanted, queue } = this
    while (this.touches > 0) cost[this.touched[--this.touches]] = Infinity
    queue.clear()
    this.origin = origin

    let left = 0
    for (const kerbs of targets)
      for (const { states } of kerbs)
        for (const state of states) {
          left += 1 - wanted[state]
          wanted[state] = 1
        }
    // The origin's own arcs stay unreached, since a target behind it is reached by coming round to them.
    for (const [i, { arc, along }] of origin.entries()) {
      const seconds = (1 - along) * graph.seconds[arc]
      this.turnFrom(
        arc,
        originMark(i),
        this.startCost(arc) + seconds,
        seconds,
        (1 - along) * graph.km[edgeOf(arc)]
      )
    }
    while (left > 0 && queue.length > 0) {
      const queued = queue.peekValue() as number
      const state = queue.pop() as number
      if (queued > cost[state]) continue
      left -= wanted[state]
      wanted[state] = 0
      this.turnFrom(state, state, queued, this.seconds[state], this.km[state])
    }
  }

  /** The best drive to one of the last run's targets. */
  driveTo(target: Kerb[]): Drive {
    let best: Drive = { km: Infinity, seconds: Infinity, cost: Infinity, end: target[0], last: 0 }
    for (const end of target) {
      const arcSeconds = this.graph.seconds[end.arc]
      const arcKm = this.graph.km[edgeOf(end.arc)]
      const offer = (last: number, cost: number, seconds: number, km: number, share: number): void => {
        const shift = share * arcSeconds
        if (cost + shift >= best.cost) return
        best = {
          end,
          last,
          cost: cost + shift,
          seconds: Math.max(0, seconds + shift),
          km: Math.max(0, km + share * arcKm)
        }
      }
      for (const [i, { arc, along }] of this.origin.entries())
        if (arc === end.arc && along <= end.along)
          offer(originMark(i), this.startCost(arc), 0, 0, end.along - along)
      for (const state of end.states)
        offer(state, this.cost[state], this.seconds[state], this.km[state], end.along - 1)
    }
    return best
  }

  /** The roads that a drive of the last run follows. */
  pathOf({ end, last }: Drive): LatLon[] {
    const arcs: number[] = []
    let state = last
    for (; state >= 0; state = this.previous[state]) arcs.push(this.graph.arcOf[state])
    const start = this.origin[originMark(state)]
    return [start.arc, ...arcs.reverse()].flatMap((arc, i) => {
      const line = lineAt(this.graph.lines, edgeOf(arc))
      if (isBackward(arc)) line.reverse()
      const stretch = stretchOf(line, i === 0 ? start.along : 0, i === arcs.length ? end.along : 1)
      return i === 0 ? stretch : stretch.slice(1)
    })
  }

  /** So that a door at the corner of a local street does not open it for passing through. */
  private startCost(arc: number): number {
    return LOCAL_PENALTY * this.graph.local[edgeOf(arc)]
  }

  private turnFrom(state: number, mark: number, cost: number, seconds: number, km: number): void {
    const { firstTurn, nextState, turnCost, turnSeconds, arcOf, km: edgeKm } = this.graph
    for (let turn = firstTurn[state], end = firstTurn[state + 1]; turn < end; turn++) {
      const next = nextState[turn]
      const nextCost = cost + turnCost[turn]
      if (nextCost >= this.cost[next]) continue
      if (this.cost[next] === Infinity) this.touched[this.touches++] = next
      this.cost[next] = nextCost
      this.seconds[next] = seconds + turnSeconds[turn]
      this.km[next] = km + edgeKm[edgeOf(arcOf[next])]
      this.previous[next] = mark
      this.queue.push(next, nextCost)
    }
  }
}
