import { expect, test } from './support'

test('the bridge answers', async ({ app }) => {
  expect(await app.page.evaluate(() => window.tandem.app.info())).toMatchObject({ version: '1.0.0' })
  expect(await app.page.evaluate(() => window.tandem.projects.list())).toEqual([])
  await app.restart()
})
