import { readFileSync } from 'node:fs'
import { workbookFile } from '../src/import/testing/files'
import { expect, expectAccessible, test, type App } from './testing'

const MESSY = `Entregas de terça-feira;;;;;
Pedido;Cliente;Latitude;Longitude;Peso bruto;Peso líquido
A1;Padaria São João;-21,7511;-43,3602;3,2;3
A2;<img src=x onerror=alert(1)>;-21,7702;-43,3411;0,8;0,5
A3;Açougue Boa Carne;-21,742;-43,375;pesado;40
A4;Livraria Ipê;-43,3588;-21,7855;4;3,5
A5;Mercado União;0;0;310;300
A6;Ótica Visão;-21,7901;-43,3302;2;1
Total;;;;320;348
`

const dialogOf = ({ page }: App) => page.getByRole('dialog', { name: 'Import orders' })
const press = (app: App, name: string | RegExp) => dialogOf(app).getByRole('button', { name }).click()

async function choose(app: App, name: string, data: string | Uint8Array) {
  await app.answerOpen(app.file(name, data))
  await app.menu('import')
}

/** The orders of the last saved project. */
const saved = ({ page }: App) =>
  page.evaluate(async () => {
    const [{ id }] = await window.tandem.projects.list()
    const { depot, orders } = (await window.tandem.projects.open(id)).project
    return { depot, orders: orders.map(({ id, kg, lat }) => [id, kg, lat]) }
  })

test('a messy file is asked about and mended, and the next day takes one click', async ({ app }) => {
  await app.answerOpen(app.file('terça.csv', Buffer.from(MESSY, 'latin1')))
  await app.page.getByRole('button', { name: 'Import orders' }).click()
  const dialog = dialogOf(app)
  await expect(dialog).toContainText('More than one column could be the weight')
  await expect(dialog.getByRole('button', { name: 'Import orders' })).toBeDisabled()
  await app.screenshot('import-question')
  await press(app, /Peso bruto/)

  await expect(dialog).toContainText('2 errors, 1 warning')
  await expect(dialog.getByLabel('Row 4, Cliente')).toHaveValue('<img src=x onerror=alert(1)>')
  for (const theme of ['dark', 'light'] as const) {
    await app.theme(theme)
    await app.screenshot(`import-${theme}`)
    await expectAccessible(app.page)
  }

  await press(app, 'Edit row 5')
  await expect(dialog.getByLabel('Row 5, Peso bruto')).toBeFocused()
  await app.page.keyboard.type('oops')
  await app.page.keyboard.press('Escape')
  await expect(dialog.getByLabel('Row 5, Peso bruto')).toHaveValue('pesado')
  await app.page.keyboard.press('ControlOrMeta+a')
  await app.page.keyboard.type('48,5')
  await app.page.keyboard.press('Enter')
  await expect(dialog.getByLabel('Row 6, Peso bruto')).toBeFocused()
  await press(app, 'Swap them')
  await press(app, 'Leave out row 7')
  await expect(dialog).toContainText('No problems found')
  await expect(dialog).toContainText('58.5 kg in all · 1 row will be left out')
  await press(app, 'Import 5 orders')
  await expect
    .poll(async () => (await saved(app).catch(() => null))?.orders)
    .toEqual([
      ['A1', 3.2, -21.7511],
      ['A2', 0.8, -21.7702],
      ['A3', 48.5, -21.742],
      ['A4', 4, -21.7855],
      ['A6', 2, -21.7901]
    ])

  await app.restart()
  await app.page.getByRole('button', { name: 'Import orders' }).waitFor()
  await choose(app, 'quarta.csv', `${MESSY.split('\n')[1]}\nB1;Café;-21,76;-43,35;7;6`)
  await expect(dialogOf(app)).toContainText('Read as you chose last time')
  await press(app, 'Import 1 order')
  await expect.poll(async () => (await saved(app)).orders).toEqual([['B1', 7, -21.76]])
})

