import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { pairColour } from '../src/display/colours'
import { sampleProject } from '../src/import/sample'
import { expect, expectAccessible, test } from './testing'
import { mixedDay } from './testing/mixed-day'
import { MARKUP, onMap, openProject, plannedDay, savedProject } from './testing/planned-day'
import { planQuickly } from './testing/planner'

test('the map keeps names as text, shares its selection, and takes zones', async ({ app }) => {
  await openProject(app, plannedDay())
  const { page } = app
  const tip = page.getByRole('tooltip')
  const lane = (pair) => page.getByRole('option', { name: `Pair ${pair}` })

  await test.step('a name like markup stays inert', async () => {
    await page.mouse.move(...(await onMap(app, { x: 8, y: 0 })))
    await expect(tip).toContainText(`${MARKUP} (B)`)
    // 2 + 7 + 7 km at 60 km/h.
    await expect(tip).toContainText('Pair 1, stop 3, at 08:16')
    await expect(page.locator('img[src="x"]')).toHaveCount(0)
    await app.screenshot('map-grid')
  })

  await test.step('a click singles out a pair, here and on the timeline', async () => {
    await page.mouse.click(...(await onMap(app, { x: 0, y: 4.5 })))
    await expect(lane(2)).toHaveAttribute('aria-selected', 'true')
    await page.getByRole('button', { name: 'Show all pairs' }).click()
    await expect(lane(2)).toHaveAttribute('aria-selected', 'false')
    await page.getByRole('listbox', { name: 'Each pair’s day' }).focus()
    for (const key of ['ArrowDown', 'ArrowRight', 'ArrowRight']) await page.keyboard.press(key)
    await page.getByRole('tab', { name: 'Routes' }).click()
    await expect(page.getByRole('treeitem', { selected: true })).toContainText('Pharmacy')
    await expectAccessible(page)
  })

  await test.step('a zone is drawn and renamed, and then no flight touches it', async () => {
    await page.getByRole('tab', { name: 'Fleet' }).click()
    await page.getByText('No-fly zones').click()
    await page.getByRole('button', { name: 'Draw a zone' }).click()
    for (const corner of [
      { x: 4, y: 3 },
      { x: 6, y: 3 }
    ])
      await page.mouse.click(...(await onMap(app, corner)))
    await page.mouse.dblclick(...(await onMap(app, { x: 5, y: 5 })))
    await page.getByLabel('Name of zone 1').fill('Airfield')
    await page.keyboard.press('Enter')
    await page.getByRole('button', { name: 'Plan routes' }).click()
    await expect.poll(() => savedProject(app).plans[0].cost).toBeLessThan(2000)
    const { noFlyZones, plans } = savedProject(app)
    expect(noFlyZones).toMatchObject([
      { name: 'Airfield', corners: [{}, {}, { x: expect.closeTo(5, 0), y: expect.closeTo(5, 0) }] }
    ])
    expect(plans.flatMap(({ routes }) => routes.flatMap(({ flights }) => flights))).toEqual([])
  })

  await test.step('and deleted, and brought back', async () => {
    await page.getByRole('button', { name: 'Delete Airfield' }).click()
    await expect(page.getByLabel('Name of zone 1')).toHaveCount(0)
    await app.menu('undo')
    await expect(page.getByLabel('Name of zone 1')).toHaveValue('Airfield')
  })
})

/** The colour of the canvas of moving trucks and drones at a point of the window, or nothing where it is clear. */
function movingColourAt(page, [x, y]) {
  return page.locator('.leaflet-marker-pane canvas').evaluate(
    (canvas, [x, y]) => {
      const { left, top } = canvas.getBoundingClientRect()
      const [column, row] = [x - left, y - top].map((px) => px * devicePixelRatio)
      const [red, green, blue, opacity] = canvas.getContext('2d').getImageData(column, row, 1, 1).data
      return opacity ? `#${((red << 16) | (green << 8) | blue).toString(16).padStart(6, '0')}` : undefined
    },
    [x, y]
  )
}

