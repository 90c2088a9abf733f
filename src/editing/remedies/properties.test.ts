import { expect, test } from 'vitest'
import { withOverrides } from '../../model/day/parameters'
import { createProblem } from '../../model/day/problem'
import { ordersOf } from '../../model/plan/plan'
import { Random } from '../../model/random'
import { solve } from '../../solver/solve'
import { randomFleetTask } from '../../solver/testing/random-task'
import { lowered } from './lower'
import { remediesForFullFleet, remediesForOrder } from './remedies'

const search = (day, rest) => solve({ day, ...rest }, { generations: 3, threads: 1 })

/** A day of random rules, with a fleet and a shift that are too small for it, and perhaps under way. */
async function tightDay(seed) {
  const random = new Random(seed)
  const { day: loose } = randomFleetTask(random, 10)
  const tight = { fleet: { pairs: 1 + random.below(3) }, day: { maxHours: 0.5 + 2 * random.next() } }
  const day = { ...loose, parameters: withOverrides(loose.parameters, tight, 'Tight parameters') }
  const front = await search(day)
  if (random.next() < 0.7) return { day, locked: [], plan: front[0] }
  const later = { ...day, now: (createProblem(day).startMinute + 10) % 1440 }
  const locked = front[0].routes.slice(0, 1)
  return { day: later, locked, plan: (await search(later, { locked }))[0] }
}

test('after any remedy, the next plan serves its orders and all that were served', async () => {
  let applied = 0
  for (let seed = 1; seed <= 20; seed++) {
    const { day, locked, plan } = await tightDay(seed)
    const setting = { problem: createProblem(day), plan, locked, day }
    const full = plan.unserved.filter(({ code }) => code === 'fleet-full').map(({ order }) => order)
    const offers = [
      ...remediesForFullFleet(setting).map((remedy) => [remedy, full]),
      ...plan.unserved
        .slice(0, 2)
        .flatMap(({ order }) => remediesForOrder(setting, order).map((remedy) => [remedy, [order]]))
    ]
    for (const [first, wanted] of offers) {
      const least = await lowered(setting, first, (task) => search(task.day, task))
      const owed = [...wanted, ...plan.routes.flatMap(ordersOf)]
      for (const remedy of [first, least])
        for (const { routes } of await search(remedy.day, { locked }))
          expect(routes.flatMap(ordersOf), `seed ${seed}: ${remedy.label}`).toEqual(
            expect.arrayContaining(owed)
          )
      applied++
    }
  }
  expect(applied).toBeGreaterThan(20)
})
