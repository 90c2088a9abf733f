import { parseAngle } from '../cells/degrees'
import { keyMatching } from '../cells/words'
import type { Matched } from '../columns/matcher'
import { textOf, type Row } from '../table/table'

const SOUTH = { '': /\b(n|north|norte|nord)\b/, S: /\b(s|south|sul|sur|sud)\b/ }
const WEST = { '': /\b(e|east|l?este?|ost)\b/, W: /\b(w|west|oeste|ouest)\b/ }

/** Gives unsigned degrees the hemisphere that is written apart: in the next cell, or in a header such as "Lon (°W)". */
export function withHemispheres(rows: Row[], { lat, lon }: Matched): Row[] {
  if (!lat || !lon) return rows
  const named = [keyMatching(SOUTH, lat.words), keyMatching(WEST, lon.words)]
  return rows.map((row) => {
    const beside = [lat, lon].map(({ index }) => textOf(row.cells[index + 1]))
    const sides = /^[ns],[ewol]$/i.test(beside.join()) ? beside : named
    const cells = [...row.cells]
    for (const [i, { index }] of [lat, lon].entries()) {
      const angle = sides[i] ? parseAngle(cells[index] ?? '') : undefined
      if (angle && !angle.axis && angle.degrees > 0) cells[index] = `${angle.degrees} ${sides[i]}`
    }
    return { ...row, cells }
  })
}
