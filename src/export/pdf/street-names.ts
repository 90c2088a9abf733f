import { STREET_KINDS, type Street } from '../../model/streets'
import { distance, type Frame, type Spot } from './frame'
import type { Pages } from './pages'
import { PAPER_WHITE, STYLES } from './style'

export type DrawnStreet = Omit<Street, 'line'> & { line: Spot[] }

const STYLE = { ...STYLES.small, size: 5.8 }
const MOST_NAMES = 30
/** Between a name and any other, or a marker. */
const CLEARANCE = 11
/** A stretch counts as straight when its ends are at least this share of its length apart. */
const STRAIGHT = 0.97
/** A street is mapped in short pieces and mostly runs on straight, so a name may overhang its piece. */
const LEAST_SHARE_OF_NAME = 0.5

/** Writes names beside the most important streets that have room for one, away from the `reserved` spots. */
export function drawStreetNames(
  { doc, type }: Pages,
  frame: Frame,
  streets: DrawnStreet[],
  reserved: Spot[]
): void {
  const taken = [...reserved]
  const named = new Set<string>()
  const isFree = (spot: Spot): boolean =>
    frame.contains(spot, 16) && taken.every((other) => distance(spot, other) > CLEARANCE)
  for (const { name, from, to } of straightStretches(streets)) {
    if (named.size === MOST_NAMES) break
    if (named.has(name) || !type.canPrint(name)) continue
    const [width, length] = [type.width(name, STYLE), distance(from, to)]
    if (length < LEAST_SHARE_OF_NAME * width) continue
    const [dx, dy] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length]
    const along = (offset: number): Spot => [
      (from[0] + to[0]) / 2 + dx * offset,
      (from[1] + to[1]) / 2 + dy * offset
    ]
    const covered = Array.from({ length: 9 }, (_, i) => along((i / 8 - 0.5) * width))
    if (!covered.every(isFree)) continue
    named.add(name)
    taken.push(...covered)
    doc
      .save()
      .translate(...along(0))
      .rotate((Math.atan2(dy, dx) * 180) / Math.PI)
    doc.rect(-width / 2 - 1, -8.2, width + 2, 6.4).fill(PAPER_WHITE)
    type.draw({ text: name, style: STYLE }, 0, -8.9, 'centre')
    doc.restore()
  }
}

/** Each runs from left to right. The most important come first, and of those the longest. */
function straightStretches(streets: DrawnStreet[]): { name: string; from: Spot; to: Spot }[] {
  return streets
    .flatMap(({ name, kind, line }) => {
      const [from, to] = [line[0], line[line.length - 1]].sort(([a], [b]) => a - b)
      const length = line.slice(1).reduce((sum, spot, i) => sum + distance(line[i], spot), 0)
      const fits = name && length > CLEARANCE && distance(from, to) >= STRAIGHT * length
      return fits ? { name, from, to, length, rank: STREET_KINDS.indexOf(kind) } : []
    })
    .sort((a, b) => b.rank - a.rank || b.length - a.length)
}
