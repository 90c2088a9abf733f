import { randomUUID } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'

/**
 * Writes a file that other test processes may be reading, so that none sees it half-written. One that is
 * unchanged is left alone, since Windows refuses to replace a file that is open.
 */
export function writeCached(path, bytes) {
  if (existsSync(path) && readFileSync(path).equals(bytes)) return
  const draft = `${path}.${randomUUID()}`
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(draft, bytes)
  renameSync(draft, path)
}
