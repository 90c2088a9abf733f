// npm run e2e -- ARGUMENTS runs Playwright on the built app.
import { ensurePackages } from './setup.mjs'
import { tool } from './run.mjs'
import { runWithApp } from './with-app.mjs'

ensurePackages()
process.exitCode = runWithApp([...tool('playwright', '@playwright/test'), 'test', ...process.argv.slice(2)])
