import { pairColour } from '../../model/palette'
import { isLatLon, toPoint, type Point } from '../../model/place'
import { DEPOT } from '../../model/problem'
import { ROAD_ATTRIBUTION, type StreetMap, type StreetView } from '../../model/streets'
import { visitNumbers } from '../../model/visits'
import type { Dispatch } from '../dispatch'
import { flightLetter } from '../steps'
import { drawCredit, drawGrid, drawScaleBar, drawStreets, drawZone, zonesIn } from './backdrop'
import { Frame, distance, type Spot } from './frame'
import { drawLegend, type LegendEntry } from './legend'
import { MARKER_RADIUS, drawMarkers, type Marker } from './markers'
import type { Pages } from './pages'
import { drawArrow, drawCross, drawDepot, drawDiamond, drawFlight, drawRoad } from './shapes'
import type { Obstacles } from './street-names'
import { ALERT, INK, PAPER_WHITE, RULE } from './style'
import { trackOf, type Track } from './track'

/** Gives the basemap of a view, if there is one. */
export type StreetSource = (view: StreetView) => Promise<StreetMap | undefined>

/** Draws the maps of a dispatch, each at the page's current position and followed by its legend. */
export class Maps {
  private readonly tracks: Track[]

  constructor(
    private readonly pages: Pages,
    private readonly dispatch: Dispatch,
    private readonly streets?: StreetSource
  ) {
    this.tracks = dispatch.schedule.routes.map((route) => trackOf(dispatch, route))
  }

  async drawOverview(height: number): Promise<void> {
    const { doc } = this.pages
    const { problem, schedule, unserved } = this.dispatch
    const missed = unserved.map(({ order }) => toPoint(order, problem.day.depot))
    // An unserved order may be on another continent, so it never sets the scale while there are routes.
    const frame = await this.begin(height, this.tracks.length > 0 ? this.tracks.flatMap(pointsOf) : missed)
    const spotOf = ({ node }: { node: number }): Spot => frame.at(problem.points[node])
    const weight = problem.day.orders.length > 400 ? 0.5 : 0.75
    for (const index of this.tracks.keys()) this.drawTrack(frame, index, weight)

    const depot = spotOf({ node: DEPOT })
    const markers = schedule.routes.map(({ stops, flights }, index): Marker => {
      const colour = pairColour(index)
      const spots = stops.map(spotOf)
      for (const spot of spots) doc.circle(...spot, 2.6 * weight).fill(colour)
      for (const flight of flights) drawDiamond(doc, spotOf(flight), 3.4 * weight, colour)
      const at = spots.reduce(
        (far, spot) => (distance(spot, depot) > distance(far, depot) ? spot : far),
        depot
      )
      return { label: String(index + 1), shape: 'round', colour, at }
    })
    const crosses = missed.map((point) => frame.at(point)).filter((spot) => frame.contains(spot))
    for (const spot of crosses) drawCross(doc, spot, ALERT)
    this.end(frame, markers, INK, { drone: this.tracks.some(flies), unserved: crosses.length > 0 })
  }

  async drawPair(index: number, height: number): Promise<void> {
    const { problem, schedule } = this.dispatch
    const { stops, flights } = schedule.routes[index]
    const frame = await this.begin(height, pointsOf(this.tracks[index]), this.tracks[index])
    const colour = pairColour(index)
    this.drawTrack(frame, index, 1)
    const visits = visitNumbers(stops)
    const marker = (label: string, shape: Marker['shape'], node: number): Marker => {
      return { label, shape, colour, at: frame.at(problem.points[node]) }
    }
    const markers = [
      ...stops.flatMap(({ node }, i) =>
        visits[i] === visits[i - 1] ? [] : marker(`${visits[i]}`, 'round', node)
      ),
      ...flights.map(({ node }, i) => marker(flightLetter(i), 'diamond', node))
    ]
    this.end(frame, markers, colour, { drone: flights.length > 0, unserved: false })
  }

  /** Clips to the map's box until `end`, and draws what lies under the routes. Around one `track`, streets are named. */
  private async begin(height: number, points: Point[], track?: Track): Promise<Frame> {
    const { pages } = this
    const { problem } = this.dispatch
    const { depot } = problem.day
    const box = pages.reserve(height)
    const frame = new Frame(box, points.concat(problem.points[DEPOT]))
    const streetMap = isLatLon(depot) ? await this.streets?.(frame.view(depot)) : undefined
    pages.doc.save().rect(box.x, box.y, box.width, box.height).clip().lineJoin('round').lineCap('round')
    if (streetMap) drawStreets(pages, frame, depot, streetMap, track && obstaclesOf(track, frame))
    else drawGrid(pages, frame)
    for (const { corners } of zonesIn(frame, problem.zones))
      drawZone(
        pages,
        corners.map((corner) => frame.at(corner)),
        box
      )
    return frame
  }

  private drawTrack(frame: Frame, index: number, weight: number): void {
    const { doc } = this.pages
    const colour = pairColour(index)
    const project = (line: Point[]): Spot[] => line.map((point) => frame.at(point))
    const [legs, hops] = [this.tracks[index].legs.map(project), this.tracks[index].hops.map(project)]
    drawRoad(doc, legs, PAPER_WHITE, 3.2 * weight)
    drawRoad(doc, legs, colour, 1.8 * weight)
    drawFlight(doc, hops, colour, weight)
    for (const leg of legs) drawArrow(doc, leg, colour, 4.2 * weight)
    for (const hop of hops) drawArrow(doc, hop, colour, 3.2 * weight)
  }

  private end(
    frame: Frame,
    markers: Marker[],
    colour: string,
    has: { drone: boolean; unserved: boolean }
  ): void {
    const { pages } = this
    const { day, points, zones } = this.dispatch.problem
    const { x, y, width, height } = frame.box
    const depot = frame.at(points[DEPOT])
    drawScaleBar(pages, frame)
    if (day.roads) drawCredit(pages, frame, ROAD_ATTRIBUTION)
    drawDepot(pages.doc, depot, MARKER_RADIUS)
    drawMarkers(pages, frame, markers, [depot])
    pages.doc.restore().rect(x, y, width, height).lineWidth(0.5).stroke(RULE)

    const shown = {
      ...has,
      depot: true,
      truck: this.tracks.length > 0,
      zone: zonesIn(frame, zones).length > 0
    }
    const entries: LegendEntry[] = ['depot', 'truck', 'drone', 'zone', 'unserved']
    const note = day.roads ? 'North is up.' : 'North is up. Lines join stops; km and times are estimates.'
    drawLegend(
      pages,
      entries.filter((entry) => shown[entry]),
      colour,
      note
    )
  }
}

function pointsOf({ legs, hops }: Track): Point[] {
  return [...legs, ...hops].flat()
}

function obstaclesOf({ legs, hops }: Track, frame: Frame): Obstacles {
  return {
    markers: [...legs, ...hops].map(([start]) => frame.at(start)),
    legs: legs.map((leg) => leg.map((point) => frame.at(point)))
  }
}

function flies({ hops }: Track): boolean {
  return hops.length > 0
}
