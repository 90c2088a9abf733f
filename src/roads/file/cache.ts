import { createHash, randomUUID } from 'node:crypto'
import {
  mkdirSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync
} from 'node:fs'
import { homedir } from 'node:os'
import { dirname, join } from 'node:path'
import { deserialize, serialize } from 'node:v8'

// An entry is the SHA-256 of its body, then the body. Whatever goes wrong here costs time and nothing else.

const DIGEST_BYTES = 32
const KEPT_ENTRIES = 4
const ENTRY_NAME = /^[0-9a-f]{64}\.network/

export function userCacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env
  const usual =
    process.platform === 'darwin' ? join(homedir(), 'Library', 'Caches') : join(homedir(), '.cache')
  return join(XDG_CACHE_HOME || LOCALAPPDATA || usual, 'tandem', 'roads')
}

/** What `build` made of these very bytes before, or else what it makes of them now. */
export function cached<T>(folder: string, version: number, source: Buffer, build: () => T): T {
  // The app and the command line run on different versions of V8, and each reads only its own form.
  const name = createHash('sha256').update(`${version} ${process.versions.v8} `).update(source).digest('hex')
  const path = join(folder, `${name}.network`)
  const found = attempt(() => read<T>(path))
  if (found) return found
  const built = build()
  attempt(() => write(path, serialize(built)))
  attempt(() => dropOldest(folder))
  return built
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}

function digestOf(body: Buffer): Buffer {
  return createHash('sha256').update(body).digest()
}

function read<T>(path: string): T | undefined {
  const entry = readFileSync(path)
  const body = entry.subarray(DIGEST_BYTES)
  if (!digestOf(body).equals(entry.subarray(0, DIGEST_BYTES))) return undefined
  attempt(() => utimesSync(path, new Date(), new Date()))
  return deserialize(body) as T
}

function write(path: string, body: Buffer): void {
  const draft = `${path}.${randomUUID()}`
  mkdirSync(dirname(path), { recursive: true })
  try {
    writeFileSync(draft, digestOf(body))
    writeFileSync(draft, body, { flag: 'a' })
    renameSync(draft, path)
  } finally {
    rmSync(draft, { force: true })
  }
}

function dropOldest(folder: string): void {
  const paths = readdirSync(folder)
    .filter((name) => ENTRY_NAME.test(name))
    .map((name) => join(folder, name))
    .sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs)
  for (const path of paths.slice(KEPT_ENTRIES)) rmSync(path, { force: true })
}
