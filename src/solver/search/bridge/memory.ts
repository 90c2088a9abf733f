import type { RoadMatrices } from '../../../model/day/roads'

const PAGE_BYTES = 65_536
/** All that a 32-bit address can reach. Only pages in use take up memory. */
const MOST_PAGES = 65_536

/** The memory in which all the kernels of one search work. It can be sent to another thread, and is not copied. */
export interface SharedMemory {
  pages: WebAssembly.Memory
  /** The day's road matrices, lying in those pages. */
  matrices?: RoadMatrices
}

export function createSharedMemory(matrices?: RoadMatrices): SharedMemory {
  // The first page is for the kernel's constants.
  const pages = new WebAssembly.Memory({ initial: 1, maximum: MOST_PAGES, shared: true })
  const share = (matrix: Float32Array): Float32Array => {
    const address = PAGE_BYTES * pages.grow(Math.ceil(matrix.byteLength / PAGE_BYTES))
    const shared = new Float32Array(pages.buffer, address, matrix.length)
    shared.set(matrix)
    return shared
  }
  return {
    pages,
    matrices: matrices && { ...matrices, km: share(matrices.km), hours: share(matrices.hours) }
  }
}
