import { expect, it } from 'vitest'
import { Random } from '../../model/random'
import { dominates } from './individual'
import { crowdingDistances, sortIntoFronts, survivors } from './sorting'

const plan = (energy, cost, time = 1, excess = 0) => ({ energy, cost, time, excess })

it('finds the fronts that peeling finds', () => {
  const random = new Random(1)
  for (let trial = 0; trial < 50; trial++) {
    const draw = () => plan(random.below(6), random.below(6), random.below(6), random.below(2))
    let rest = Array.from({ length: 60 }, (_, id) => ({ ...draw(), id }))
    for (const front of sortIntoFronts(rest)) {
      const best = rest.filter((member) => !rest.some((other) => dominates(other, member)))
      expect(front.sort((a, b) => a.id - b.id)).toEqual(best)
      rest = rest.filter((member) => !best.includes(member))
    }
    expect(rest).toEqual([])
  }
})

it('ranks a plan within the fleet above any that exceeds it', () => {
  expect(dominates(plan(9, 9, 9), plan(1, 1, 1, 1))).toBe(true)
  expect(dominates(plan(1, 1), plan(1, 1))).toBe(false)
})

const front = [plan(0, 8), plan(1, 4), plan(2, 2), plan(4, 0)]

it('measures crowding by the neighbours on each objective', () => {
  expect(crowdingDistances(front)).toEqual([Infinity, 2 / 4 + 6 / 8, 3 / 4 + 4 / 8, Infinity])
})

it('keeps whole fronts, then the least crowded', () => {
  const kept = survivors([...front, plan(-1, -1)], 3)
  expect(kept.map(({ member }) => member)).toEqual([plan(-1, -1), front[0], front[3]])
  expect(kept.map(({ rank }) => rank)).toEqual([0, 1, 1])
})
