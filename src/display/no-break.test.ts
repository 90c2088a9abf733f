import { expect, test } from 'vitest'
import { withDefaults } from '../model/day/parameters'
import { createProblem } from '../model/day/problem'
import { schedule } from '../model/plan/schedule'
import { longestWithoutBreak } from './no-break'

test.each([
  [210, null, 7],
  [180, null, undefined],
  [210, { minutes: 30, from: '11:00', to: '13:00' }, undefined]
])('a route to a door %i km away, with the break %j, is %s hours without one', (x, rest, hours) => {
  const orders = [{ id: 'A', x, y: 0, kg: 10 }]
  const parameters = withDefaults({ day: { break: rest } })
  const problem = createProblem({ depot: { x: 0, y: 0 }, orders, parameters, noFlyZones: [] })
  expect(longestWithoutBreak(schedule(problem, [{ stops: ['A'], flights: [] }]).routes)).toBe(hours)
})