test('a mixed fleet’s day can be read and played, in any units', async ({ app }) => {
  await openProject(app, mixedDay())
  const { page } = app
  const tip = page.getByRole('tooltip')
  const cursor = page.getByRole('slider', { name: 'Time shown on the map' })
  const pointAt = async (x, y) => page.mouse.move(...(await onMap(app, { x, y })))

  await test.step('tips tell of places, flights, breaks, pickups and windows', async () => {
    await expect(page.getByRole('img', { name: 'Wind 16 km/h from the west' })).toBeVisible()
    await app.screenshot('map-mixed')
    for (const [x, y, words] of [
      [10, 6, `Depot${MARKUP}`],
      [6, 6, 'Finishing placeSpare'],
      [4, 0, 'Break here, 08:11–08:21'],
      // 3 km each way, across a wind that leaves 57.8 km/h, of 6.9 minutes.
      [4, 3, 'From stop 1 and back, 6 km6 min in the air: 90% of its endurance'],
      [1.5, 2, 'Trip 2 of 2From the depot to stop 2, 5.9 km'],
      [1.5, 2, 'No truck can reach it'],
      [0, 5, '400 kg to pick up'],
      [10, 1, 'windows 08:15–08:20, 08:40–08:50'],
      [10, 3.5, 'Leaves at 08:30 · ends at its last stop']
    ]) {
      await pointAt(x, y)
      await expect(tip).toContainText(words)
    }
    await expect(page.getByRole('option', { name: 'Pair 5' })).toContainText(MARKUP)
    await expect(page.locator('img[src="x"]')).toHaveCount(0)
  })

  await test.step('the tightest flight heads a list', async () => {
    await page.getByRole('button', { name: /^Tightest flights.*90%/ }).click()
    await page.getByRole('menuitem').first().click()
    await expect(page.getByRole('option', { name: 'Pair 2' })).toHaveAttribute('aria-selected', 'true')
    await expect(page.getByRole('status').getByText('90% of its endurance')).toBeVisible()
    await page.getByRole('button', { name: 'Show all pairs' }).click()
  })

  await test.step('the time cursor moves a truck by keyboard, and plays', async () => {
    // Just under the truck's sign, 2 km along its first leg.
    const [x, y] = await onMap(app, { x: 2, y: 0 })
    await cursor.focus()
    for (const key of ['ArrowRight', 'ArrowRight']) await page.keyboard.press(key)
    await expect(cursor).toHaveAttribute('aria-valuetext', '08:02')
    await expect.poll(() => movingColourAt(page, [x, y + 8])).toBe(pairColour(1))
    await expectAccessible(page)
    await page.keyboard.press('Space')
    await expect.poll(() => movingColourAt(page, [x, y + 8])).toBeUndefined()
    await page.getByRole('button', { name: 'Pause' }).click()
    await cursor.fill('487')
    await app.screenshot('map-cursor')
    await cursor.press('Escape')
    await expect(page.locator('.leaflet-marker-pane canvas')).toHaveCount(0)
  })

  await test.step('other units show at once, reach the solver, and leave the project metric', async () => {
    await app.menu('settings')
    await page.getByLabel('Distances').selectOption('Miles')
    await page.getByLabel('Weights').selectOption('Pounds')
    await page.getByLabel('Clock').selectOption('12 hours')
    await page.getByLabel('Currency sign').fill('$')
    await page.getByRole('button', { name: 'Done' }).click()
    await expect(page.getByRole('img', { name: 'Wind 10 mph from the west' })).toBeVisible()
    await expect(page.locator('.leaflet-control-scale-line')).toContainText('mi')
    await expect(cursor).toHaveAttribute('aria-valuetext', '8:00 am')
    await expect(page.getByRole('img', { name: /^Unserved.*2,645.55 lb/ })).toBeVisible()
    await expect(page.getByRole('columnheader', { name: 'lb' })).toBeVisible()
    await planQuickly(page)
    await expect
      .poll(() => savedProject(app).plans[0].unserved[0].reason)
      .toContain('2,645.55 lb against 2,204.62 lb')
    expect(savedProject(app).parameters).toEqual(mixedDay().parameters)
  })
})

const PIXEL =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mO8c+fOfwAIOwOV9Z0GcwAAAABJRU5ErkJggg=='

test('a day in degrees takes its depot from a click, zones from GeoJSON, and tiles from a server', async ({
  app
}) => {
  const sample = sampleProject()
  await openProject(app, { ...sample, depot: null, noFlyZones: [] })
  const { page } = app
  await expect(page.getByText('No street map here')).toBeVisible()
  const legend = await page.getByRole('list', { name: 'Legend' }).boundingBox()
  const notice = await page.getByText('No street map here').boundingBox()
  expect(legend.y + legend.height).toBeLessThanOrEqual(notice.y)
  await app.screenshot('map-orders')
  await page.getByRole('button', { name: 'Place the depot' }).click()
  await page.getByRole('application', { name: /^Map of/ }).click()
  await expect
    .poll(() => savedProject(app).depot)
    .toEqual({
      lat: expect.closeTo(sample.depot.lat, 0),
      lon: expect.closeTo(sample.depot.lon, 0)
    })

  const ring = sample.noFlyZones[0].corners.map(({ lat, lon }) => [lon, lat])
  const zone = {
    type: 'Feature',
    properties: { name: MARKUP },
    geometry: { type: 'Polygon', coordinates: [[...ring, ring[0]]] }
  }
  await app.answerOpen(app.file('zones.geojson', JSON.stringify(zone)))
  await page.getByRole('tab', { name: 'Fleet' }).click()
  await page.getByText('No-fly zones').click()
  await page.getByRole('button', { name: 'Import zones' }).click()
  await expect(page.getByLabel('Name of zone 1')).toHaveValue(MARKUP)
  await expect.poll(() => savedProject(app).noFlyZones).toHaveLength(1)

  const server = createServer((_, response) =>
    response.setHeader('Content-Type', 'image/png').end(PIXEL, 'base64')
  )
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  try {
    const tileUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}/{z}/{x}/{y}.png`
    await page.evaluate((tileUrl) => window.tandem.settings.set({ tileUrl }), tileUrl)
    await page.reload()
    await page.getByText(sample.name).first().click()
    await expect(page.getByText('© OpenStreetMap contributors')).toBeVisible()
    await expect(page.getByText('No street map here')).toBeHidden()
  } finally {
    server.close().closeAllConnections()
  }
})
