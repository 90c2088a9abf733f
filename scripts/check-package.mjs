// Builds the Linux folder outside the checkout, checks its fuses, and runs end-to-end tests on it.
import { FuseV1Options, FuseVersion, flipFuses, getCurrentFuseWire } from '@electron/fuses'
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { ensureBuilt } from './prepare.mjs'
import { run, runOrFail, tool } from './run.mjs'
import { FALLBACK_VERSION, fallbackFolder, findRuntime } from './runtime.mjs'
import { expectWindow, temporaryFolder } from './smoke.mjs'

const SPECS = process.argv.length > 2 ? process.argv.slice(2) : ['e2e/day.spec.ts']
const FUSES = {
  RunAsNode: false,
  EnableNodeOptionsEnvironmentVariable: false,
  EnableNodeCliInspectArguments: false,
  OnlyLoadAppFromAsar: true
}

// Electron 25 is older than one of the fuses.
const onFallback = () => [
  `-c.electronDist=${fallbackFolder()}`,
  `-c.electronVersion=${FALLBACK_VERSION}`,
  '-c.electronFuses.grantFileProtocolExtraPrivileges=null'
]

ensureBuilt()
const folder = temporaryFolder()
const [node, builder] = tool('electron-builder')
const runtime = findRuntime().fallback ? onFallback() : []
runOrFail(node, [builder, '--linux', 'dir', `-c.directories.output=${folder}`, ...runtime])
const executable = join(folder, 'linux-unpacked', 'tandem-app')

const wire = await getCurrentFuseWire(executable)
for (const [name, on] of Object.entries(FUSES))
  assert.equal(String.fromCharCode(wire[FuseV1Options[name]]), on ? '1' : '0', `The fuse ${name}`)
await expectWindow([executable, ...(process.getuid() === 0 ? ['--no-sandbox'] : [])], folder)
console.log('The packaged app has its fuses set, and opens.')

// Playwright drives the main process through Node's inspector, so this throwaway build gets that fuse back.
await flipFuses(executable, { version: FuseVersion.V1, [FuseV1Options.EnableNodeCliInspectArguments]: true })
process.exitCode = run(node, ['scripts/e2e.mjs', ...SPECS], {
  env: { ...process.env, TANDEM_EXECUTABLE: executable }
})