test('a template, a drop, a paste, a workbook, a refusal and 5,000 rows', async ({ app }) => {
  const { page } = app
  const dialog = dialogOf(app)
  await app.answerSave(app.file('Orders.csv'))
  await page.getByRole('button', { name: 'Save a template' }).click()
  await expect(page.getByText('Saved the template')).toBeVisible()
  await page.evaluate(
    (text) => {
      const dataTransfer = new DataTransfer()
      dataTransfer.items.add(new File([text], 'Orders.csv'))
      dispatchEvent(new DragEvent('drop', { dataTransfer }))
    },
    readFileSync(app.file('Orders.csv'), 'utf8')
  )
  await press(app, 'Import 3 orders')
  await expect(dialog).toBeHidden()

  await test.step('rows with no header join the day under ids of their own', async () => {
    await page.evaluate(() => {
      const clipboardData = new DataTransfer()
      clipboardData.setData('text/plain', 'A1\tFlorist\t-43.3512\t-21.7634\t1500\r\n')
      dispatchEvent(new ClipboardEvent('paste', { clipboardData }))
    })
    await dialog.getByLabel('Read column 5 as').selectOption({ label: 'Weight' })
    await dialog.getByLabel('Weights in').selectOption({ label: 'Grams' })
    await dialog.getByLabel('What to do with the orders').selectOption({ label: 'Add to the day’s 3 orders' })
    await press(app, 'Import 1 order')
    await expect(page.getByText('A1 is now A1-2')).toBeVisible()
    await expect.poll(async () => (await saved(app)).orders[3]).toEqual(['A1-2', 1.5, -21.7634])
  })

  await test.step('a file that cannot be read changes nothing', async () => {
    await choose(app, 'orders.xlsx', '%PDF-1.7')
    await expect(page.getByText('orders.xlsx: It is a PDF')).toBeVisible()
    await choose(app, 'addresses.csv', 'Address,Weight\n12 Mill Road,3')
    await expect(dialog).toContainText('1 order must be looked up by address')
    await expect(page.getByText('It is a PDF')).toBeHidden()
    await press(app, 'Cancel')
    expect((await saved(app)).orders).toHaveLength(4)
  })

  await test.step("a workbook's sheet replaces the orders, and the depot stays", async () => {
    const header = ['id', 'lat', 'lon', 'kg']
    const many = Array.from({ length: 5000 }, (_, i) => [
      `N${i}`,
      -21.8 + (i % 71) / 700,
      -43.4 + i / 50_000,
      i < 4999 ? 2 : '?'
    ])
    await choose(
      app,
      'week.xlsx',
      workbookFile({
        Notes: [['Call first']],
        Orders: [header, ...many],
        Late: [header, ['L1', -43.35, -21.75, 9]]
      })
    )
    await press(app, 'Edit row 5001')
    await expect(dialog.getByLabel('Row 5001, kg')).toBeFocused()
    expect(await dialog.getByRole('row').count()).toBeLessThan(60)
    await app.screenshot('import-large')
    await dialog.getByLabel('Sheet').selectOption({ label: 'Late' })
    await press(app, /^Swap them: near 21/)
    await press(app, 'Swap coordinates')
    await expect(dialog).toContainText('Your depot is 3,1')
    await press(app, 'Swap coordinates')
    await press(app, 'Import 1 order')
    await expect
      .poll(() => saved(app))
      .toEqual({ depot: { lat: -21.7642, lon: -43.3496 }, orders: [['L1', 9, -21.75]] })
    await app.menu('undo')
    await expect.poll(async () => (await saved(app)).orders).toHaveLength(4)
  })
})

const SHOP = `Order,Delivery date,Status,Customer,Product,Lat,Lon,Slot,Phone,Priority,Coupon
1001,3/9/2027,open,Bakery,Flour,-21.7511,-43.3602,08:00-10:00; 14:00-16:00,020 7946 0001,High,
1001,3/9/2027,open,Bakery,Yeast,-21.7511,-43.3602,08:00-10:00; 14:00-16:00,020 7946 0001,High,
1002,3/9/2027,cancelled,Florist,Twine,-21.7702,-43.3411,,020 7946 0002,,SPRING
1003,3/9/2027,open,Pharmacy,Labels,-21.7855,-43.3588,09:00-12:00,,Low,
1004,3/10/2027,open,Grocer,Bags,-21.7901,-43.3302,,,,
`

test("a shop's export with no weights and two days, and the orders' further fields", async ({ app }) => {
  const { page } = app
  const dialog = dialogOf(app)
  await page.getByRole('button', { name: 'Import orders' }).waitFor()
  await choose(app, 'shop.csv', SHOP)
  await expect(dialog).toContainText('It has no weights')
  await dialog.getByLabel('Count each order as').fill('2,5')
  await app.screenshot('import-no-weights')
  await expectAccessible(page)
  await page.keyboard.press('Enter')
  await expect(dialog).toContainText('Which day are you planning?')
  await app.screenshot('import-days')
  await press(app, 'Tue 9 Mar 2027')
  await expect(dialog.getByLabel('Include row 4')).not.toBeChecked()
  await expect(dialog).toContainText('Columns not read: Coupon')
  await expect(dialog).toContainText('5 kg in all · 1 row will be left out')
  await app.screenshot('import-shop')
  await dialog.getByLabel('Include row 4').check()
  await dialog.getByLabel('They may fly').check()
  await press(app, 'Import 3 orders')

  const table = page.getByRole('grid', { name: 'Orders' })
  const bakery = table.getByRole('row', { name: /Bakery/ })
  await expect(bakery).toContainText('Yes')
  await expect(bakery).toContainText('08:00–10:00; 14:00–16:00')
  await expect(table.getByRole('columnheader', { name: 'Phone' })).toBeAttached()
  await expect(table.getByRole('columnheader', { name: 'Skills' })).toHaveCount(0)
  await bakery.getByText('Bakery').click()
  await page.getByRole('button', { name: /^Edit/ }).click()
  const form = page.getByRole('dialog', { name: 'Edit order' })
  await expect(form.getByLabel('Priority')).toHaveValue('2')
  await form.getByLabel('Skills that the vehicle needs').fill('cold')
  await app.screenshot('order-more')
  await expectAccessible(page)
  await form.getByRole('button', { name: 'Save' }).click()
  await expect(table.getByRole('columnheader', { name: 'Skills' })).toBeAttached()
  await expect(bakery).toContainText('cold')
})
