import { defineConfig } from '@playwright/test'

export default defineConfig({
  testDir: 'e2e',
  // The solver takes every core, and windows on one display would take each other's focus.
  workers: 1,
  timeout: 300_000,
  expect: { timeout: 45_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: [['list'], ['json', { outputFile: '.cache/reports/e2e.json' }]]
})
