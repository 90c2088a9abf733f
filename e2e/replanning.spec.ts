import { toPlan } from '../src/display/plan'
import { withDefaults } from '../src/model/day/parameters'
import { createProblem } from '../src/model/day/problem'
import { withBestTiming } from '../src/model/plan/best-timing'
import { createProject } from '../src/model/project/project'
import { expect, expectAccessible, test } from './testing'
import { openProject, plannedDay, savedProject } from './testing/planned-day'

test('a remedy is one step of undo, and the next plan serves the order', async ({ app }) => {
  await openProject(app, plannedDay())
  const { page } = app
  await page.getByRole('button', { name: '1 order unserved' }).click()
  const split = page.getByRole('button', { name: /^Split it into 2 orders/ })
  await expect(split).toBeVisible()
  await expectAccessible(page)
  await app.screenshot('remedy')
  await split.click()
  await expect(split).toBeHidden()
  await page.getByRole('button', { name: 'Undo split it into 2 orders' }).click()
  await expect(page.getByText('Out of date.')).toBeHidden()
  await split.click()
  await page.getByRole('button', { name: 'Plan now' }).click()
  await expect.poll(() => savedProject(app).orders.length > 7 && !savedProject(app).plannedDay).toBe(true)
  for (const { unserved } of savedProject(app).plans) expect(unserved).toEqual([])
})

test('late orders are fitted in from now, on a further trip of a pair that has left', async ({ app }) => {
  const { depot, orders: all, plans, weights } = plannedDay()
  const orders = all.filter(({ id }) => id !== 'Q')
  const day = { depot: depot!, orders, parameters: withDefaults({ fleet: { pairs: 2 } }), noFlyZones: [] }
  const routes = plans[0].routes.map((route, index) => ({ ...route, pair: [2, 5][index] }))
  const late = { id: 'Z', name: 'Late florist', x: 1, y: 0, kg: 20 }
  const planned = { plans: [toPlan(createProblem(day), routes)], plannedDay: day, weights }
  await openProject(app, createProject({ name: 'Late', ...day, ...planned, orders: [...orders, late] }))
  const { page } = app
  const during = page.getByRole('region', { name: 'Planning again during the day' })
  const button = (name) => during.getByRole('button', { name })

  await page.getByRole('tab', { name: 'Routes' }).click()
  await button('During the day').click()
  await during.getByLabel('No pair leaves before').fill('10:00')
  await page.keyboard.press('Enter')
  await expect(during).toContainText('2 unlocked pairs left before 10:00')
  await button('Lock what has left').click()
  await expect(during).toContainText('only if its truck may reload')
  await expectAccessible(page)
  await app.screenshot('replan-locked')
  await button('Allow reloads').click()
  await button('Fit new orders in').click()

  await expect(page.getByText(/Late florist \(Z\) goes with pair [25]\./)).toBeVisible()
  await expect.poll(() => savedProject(app).plannedDay).toBeUndefined()
  const [{ routes: fitted }] = savedProject(app).plans
  expect(fitted.map(({ pair, stops }) => [pair, stops.filter((id) => id !== 'Z')])).toEqual(
    routes.map(({ pair, stops }) => [pair, stops])
  )
  await expect(during).not.toContainText('does not keep')
  await page.getByRole('treeitem', { name: /2 trips/ }).click()
  await page.getByRole('tree').press('End')
  await expect(page.getByRole('treeitem', { name: /Trip 2.*leaves 10:00/ })).toBeVisible()
  await app.screenshot('replan-further-trip')

  await page.getByRole('button', { name: /^Lock trip 2/ }).click()
  await expect
    .poll(() => savedProject(app).locked.map(({ stops }) => stops))
    .toEqual(fitted.map(({ stops }) => stops))
  await button('Clear the time').click()
  await expect.poll(() => savedProject(app).now).toBeUndefined()
})

test('a mixed fleet is listed and edited, says why an order is not flown, and counts CO₂', async ({
  app
}) => {
  const { depot, orders: plain, weights } = plannedDay()
  const orders = [
    ...plain.filter(({ id }) => id !== 'Q').map((order) => ({ ...order, pickup: order.id === 'C' })),
    { id: 'M', name: 'Mill', x: 2, y: 5.5, kg: 2 },
    { id: 'R', name: 'Ranger', x: 10, y: 1, kg: 2 }
  ]
  const parameters = withDefaults({
    truck: { capacityKg: 500, speedKmh: 30, serviceMin: 10, reloadMin: 15 },
    drone: { atDepot: true, roundTrip: true, hover: true, enduranceH: 0.22, costPerKm: 30 },
    day: { energy: 'co2', break: { minutes: 20, from: '08:45', to: '09:00' } },
    vehicles: [
      { name: 'Van', count: 2 },
      { name: 'Fridge', day: { start: '09:00' }, drone: { count: 0 } }
    ]
  })
  const day = { depot: depot!, orders, parameters, noFlyZones: [] }
  const problem = createProblem(day)
  const routes = [
    {
      pair: 1,
      vehicle: 'Van',
      stops: ['N', 'O'],
      reloadAfter: ['N'],
      flights: [{ launch: null, order: 'M', land: 'O' }]
    },
    {
      pair: 3,
      vehicle: 'Van',
      stops: ['A', 'L', 'B', 'C'],
      flights: [{ launch: 'C', order: 'R', land: 'C' }]
    }
  ].map((route) => withBestTiming(problem, route).route)
  await openProject(
    app,
    createProject({
      name: 'Mixed',
      ...day,
      weights,
      plans: [{ ...toPlan(problem, routes), droneOnly: ['R'] }]
    })
  )
  const { page } = app
  const row = (name) => page.getByRole('treeitem', { name })
  const bar = page.getByRole('region', { name: 'Edit the plan' })

  await expect(page.getByLabel('CO₂ of the plan')).toHaveText(/kg CO₂/)
  await expect(page.getByText('uses every “Van”')).toBeVisible()
  const panel = page.getByRole('region', { name: 'Choose a plan' })
  expect(await panel.evaluate((element) => element.scrollHeight - element.clientHeight)).toBe(0)
  await page.getByRole('tab', { name: 'Routes' }).click()
  await expect(page.getByText(/Only a drone can reach/)).toContainText('Ranger (R)')
  await page.getByRole('button', { name: /^Tightest flights/ }).click()
  await page.getByRole('menuitem').first().click()
  // The truck takes 12 minutes to O, of the 12.4 that the battery gives.
  await expect(row(/Mill/)).toContainText(/depot to stop 2.*97%/)
  await expect(row(/Break of 20 min/)).toBeVisible()
  await expectAccessible(page)
  await app.screenshot('routes-mixed')

  await row(/Pair 1/).click()
  await row(/Pair 3 Van/).click()
  await row(/Pharmacy/).click()
  await bar.getByRole('button', { name: 'Why not flown?' }).click()
  await expect(bar).toContainText(/does not pay:\s*Cost \+100/)
  await app.theme('dark')
  await app.screenshot('routes-why')
  await bar.getByRole('button', { name: 'Move to' }).click()
  await page.getByRole('menuitem', { name: 'A new pair · Fridge' }).click()
  await expect(row(/Pair 2 Fridge/)).toContainText('09:00–')
})
