// Runs the unit tests and the end-to-end tests, and ends with their joint count.
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { ensureBuilt, ensurePackages } from './setup.mjs'
import { root, run, tool } from './run.mjs'
import { runWithApp } from './with-app.mjs'

const reports = join(root, '.cache', 'reports')

/** A runner that fails without naming a test still counts as one failure. */
function count(status, file, read) {
  const path = join(reports, file)
  const [passed, failed] = existsSync(path) ? read(JSON.parse(readFileSync(path, 'utf8'))) : [0, 0]
  return { passed, failed: Math.max(failed, status === 0 ? 0 : 1) }
}

function unitTests() {
  const [node, vitest] = tool('vitest')
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile=${join(reports, 'unit.json')}`]
  const status = run(node, [vitest, 'run', ...reporters])
  return count(status, 'unit.json', (report) => [report.numPassedTests, report.numFailedTests])
}

function endToEndTests() {
  const status = runWithApp([...tool('playwright', '@playwright/test'), 'test'])
  return count(status, 'e2e.json', ({ stats }) => [stats.expected, stats.unexpected])
}

ensurePackages()
ensureBuilt()
rmSync(reports, { recursive: true, force: true })
const [unit, endToEnd] = [unitTests(), endToEndTests()]
const failed = unit.failed + endToEnd.failed
console.log(`\n${unit.passed + endToEnd.passed} passed, ${failed} failed`)
process.exitCode = failed > 0 ? 1 : 0
