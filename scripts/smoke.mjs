import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { displayPrefix } from './system.mjs'

const PATIENCE_MS = 6 * 60_000

/** A folder that is removed when this process ends. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'tandem-'))
  process.once('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }))
  return folder
}

/** Runs a command in `folder` as a user would, and throws unless the app's log says that its page is ready. */
export async function expectWindow(command, folder) {
  const data = mkdtempSync(join(folder, 'data-'))
  const log = join(data, 'logs', 'tandem.log')
  const [program, ...words] = [...displayPrefix(), ...command, `--user-data-dir=${data}`]
  // In a process group of its own, so that the display and the app end together.
  const child = spawn(program, words, { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'], detached: true })
  const exited = once(child, 'exit')
  const running = () => child.exitCode === null && child.signalCode === null
  try {
    const deadline = Date.now() + PATIENCE_MS
    while (!existsSync(log) || !readFileSync(log, 'utf8').includes('The window is ready')) {
      if (!running() || Date.now() > deadline) throw new Error(`${command.join(' ')} opened no window`)
      await setTimeout(250)
    }
  } finally {
    if (running()) process.kill(-child.pid)
    await exited
  }
}
