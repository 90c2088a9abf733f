import { boundsOf } from '../model/plan/front'
import { OBJECTIVES, type Objectives } from '../model/plan/plan'

/** At most `count` well-spread items of a front. One that has no more keeps its order. */
export function thin<T extends Objectives>(front: readonly T[], count: number): T[] {
  return front.length <= count ? [...front] : mostSpread(front, count)
}

/**
 * Up to `count` items of a front. The best on each objective come first. Each next one is the item for which those
 * before it are the worst stand-ins, by the share that they fall short on any objective.
 */
export function mostSpread<T extends Objectives>(front: readonly T[], count: number): T[] {
  const { ideal, nadir } = boundsOf(front)
  const [energy, cost, time] = OBJECTIVES.map((objective) => {
    const scale = ideal[objective] || nadir[objective] || 1
    return new Float64Array(front.map((item) => item[objective] / scale))
  })
  const extremes = new Set(
    OBJECTIVES.map((objective) => front.findIndex((item) => item[objective] === ideal[objective]))
  )
  const queue = [...extremes]
  const shortfall = new Float64Array(front.length).fill(Infinity)
  const kept: T[] = []
  for (let worst = 0; kept.length < Math.min(count, front.length);) {
    const next = queue.shift() ?? worst
    kept.push(front[next])
    shortfall[next] = -Infinity
    for (let i = 0, most = -Infinity; i < front.length; i++) {
      const gap = Math.max(energy[next] - energy[i], cost[next] - cost[i], time[next] - time[i])
      if (gap < shortfall[i]) shortfall[i] = gap
      if (shortfall[i] <= most) continue
      most = shortfall[i]
      worst = i
    }
  }
  return kept
}
