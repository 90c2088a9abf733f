// Installs Tandem outside the checkout, from `npm pack` and from the last commit's git URL. In each,
// `tandem solve` must plan a day and `tandem` must open the app.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { readFileSync, readdirSync, realpathSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { root, runOrFail } from './run.mjs'
import { expectWindow, temporaryFolder } from './smoke.mjs'

const QUIET = ['--no-audit', '--no-fund', '--loglevel=error']

function pack() {
  const folder = temporaryFolder()
  runOrFail('npm', ['pack', `--pack-destination=${folder}`, ...QUIET])
  return join(folder, readdirSync(folder)[0])
}

async function check(source, { global }) {
  const folder = temporaryFolder()
  runOrFail('npm', ['install', `--global=${global}`, `--prefix=${folder}`, source, ...QUIET], { cwd: folder })
  const tandem = join(folder, global ? 'bin' : 'node_modules/.bin', 'tandem')
  assert.ok(createRequire(realpathSync(tandem)).resolve('electron/package.json'))
  const call = (line) => execFileSync(tandem, line.split(' '), { cwd: folder })
  writeFileSync(join(folder, 'day.txt'), call('generate --orders 30 --radius 10 --drone-share 0.5'))
  call('solve day.txt --seconds 2 --threads 2 --out day.tandem')
  assert.ok(JSON.parse(readFileSync(join(folder, 'day.tandem'), 'utf8')).plans.length > 0)
  call('export day.tandem --pdf sheets.pdf')
  assert.equal(readFileSync(join(folder, 'sheets.pdf'), 'latin1').slice(0, 5), '%PDF-')
  await expectWindow([tandem], folder)
  console.log(`Installed ${global ? 'globally' : 'locally'} from ${source}, Tandem plans, exports and opens.`)
}

const gitUrl = `git+${pathToFileURL(root)}`
await check(pack(), { global: true })
await check(gitUrl, { global: false })
await check(gitUrl, { global: true })
