// The kernel's allocator, in place of AssemblyScript's own, which takes the whole memory for itself. The kernels of
// one search share a memory, so that they can read the same road matrices. Growing it is atomic, and gives each
// kernel pages that no other touches. Nothing is freed before the search ends. The compiler writes the calls.
import { OBJECT, TOTAL_OVERHEAD } from 'rt/common'

const PAGE_BITS = 16
const FEWEST_PAGES = 4

let top: usize = 0
let limit: usize = 0

export function allocate(size: usize, id: u32): usize {
  // The header comes first, and the object itself is aligned to 16 bytes.
  const room = (size + TOTAL_OVERHEAD + 15) & ~15
  if (top + room > limit) addPages(max(FEWEST_PAGES, i32(room >> PAGE_BITS) + 2))
  const header = changetype<OBJECT>(top)
  header.rtId = id
  header.rtSize = u32(size)
  top += room
  return changetype<usize>(header) + TOTAL_OVERHEAD
}

function addPages(count: i32): void {
  const first = memory.grow(count)
  if (first < 0) unreachable()
  top = (usize(first) << PAGE_BITS) + (-TOTAL_OVERHEAD & 15)
  limit = usize(first + count) << PAGE_BITS
}
