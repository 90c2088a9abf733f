import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { text } from 'node:stream/consumers'
import { fileRefusal, refuseIfLarger } from '../project/disk'

/** The bytes of a file or a pipe, which is read no further than `maxBytes`. */
export async function readInput(path: string, maxBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = []
  let size = 0
  try {
    for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
      chunks.push(chunk)
      if ((size += chunk.length) > maxBytes) break
    }
  } catch (error) {
    throw fileRefusal(error, 'read', path)
  }
  refuseIfLarger(size, maxBytes, path)
  return Buffer.concat(chunks)
}

/** How a file begins, as text. Empty for what cannot be read, and for a pipe, which can be read only once. */
export async function headOf(path: string): Promise<string> {
  try {
    return (await stat(path)).isFile() ? await text(createReadStream(path, { end: 4095 })) : ''
  } catch {
    return ''
  }
}
