import { fail, run } from './run.mjs'
import { findRuntime } from './runtime.mjs'
import { ensureLibraries, hasDisplay } from './system.mjs'

/** `command` is how this user starts the command line. */
export function requireDisplay(command) {
  if (hasDisplay()) return
  fail(
    'There is no display here, so Tandem cannot open its window. The command line needs none:\n' +
      `  ${command} solve orders.csv --out day.tandem\n` +
      `  ${command} export day.tandem --pdf sheets.pdf\n` +
      `  ${command} --help`
  )
}

/** Runs the built app until it quits, and returns its exit code. */
export function openApp(words) {
  const { executable, args } = findRuntime()
  ensureLibraries(executable)
  // Terminals inside Electron editors set this, and it would start Tandem as plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined }
  return run(executable, [...args, ...words], { cwd: process.cwd(), env })
}
