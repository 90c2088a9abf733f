import type { Locator } from '@playwright/test'
import { readFileSync } from 'node:fs'
import { extractText } from 'unpdf'
import { chosenPlan } from '../src/model/project/project'
import { ordersOf } from '../src/model/plan/plan'
import { expect, expectAccessible, test } from './testing'
import { savedProject } from './testing/planned-day'
import { pickFromMenu, planQuickly } from './testing/planner'

const ORDERS = `id,name,lat,lon,kg,volume,skills
DEPOT,Warehouse,50,8,,,
A,Bakery,50.02,8.01,300,1,
B,Chemist,50.03,8.03,1,0.01,
C,Joinery,50.02,8.05,250,2,
D,Builder,49.98,7.97,400,2,
E,Dairy,50.06,7.96,80,1,cold
F,Fishmonger,50.07,7.98,60,1,cold`

const VEHICLES = `Plate,Count,Payload (kg),Drone
Van,2,600,yes
Lorry,1,5 t,no`

async function type(within: Locator, values: Record<string, string>): Promise<void> {
  for (const [label, text] of Object.entries(values)) {
    await within.getByLabel(label, { exact: true }).fill(text)
    await within.page().keyboard.press('Enter')
  }
}

test('a mixed fleet is set up, planned and printed, and is there tomorrow', async ({ app }) => {
  const { page } = app
  const section = (name: string) => page.getByRole('group', { name, exact: true })
  const [vehicles, day, dialog] = [section('Vehicles'), section('The day'), page.getByRole('dialog')]

  await app.answerOpen(app.file('orders.csv', ORDERS))
  await page.getByRole('button', { name: 'Import orders' }).click()
  await page.getByRole('button', { name: 'Import 6 orders' }).click()
  await page.getByRole('tab', { name: 'Fleet' }).click()

  await test.step('further rules wait until they are needed', async () => {
    await expect(day.getByRole('textbox')).toHaveCount(5)
    await expect(vehicles).toContainText('Orders ask for cold.')
    await expect(section('Trucks').getByLabel('Volume it holds')).toBeAttached()
    await pickFromMenu(page, /^Preset/, 'City vans')
    await expect(day.getByLabel('Wage')).toHaveValue('25')
    await expect(section('Drones').getByLabel('Endurance when empty')).toHaveValue('30')
  })

  await test.step('a break outside the shift is refused', async () => {
    await day.getByRole('button', { name: 'More rules' }).click()
    await type(day, { 'Shift ends at': '4pm', Break: '30', 'Break begins between': '17-18' })
    await expect(day.getByRole('alert')).toContainText('The break from 17:00 to 18:00 is outside the shift')
    await expect(day.getByLabel('Break begins between')).toHaveValue('11:00–13:00')
    await app.screenshot('fleet-refusal')
  })

  await test.step('a table of vehicles is refused by row, and then read', async () => {
    await app.answerOpen(app.file('fleet.csv', VEHICLES.replace('600', 'lots')))
    await vehicles.getByRole('button', { name: 'Import a table…' }).click()
    await expect(vehicles.getByRole('alert')).toContainText('Row 2: "lots" in the column "Payload (kg)"')
    app.file('fleet.csv', VEHICLES)
    await vehicles.getByRole('button', { name: 'Import a table…' }).click()
    await vehicles.getByRole('switch', { name: 'Lorry works today' }).click()
    await expect(vehicles).toContainText('2 of 3 today')
  })

  await test.step('a copy gets its own name, skill, shift and depot', async () => {
    await pickFromMenu(page, 'More for Van', 'Copy')
    await type(dialog, { Name: 'van', 'How many': '1', Skills: 'cold', 'Pairs leave at': '6' })
    await pickFromMenu(page, /^Aircraft/, 'No drone')
    await dialog.getByRole('switch', { name: 'Own depot' }).click()
    await dialog.getByRole('button', { name: 'Pick on the map' }).click()
    const picker = page.getByRole('dialog', { name: 'Pick its depot' })
    await picker.getByRole('application').click()
    await app.screenshot('fleet-pick-depot')
    await picker.getByRole('button', { name: 'Use this place' }).click()
    await expect(dialog.getByLabel('Latitude')).toHaveValue(/^50\.02/)
    await type(dialog, { Latitude: '50.05', Longitude: '7.95' })
    await dialog.getByRole('button', { name: 'Add', exact: true }).click()
    await expect(dialog.getByRole('alert')).toHaveText('Two vehicles are named “van”.')
    await app.screenshot('fleet-vehicle')
    await expectAccessible(page)
    await type(dialog, { Name: 'Fridge' })
    await dialog.getByRole('button', { name: 'Add', exact: true }).click()
    await expect(vehicles).toContainText('600 kg · no drone · 06:00–16:00 · cold · own depot')
    await app.theme('dark')
    await app.screenshot('fleet-list')
    await expectAccessible(page)
  })

  await test.step('the plan keeps to the fleet, and the sheets name its vehicles', async () => {
    await planQuickly(page)
    await expect.poll(() => savedProject(app).plans.length).toBeGreaterThan(0)
    const { routes, unserved } = chosenPlan(savedProject(app))
    expect(unserved).toEqual([])
    expect(new Set(routes.map(({ vehicle }) => vehicle))).toEqual(new Set(['Van', 'Fridge']))
    const fridge = routes.find(({ vehicle }) => vehicle === 'Fridge')
    expect(ordersOf(fridge)).toEqual(expect.arrayContaining(['E', 'F']))
    expect(fridge.flights).toEqual([])

    await app.answerSave(app.file('sheets.pdf'))
    await app.menu('export-pdf')
    await expect(page.getByText('Saved sheets.pdf')).toBeVisible()
    const { text } = await extractText(new Uint8Array(readFileSync(app.file('sheets.pdf'))))
    const sheets = text.filter((sheet) => sheet.includes('Fishmonger'))
    expect(sheets.at(-1)).toContain('Fridge')
  })

  await test.step('tomorrow every vehicle is back on', async () => {
    await app.menu('new')
    await expect(page.getByText('No orders yet')).toBeVisible()
    await page.getByRole('tab', { name: 'Fleet' }).click()
    await expect(vehicles).toContainText('4 vehicles')
  })
})
