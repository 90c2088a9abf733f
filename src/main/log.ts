import { app } from 'electron'
import log from 'electron-log/node'
import { join } from 'node:path'
import { Refusal } from '../model/refusal'

export const LOG_FILE = join(app.getPath('userData'), 'logs', 'tandem.log')

log.transports.file.resolvePathFn = (): string => LOG_FILE

export { log }

/** What to tell the planner. An error that is not a refusal is our own fault, and goes into the log. */
export function messageOf(error: unknown): string {
  if (error instanceof Refusal) return error.message
  log.error(error)
  const cause = error instanceof Error ? error.message : String(error)
  return `Something went wrong in Tandem (${cause}). The details are under Help, Show the log.`
}
