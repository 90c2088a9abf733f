// Builds the Linux folder outside the checkout, checks its fuses, and runs end-to-end tests on it.
import { FuseV1Options, FuseVersion, flipFuses, getCurrentFuseWire } from '@electron/fuses'
import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import config from '../electron-builder.config.mjs'
import { ensureBuilt } from './setup.mjs'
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

const onFallback = () => ({
  electronDist: fallbackFolder(),
  electronVersion: FALLBACK_VERSION,
  // Electron 25 is older than this fuse.
  electronFuses: { ...config.electronFuses, grantFileProtocolExtraPrivileges: undefined }
})

ensureBuilt()
const folder = temporaryFolder()
const configFile = join(folder, 'config.json')
const changes = { directories: { output: folder }, ...(findRuntime().fallback && onFallback()) }
writeFileSync(configFile, JSON.stringify({ ...config, ...changes }))
const [node, builder] = tool('electron-builder')
runOrFail(node, [builder, '--linux', 'dir', '--config', configFile])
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
