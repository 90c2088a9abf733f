import { expect, test } from 'vitest'
import { withDefaults } from '../day/parameters'
import { createProblem } from '../day/problem'
import { withBestTiming } from './best-timing'

test('it finds a break that is legal only at a departure between the earliest and the latest', () => {
  const problem = createProblem({
    depot: { x: 1.25, y: 6.28 },
    orders: [
      { id: 'A', x: 9.02, y: 5.7, kg: 2, serviceMin: 3 },
      { id: 'B', x: 11.63, y: 8.08, kg: 4 },
      { id: 'C', x: 14.38, y: 6.72, kg: 1, window: { from: 558, to: 620 } },
      { id: 'Early', x: 14.56, y: 3.75, kg: 3.5, window: { from: 524, to: 543 } },
      { id: 'Late', x: 12.91, y: 3.16, kg: 3, window: { from: 559, to: 589 } }
    ],
    parameters: withDefaults({
      truck: { speedKmh: 60, detour: 1.2, serviceMin: 2, stopMin: 2 },
      drone: { recoverMin: 3, hover: true, maxHoverMin: 4, loadPenalty: 0.5 },
      day: { leaveLater: true, maxHours: 1.28, break: { minutes: 15, from: '08:45', to: '09:10' } }
    }),
    noFlyZones: []
  })
  const { route, scheduled } = withBestTiming(problem, {
    stops: ['A', 'B', 'C'],
    flights: [
      { launch: 'A', order: 'Early', land: 'B' },
      { launch: 'B', order: 'Late', land: 'C' }
    ]
  })
  expect(scheduled.violations).toEqual([])
  expect(route.break).toEqual({ order: 'B', when: 'after' })
})
