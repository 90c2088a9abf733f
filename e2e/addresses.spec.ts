import { rmSync } from 'node:fs'
import { startAddressMock } from '../src/addresses/testing/server-mock'
import { at, Town } from '../src/addresses/testing/town'
import { createProject } from '../src/model/project/project'
import { serializeProject } from '../src/project/file'
import { expect, expectAccessible, test } from './testing'
import { pickFromMenu, planQuickly } from './testing/planner'

test('the depot is found in a road file, and its place is remembered, corrected and cleared', async ({
  app
}) => {
  const { page } = app
  const town = new Town()
  for (const [x, name] of [
    [0, 'Ashby'],
    [3, 'Cole']
  ] as const) {
    town.street('Mill Lane', [x, 0], [x + 1, 0])
    town.house('Mill Lane', 12, [x + 0.2, 0], { 'addr:city': name })
  }
  const project = createProject({
    name: 'Monday',
    depot: at(0, 1),
    orders: [{ id: 'A', kg: 1, ...at(1, 1) }]
  })
  await app.answerOpen(app.file('day.tandem', serializeProject(project)))
  await page.getByRole('button', { name: 'Open a project file' }).click()
  await page.getByRole('tab', { name: 'Fleet' }).click()
  await page.locator('summary', { hasText: 'Depot' }).click()
  await page.getByRole('button', { name: 'Find by address' }).click()

  const finding = page.getByRole('dialog', { name: 'Find the depot' })
  await finding.getByRole('textbox', { name: 'Address' }).fill('12 Mill Ln')
  await app.answerOpen(app.file('town.osm.pbf', town.file()))
  await finding.getByRole('button', { name: 'Choose a road file…' }).click()
  await expect(finding).toContainText('It fits more than one place')
  await finding.getByRole('radio', { name: /Cole/ }).check()
  await expect(finding.getByText('No street map here')).toBeHidden()
  await expectAccessible(page)
  await app.screenshot('find-address')
  await finding.getByRole('button', { name: 'Use this place' }).click()
  await expect(finding).toBeHidden()
  await expect(page.getByLabel('Longitude')).toHaveValue(String(at(3.2, 0).lon))
  await app.screenshot('find-depot')

  await app.menu('settings')
  await page.getByRole('button', { name: 'Address book…' }).click()
  await page.getByRole('button', { name: 'Correct 12 Mill Ln' }).click()
  const correcting = page.getByRole('dialog', { name: 'Correct the place' })
  await expect(correcting).toContainText('From your address book')
  await correcting.getByRole('application').click({ position: { x: 100, y: 100 } })
  await correcting.getByRole('button', { name: 'Use this place' }).click()
  await expect(correcting).toBeHidden()
  const [entry] = await page.evaluate(() => window.tandem.addresses.book())
  expect(entry.lat).toBeGreaterThan(at(3.2, 0.02).lat)
  await expectAccessible(page)
  await app.screenshot('address-book')

  await page.getByRole('button', { name: 'Clear the book…' }).click()
  await page.getByRole('button', { name: 'Clear', exact: true }).click()
  await expect(page.getByText('The address book is empty.')).toBeVisible()
})

test('only the server in the settings is asked, and only a picked file is opened', async ({ app }) => {
  const server = await startAddressMock('photon', () => [
    { street: 'Mill Lane', number: '12', city: 'Ashby', ...at(1, 1) }
  ])
  const locate = (source) =>
    app.page.evaluate(
      (source) => window.tandem.addresses.locate({ addresses: ['12 Mill Lane'], source, job: 'a' }),
      source
    )
  try {
    const source = { kind: 'server', url: server.url }
    await expect(locate({ kind: 'file', path: app.file('town.osm.pbf', '') })).rejects.toThrow(
      /not been chosen/
    )
    await expect(locate(source)).rejects.toThrow(/only to the address server/)
    expect(server.requests).toEqual([])
    await app.page.evaluate(
      (addressServerUrl) => window.tandem.settings.set({ addressServerUrl }),
      server.url
    )
    expect((await locate(source)).matches[0].place).toEqual({ ...at(1, 1), located: 'house' })
  } finally {
    await server.close()
  }
})

const REGULARS = `id,name,address,kg
B,Clinic,12 Mill Lane,1
C,Hill Farm,9 Nowhere Close,2
`

