import { openApp, requireDisplay } from './open.mjs'
import { ensureBuilt } from './setup.mjs'

requireDisplay('npm run tandem --')
ensureBuilt()
process.exitCode = openApp(process.argv.slice(2))
