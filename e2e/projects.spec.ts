import { join } from 'node:path'
import { sampleProject } from '../src/import/sample'
import { Library } from '../src/project/library'
import { expect, expectAccessible, test } from './testing'
import { pickFromMenu } from './testing/planner'

test('projects are renamed, copied, deleted and opened from files', async ({ app }) => {
  const { page } = app
  const title = page.getByRole('button', { name: /^Project:/ })
  const recent = page.getByRole('region', { name: 'Recent projects' }).getByRole('listitem')

  async function rename(name: string) {
    await pickFromMenu(page, /^Project:/, 'Rename…')
    await page.getByRole('textbox', { name: 'Name' }).fill(name)
    await page.keyboard.press('Enter')
    await expect(title).toHaveText(name)
  }

  await test.step('rename, save a copy, duplicate', async () => {
    await page.getByRole('button', { name: 'Try the sample day' }).click()
    await rename('Monday <b>')
    await app.answerSave(app.file('monday.tandem'))
    await pickFromMenu(page, /^Project:/, 'Save a copy…')
    await expect(page.getByText('Saved a copy as monday.tandem')).toBeVisible()
    await pickFromMenu(page, /^Project:/, 'Duplicate')
    await expect(title).toHaveText('Monday <b> (copy)')
  })

  await test.step('delete asks first', async () => {
    await page.getByRole('button', { name: 'All projects' }).click()
    await expect(recent).toHaveCount(2)
    await expectAccessible(page)
    for (const [answer, left] of [['Cancel', 2] as const, ['Delete', 1] as const]) {
      await pickFromMenu(page, 'Actions for Monday <b> (copy)', 'Delete…')
      await page.getByRole('dialog').getByRole('button', { name: answer }).click()
      await expect(recent).toHaveCount(left)
    }
  })

  await test.step('a file that is no project leaves the open one as it was', async () => {
    await recent.getByRole('button', { name: /120 orders/ }).click()
    await expect(title).toHaveText('Monday <b>')
    await app.answerOpen(app.file('letter.tandem', 'Dear all'))
    await app.menu('open')
    await expect(page.getByRole('alert')).toContainText('is not a Tandem project')
    await expect(title).toHaveText('Monday <b>')
    await rename('Tuesday')
    await app.answerOpen(app.file('monday.tandem'))
    await app.menu('open')
    await expect(title).toHaveText('Monday <b>')
  })

  await test.step('a file opened again is copied again only if its copy has changed', async () => {
    const count = async () => (await page.evaluate(() => window.tandem.projects.list())).length
    const reopen = async () => {
      await page.getByRole('button', { name: 'All projects' }).click()
      await page.getByRole('button', { name: 'Open a project file' }).click()
      await expect(title).toHaveText('Monday <b>')
    }
    await reopen()
    expect(await count()).toBe(2)
    await page.getByRole('gridcell', { name: 'A101' }).click()
    await page.keyboard.press('Delete')
    await reopen()
    await expect(page.getByText('Another “Monday <b>”, which differs from it')).toBeVisible()
    expect(await count()).toBe(3)
  })

  await test.step('quitting saves even a field that is still being typed in', async () => {
    await rename('Wednesday')
    await page.getByRole('tab', { name: 'Fleet' }).click()
    await page.getByLabel('Pairs available').fill('7')
    const again = await app.restart()
    await again.getByRole('button', { name: /^Wednesday/ }).click()
    await again.getByRole('tab', { name: 'Fleet' }).click()
    await expect(again.getByLabel('Pairs available')).toHaveValue('7')
  })
})

test('a long list of projects is drawn in parts, and Tab reaches every one', async ({ unstarted: app }) => {
  const PROJECTS = 45
  const library = new Library(join(app.dataFolder, 'projects'))
  for (let day = 1; day <= PROJECTS; day++) await library.create({ ...sampleProject(), name: `Day ${day}` })
  const page = await app.start()
  const rows = page.getByRole('region', { name: 'Recent projects' }).getByRole('listitem')
  await rows.first().getByRole('button').first().focus()
  expect(await rows.count()).toBeLessThan(PROJECTS)
  for (let row = 0; row < PROJECTS; row++)
    for (const button of [0, 1]) {
      await expect(rows.nth(row).getByRole('button').nth(button)).toBeFocused()
      await page.keyboard.press('Tab')
    }
  await expect(rows).toHaveCount(PROJECTS)
})
