import { distance, type Spot } from './frame'
import { INK, PAPER_WHITE } from './style'

type Doc = PDFKit.PDFDocument

/** Adds lines to the current path. A tenth of a point is finer than print, and keeps a city's streets small. */
export function trace(doc: Doc, lines: readonly (readonly Spot[])[]): Doc {
  const segment = ([x, y]: Spot, index: number): string =>
    `${x.toFixed(1)} ${y.toFixed(1)} ${index ? 'l' : 'm'}`
  return doc.addContent(lines.map((line) => line.map(segment).join(' ')).join('\n'))
}

export function drawRoad(doc: Doc, lines: readonly Spot[][], colour: string, width: number): void {
  trace(doc, lines).lineWidth(width).stroke(colour)
}

export function drawFlight(doc: Doc, lines: readonly Spot[][], colour: string, width: number): void {
  doc
    .save()
    .lineCap('butt')
    .dash(3.2 * width, { space: 2.2 * width })
  trace(doc, lines).lineWidth(width).stroke(colour).restore()
}

/** An arrowhead halfway along the line, unless the markers at its ends leave no room for one. */
export function drawArrow(doc: Doc, line: readonly Spot[], colour: string, size: number): void {
  const lengths = line.slice(1).map((spot, i) => distance(line[i], spot))
  let ahead = lengths.reduce((sum, length) => sum + length, 0) / 2
  if (ahead < 3.5 * size) return
  let i = 0
  while (ahead > lengths[i]) ahead -= lengths[i++]
  const [[ax, ay], [bx, by]] = [line[i], line[i + 1]]
  const [dx, dy] = [(bx - ax) / lengths[i], (by - ay) / lengths[i]]
  const corner = (along: number, aside: number): Spot => [
    ax + dx * (ahead + along * size) - dy * aside * size,
    ay + dy * (ahead + along * size) + dx * aside * size
  ]
  doc.polygon(corner(1.1, 0), corner(-0.9, 0.8), corner(-0.4, 0), corner(-0.9, -0.8)).fill(colour)
}

export function drawDiamond(doc: Doc, [x, y]: Spot, radius: number, colour: string): void {
  doc.polygon([x, y - radius], [x + radius, y], [x, y + radius], [x - radius, y])
  doc.lineWidth(Math.min(1, radius / 3)).fillAndStroke(PAPER_WHITE, colour)
}

export function drawDepot(doc: Doc, [x, y]: Spot, radius: number): void {
  const corner = (east: number, down: number): Spot => [x + east * radius, y + down * radius]
  doc.roundedRect(...corner(-1, -1), 2 * radius, 2 * radius, radius / 4)
  doc.lineWidth(0.8).fillAndStroke(INK, PAPER_WHITE)
  const house = [
    corner(0, -0.62),
    corner(0.58, -0.1),
    corner(0.58, 0.55),
    corner(-0.58, 0.55),
    corner(-0.58, -0.1)
  ]
  doc.polygon(...house).fill(PAPER_WHITE)
  doc.rect(...corner(-0.18, 0.08), 0.36 * radius, 0.5 * radius).fill(INK)
}

export function drawCross(doc: Doc, [x, y]: Spot, colour: string): void {
  doc.moveTo(x - 2.8, y - 2.8).lineTo(x + 2.8, y + 2.8)
  doc.moveTo(x + 2.8, y - 2.8).lineTo(x - 2.8, y + 2.8)
  doc.lineWidth(1.4).stroke(colour)
}
