import type { PbfReader } from 'pbf'

/** Calls `read` with the number of each field up to `end`. Fields that it leaves unread are skipped. */
export function eachField(pbf: PbfReader, end: number, read: (field: number) => void): void {
  for (let field = pbf.nextField(end); field !== 0; field = pbf.nextField(end)) read(field)
  if (pbf.pos !== end || end > pbf.length) throw new RangeError('A message does not end where it says')
}

/** Reads the length of the embedded message that comes next, and returns where it ends. */
export function messageEnd(pbf: PbfReader): number {
  return pbf.readVarint() + pbf.pos
}

/** Reads a packed list in which each number is given as its difference from the one before. */
export function readDeltas(pbf: PbfReader): number[] {
  const values = pbf.readPackedSVarint()
  for (let i = 1; i < values.length; i++) values[i] += values[i - 1]
  return values
}
