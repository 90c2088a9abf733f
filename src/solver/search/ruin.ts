import type { Random } from '../../model/random'
import type { Neighbours } from './neighbours'
import { NO_PAIR, type Solution } from './solution'

const MEAN_STOPS_CUT = 10
const LONGEST_STRING = 7
const SPLIT_RATE = 0.5

/**
 * Cuts a string of stops from each of a few routes that pass near `seed`: the string removal of Christiaens
 * and Vanden Berghe (Transportation Science 54, 2020). The caller mends the routes.
 */
export function ruin(solution: Solution, seed: number, neighbours: Neighbours, random: Random): void {
  const near = neighbours.of(seed)
  const seedPair = solution.pairOf[seed]
  const longest = Math.min(
    LONGEST_STRING,
    seedPair === NO_PAIR ? Infinity : solution.routes[seedPair].length + 1
  )
  let strings = 1 + Math.floor(random.next() * ((4 * MEAN_STOPS_CUT) / (1 + longest) - 1))
  for (let i = 0; i < near.length && strings > 0; i++) {
    const pair = solution.pairOf[near[i]]
    if (pair === NO_PAIR || solution.isEdited(pair)) continue
    cutString(solution, pair, solution.routes[pair].positionOf(near[i]), longest, random)
    strings--
  }
}

/** The string covers `position`. A split string leaves some stops in its middle where they are. */
function cutString(
  solution: Solution,
  pair: number,
  position: number,
  longest: number,
  random: Random
): void {
  const { length } = solution.routes[pair]
  const count = 1 + random.below(Math.min(length, longest))
  const isSplit = count > 1 && count < length && random.next() < SPLIT_RATE
  const kept = isSplit ? 1 + random.below(length - count) : 0
  const lowest = Math.max(1, position - count - kept + 1)
  const highest = Math.min(position, length - count - kept + 1)
  const first = lowest + random.below(highest - lowest + 1)
  const before = isSplit ? 1 + random.below(count - 1) : count
  if (isSplit) solution.cut(pair, first + before + kept, count - before)
  solution.cut(pair, first, before)
}
