import type { Random } from '../../model/random'
import type { Tour } from './individual'

/** Changes a tour in place between two positions (thesis, 4.5.2). The same move from `j` to `i` undoes it. */
export type Move = (tour: Tour, i: number, j: number) => void

/** Takes the order at `i` to position `j`; those between close up. */
export function insert(tour: Tour, i: number, j: number): void {
  const node = tour[i]
  const step = i < j ? 1 : -1
  for (let at = i; at !== j; at += step) tour[at] = tour[at + step]
  tour[j] = node
}

export function swap(tour: Tour, i: number, j: number): void {
  const node = tour[i]
  tour[i] = tour[j]
  tour[j] = node
}

export function reverse(tour: Tour, i: number, j: number): void {
  for (let low = Math.min(i, j), high = Math.max(i, j); low < high; low++, high--) swap(tour, low, high)
}

export const MOVES: readonly Move[] = [insert, swap, reverse]

/** Makes a random move at two different random positions. */
export function mutate(tour: Tour, random: Random): void {
  if (tour.length < 2) return
  const i = random.below(tour.length)
  const j = (i + 1 + random.below(tour.length - 1)) % tour.length
  random.oneOf(MOVES)(tour, i, j)
}
