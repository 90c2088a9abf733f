// The `tandem` command in a checkout, built first if the sources have changed.
import { ensureBuilt } from './setup.mjs'

ensureBuilt()
// npm runs scripts in the package's root, but the user's paths start where the user stands.
process.chdir(process.env.INIT_CWD ?? '.')
await import('../bin/tandem.mjs')
