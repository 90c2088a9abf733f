// npm run screenshots takes the pictures in docs/images from the real app.
import { fileURLToPath } from 'node:url'
import { bundle } from './bundle.mjs'
import { runWithApp } from './with-app.mjs'

const entry = fileURLToPath(new URL('../e2e/screenshots.ts', import.meta.url))
process.exitCode = runWithApp([process.execPath, await bundle(entry)])
