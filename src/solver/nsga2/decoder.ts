import type { Route } from '../../model/plan'
import { FlightExtraction } from './flights'
import type { Fitness, Individual, Tour } from './individual'
import { RouteCache } from './route-cache'
import { Split } from './split'
import type { Tables } from './tables'

/** From tours to plans (thesis, 4.3): the split, then the flights of each route. */
export class Decoder {
  /** Of the tour evaluated last. */
  readonly fitness: Fitness = { excess: 0, energy: NaN, cost: NaN, time: NaN }
  private readonly split: Split
  private readonly extraction: FlightExtraction
  private readonly cache: RouteCache

  constructor(private readonly tables: Tables) {
    this.split = new Split(tables)
    this.extraction = new FlightExtraction(tables)
    this.cache = new RouteCache(this.extraction, tables.nodes.length)
  }

  /** Sets `fitness` and allocates nothing. The first `unchanged` orders must be those of the previous tour. */
  evaluate(tour: Tour, unchanged: number): void {
    this.split.run(tour, unchanged)
    this.score(tour, this.split.ends, this.split.count)
  }

  decode(tour: Tour): Individual {
    this.evaluate(tour, 0)
    const ends: number[] = []
    for (let route = 0; route < this.split.count; route++) ends.push(this.split.ends[route])
    return this.individual(tour, ends)
  }

  /** Keeps the given routes instead of splitting. Each must be legal by truck alone. */
  decodeAt(tour: Tour, ends: number[]): Individual {
    this.score(tour, Uint16Array.from(ends), ends.length)
    return this.individual(tour, ends)
  }

  routes({ tour, ends }: Individual, idOf: (node: number) => string): Route[] {
    const { extraction } = this
    return ends.map((end, route) => {
      const start = route > 0 ? ends[route - 1] : 0
      extraction.run(tour, start, end)
      const idAt = (slot: number): string => idOf(tour[extraction.flights[slot]])
      const flights = Array.from({ length: extraction.flightCount }, (_, flight) => ({
        launch: idAt(3 * flight),
        order: idAt(3 * flight + 1),
        land: idAt(3 * flight + 2)
      }))
      const flown = new Set(flights.map(({ order }) => order))
      return { stops: Array.from(tour.subarray(start, end), idOf).filter((id) => !flown.has(id)), flights }
    })
  }

  private individual(tour: Tour, ends: number[]): Individual {
    const { excess, energy, cost, time } = this.fitness
    return { tour, ends, excess, energy, cost, time }
  }

  private score(tour: Tour, ends: Uint16Array, count: number): void {
    const { cache, fitness } = this
    const { scores } = cache
    let start = 0
    let energy = 0
    let cost = 0
    let time = 0
    for (let route = 0; route < count; start = ends[route++]) {
      const index = cache.find(tour, start, ends[route])
      energy += scores[index]
      cost += scores[index + 1]
      if (scores[index + 2] > time) time = scores[index + 2]
    }
    fitness.excess = Math.max(0, count - this.tables.pairs) + (tour.length - start)
    fitness.energy = energy
    fitness.cost = cost
    fitness.time = time
  }
}
