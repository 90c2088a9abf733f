import type { Random } from '../../model/random'
import type { Genetic } from '../../contract/search'
import { CROSSOVERS } from './crossover'
import type { Individual, Tour } from './individual'
import { mutate } from './moves'
import type { Ranked } from './sorting'

/** The best of `size` random members: by rank, then by the larger crowding distance. */
export function tournament<T>(population: readonly Ranked<T>[], size: number, random: Random): T {
  let best = random.oneOf(population)
  for (let round = 1; round < size; round++) {
    const rival = random.oneOf(population)
    if (rival.rank < best.rank || (rival.rank === best.rank && rival.crowding > best.crowding)) best = rival
  }
  return best.member
}

/** A generation's children (thesis, 4.5): two from each two parents, crossed and mutated at the given rates. */
export function breed(population: readonly Ranked<Individual>[], genetic: Genetic, random: Random): Tour[] {
  const parent = (): Tour => tournament(population, genetic.tournament, random).tour
  const children: Tour[] = []
  while (children.length < genetic.population) {
    const [a, b] = [parent(), parent()]
    children.push(...(random.next() < genetic.crossover ? cross(a, b, random) : [a.slice(), b.slice()]))
  }
  children.length = genetic.population
  for (const child of children) if (random.next() < genetic.mutation) mutate(child, random)
  return children
}

function cross(a: Tour, b: Tour, random: Random): Tour[] {
  const crossover = random.oneOf(CROSSOVERS)
  const [i, j] = [random.below(a.length), random.below(a.length)]
  const [from, to] = [Math.min(i, j), Math.max(i, j)]
  return [crossover(a, b, from, to), crossover(b, a, from, to)]
}
