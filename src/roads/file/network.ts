import { readFileSync, statSync } from 'node:fs'
import { basename } from 'node:path'
import { formatNumber } from '../../model/format'
import { LIMITS } from '../../model/limits'
import { Refusal } from '../../model/refusal'
import { STEPS, type Watch } from '../router'
import { cached } from './cache'
import { buildDrawing, type Drawing } from './drawing'
import { readExtract } from './extract'
import { buildGraph, type Graph } from './graph'

/** All that is kept of a road file. Raise `VERSION` with any change to what a file turns into. */
export interface Network {
  graph: Graph
  drawing: Drawing
}

const VERSION = 1
const UNREADABLE: Partial<Record<string, string>> = {
  ENOENT: 'is not there. It may have been moved or deleted.',
  EACCES: 'may not be read by this user.',
  EPERM: 'may not be read by this user.'
}

export function loadNetwork(path: string, cacheFolder: string, onProgress?: Watch['onProgress']): Network {
  try {
    onProgress?.({ step: STEPS.reading, share: 0 })
    const file = readRoadFile(path)
    return cached(cacheFolder, VERSION, file, () => buildNetwork(file, onProgress))
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(`The road file ${basename(path)} ${error.message}`) : error
  }
}

export function buildNetwork(file: Buffer, onProgress?: Watch['onProgress']): Network {
  const extract = readExtract(file, (share) => onProgress?.({ step: STEPS.reading, share }))
  onProgress?.({ step: STEPS.building, share: 0 })
  const graph = buildGraph(extract)
  onProgress?.({ step: STEPS.building, share: 0.7 })
  return { graph, drawing: buildDrawing(extract) }
}

function readRoadFile(path: string): Buffer {
  const megabytes = (bytes: number): string => `${formatNumber(Math.ceil(bytes / 2 ** 20))} MB`
  try {
    const stats = statSync(path)
    if (!stats.isFile()) throw new Refusal('is a folder or a device, and not a file.')
    if (stats.size <= LIMITS.roadFileBytes) return readFileSync(path)
    throw new Refusal(
      `is ${megabytes(stats.size)}, and the limit is ${megabytes(LIMITS.roadFileBytes)}. Choose a smaller region, or an OSRM server.`
    )
  } catch (error) {
    if (error instanceof Refusal) throw error
    const { code = 'unknown fault' } = error as NodeJS.ErrnoException
    throw new Refusal(UNREADABLE[code] ?? `cannot be read (${code}).`)
  }
}
