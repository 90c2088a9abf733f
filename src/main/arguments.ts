import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

/** The file named in a launch from `folder`. Among the words are Chromium's flags and, unpackaged, the app's folder. */
export function fileAmong([, ...words]: string[], folder: string): string | undefined {
  return words
    .filter((word) => !word.startsWith('-'))
    .map((word) => (word.startsWith('file:///') ? fileURLToPath(word) : resolve(folder, word)))
    .find((path) => !isFolder(path))
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory()
  } catch {
    return false
  }
}