test('addresses are imported and reviewed, and tomorrow they need nothing', async ({ app }) => {
  const { page } = app
  const town = new Town()
  for (const [x, name] of [
    [0, 'Ashby'],
    [2, 'Cole']
  ] as const) {
    town.street('Mill Lane', [x, 0], [x + 0.6, 0])
    town.house('Mill Lane', 12, [x + 0.2, 0], { 'addr:city': name })
  }
  town.street('High Street', [0, 0.5], [2.6, 0.5])
  for (const number of [1, 5, 9]) town.house('High Street', number, [number / 5, 0.5])
  const importing = page.getByRole('dialog', { name: 'Import orders' })
  const review = page.getByRole('dialog', { name: 'Review addresses' })
  const saved = () =>
    page.evaluate(async () => {
      const [{ id }] = await window.tandem.projects.list()
      return (await window.tandem.projects.open(id)).project
    })
  async function look(name) {
    for (const theme of ['dark', 'light'] as const) {
      await app.theme(theme)
      await app.screenshot(`${name}-${theme}`)
      await expectAccessible(page)
    }
  }

  await test.step('the lookup', async () => {
    await app.answerOpen(app.file('monday.csv', `${REGULARS}A,Bakery,5 High St,30\nDEPOT,,1 High St,`))
    await page.getByRole('button', { name: 'Import orders' }).click()
    await expect(importing).toContainText('3 orders must be looked up by address')
    await app.answerOpen(app.file('town.osm.pbf', town.file()))
    await importing.getByRole('button', { name: 'Choose a road file…' }).click()
    await expect(importing).toContainText('1 order found by address, 1 doubtful, 1 not found')
    await expect(importing.getByText('No street map here')).toBeHidden()
    await look('lookup')
    await importing.getByRole('button', { name: 'Import 3 orders' }).click()
  })

  await test.step('a doubtful place is settled by keyboard', async () => {
    await expect(review.getByRole('listbox')).toBeFocused()
    await expect(review.getByRole('button', { name: 'Confirm this place' })).toBeDisabled()
    await page.keyboard.press('ArrowDown')
    await expect(review.getByRole('radio', { name: /Ashby/ })).toBeChecked()
    await look('review')
    await review.getByRole('radio', { name: /Ashby/ }).press('ArrowDown')
    await review.getByRole('button', { name: 'Confirm this place' }).press('Enter')
    await expect(review.getByRole('option')).toHaveText([/9 Nowhere Close/])
    await page.keyboard.press('Escape')
    await expect.poll(saved).toMatchObject({
      depot: at(0.2, 0.5),
      orders: [
        { id: 'B', ...at(2.2, 0), located: 'remembered' },
        { id: 'A', located: 'house' }
      ],
      unplaced: [{ id: 'C', kg: 2 }]
    })
  })

  await test.step('an unplaced order is unserved until it gets a pin', async () => {
    await planQuickly(page)
    await page.getByRole('button', { name: '1 order unserved' }).click()
    await expect(page.getByText('1 unserved order with no place')).toBeVisible()
    await app.screenshot('unplaced')
    await page.getByRole('tab', { name: 'Orders' }).click()
    await page.getByRole('button', { name: 'Show every column' }).click()
    await expect(page.getByRole('row', { name: /Clinic/ })).toContainText('Confirmed')
    await app.screenshot('found-as')
    await page.getByRole('button', { name: 'Review addresses' }).click()
    await expect(review.getByRole('button', { name: 'Find', exact: true })).toBeVisible()
    await review.getByRole('application').press('Enter')
    await app.screenshot('review-pin')
    await review.getByRole('button', { name: 'Confirm this place' }).click()
    await expect(review).toBeHidden()
    await expect.poll(saved).toMatchObject({ orders: [{}, {}, { id: 'C' }], unplaced: [] })
  })

  await test.step('a typed order is found by address', async () => {
    await pickFromMenu(page, /^Add$/, 'Type an order…')
    await page.getByLabel(/^Weight/).fill('4')
    await page.getByRole('textbox', { name: 'Address' }).fill('9 High St')
    await page.getByRole('button', { name: 'Find by address' }).click()
    await expect(page.getByRole('radio')).toBeChecked()
    await look('find-order')
    await page.getByRole('button', { name: 'Use this place' }).click()
    await page.getByRole('dialog').getByRole('button', { name: 'Add', exact: true }).click()
    await expect
      .poll(async () => (await saved()).orders[3])
      .toMatchObject({ ...at(1.8, 0.5), located: 'remembered' })
  })

  await test.step('tomorrow, with the road file gone', async () => {
    rmSync(app.file('town.osm.pbf'))
    await app.answerOpen(app.file('tuesday.csv', REGULARS))
    await app.menu('import')
    await expect(importing).toContainText('2 orders found by address.')
    await importing.getByRole('button', { name: 'Import 2 orders' }).click()
    await expect
      .poll(saved)
      .toMatchObject({ orders: [{ id: 'B', ...at(2.2, 0) }, { id: 'C' }], unplaced: [] })
    await expect(review).toBeHidden()
  })
})

test('a lookup that is stopped keeps what it found, and can go on', async ({ app }) => {
  const server = await startAddressMock('photon', (query) => [
    { street: 'Mill Lane', number: query.split(' ')[0], city: 'Ashby', ...at(1, 1) }
  ])
  try {
    await app.menu('settings')
    await app.page.getByLabel('Address server').fill(server.url)
    await app.page.keyboard.press('Tab')
    await app.page.keyboard.press('Escape')
    // It is asked first as Nominatim and then as Photon, and leaves the second address unanswered.
    server.faults.push(undefined, undefined, null)
    await app.answerOpen(app.file('day.csv', 'address,kg\n1 Mill Lane,1\n2 Mill Lane,1'))
    await app.page.getByRole('button', { name: 'Import orders' }).click()
    const dialog = app.page.getByRole('dialog', { name: 'Import orders' })
    await expect.poll(() => server.requests.length).toBe(3)
    await expect(dialog.getByRole('button', { name: /^Import/ })).toBeDisabled()
    await app.screenshot('lookup-progress')
    await dialog.getByRole('button', { name: 'Stop' }).click()
    await expect(dialog).toContainText('Stopped. 1 order found by address, 1 not found')
    await dialog.getByRole('button', { name: 'Search again' }).click()
    await expect(dialog).toContainText('2 orders found by address.')
    expect(server.requests.map(({ headers }) => headers['accept-language'])).toEqual(Array(4).fill('*'))
  } finally {
    await server.close()
  }
})
