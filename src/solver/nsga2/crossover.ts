import { LIMITS } from '../../model/limits'
import type { Tour } from './individual'

/** Makes a child that has the first parent's orders at positions `from` to `to` (thesis, 4.5.1). */
export type Crossover = (first: Tour, second: Tour, from: number, to: number) => Tour

/** PMX: other positions follow the second parent, and an order already taken is traded for its counterpart. */
export function partiallyMapped(first: Tour, second: Tour, from: number, to: number): Tour {
  const counterpart = counterparts(first, second, from, to)
  const child = first.slice()
  for (let at = 0; at < child.length; at++) {
    if (at >= from && at <= to) continue
    let node = second[at]
    while (counterpart[node]) node = counterpart[node]
    child[at] = node
  }
  return child
}

/** OX: other positions take the remaining orders, from the left, as they come in the second parent. */
export function ordered(first: Tour, second: Tour, from: number, to: number): Tour {
  const taken = counterparts(first, second, from, to)
  const child = first.slice()
  let at = 0
  for (const node of second) {
    if (taken[node]) continue
    if (at === from) at = to + 1
    child[at++] = node
  }
  return child
}

export const CROSSOVERS: readonly Crossover[] = [partiallyMapped, ordered]

const byNode = new Uint16Array(LIMITS.thesisOrders + 1)

/** For each order of the first parent's segment, the second's at that position; else 0. Good until the next call. */
function counterparts(first: Tour, second: Tour, from: number, to: number): Uint16Array {
  byNode.fill(0)
  for (let at = from; at <= to; at++) byNode[first[at]] = second[at]
  return byNode
}
