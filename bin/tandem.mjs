#!/usr/bin/env node
import { createRequire } from 'node:module'

const words = process.argv.slice(2)
// With no command, or with only a project to show, `tandem` opens the app.
const isForApp = (word) => word.endsWith('.tandem') || word.startsWith('--user-data-dir=')

if (words.every(isForApp)) {
  const { openApp, requireDisplay } = await import('../scripts/open.mjs')
  requireDisplay('tandem')
  process.exitCode = openApp(words)
} else {
  createRequire(import.meta.url)('../out/main/cli.js')
}
