import { createReadStream } from 'node:fs'
import { formatNumber } from '../model/format'
import { Refusal } from '../model/refusal'

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'you have no permission to read it',
  EPERM: 'you have no permission to read it',
  EBUSY: 'another program has locked it'
}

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
    const { code = '', message } = error as NodeJS.ErrnoException
    throw new Refusal(`${path} cannot be read: ${CAUSES[code] ?? message}.`)
  }
  if (size > maxBytes)
    throw new Refusal(`${path} is over the limit of ${formatNumber(maxBytes / 2 ** 20)} MB.`)
  return Buffer.concat(chunks)
}
