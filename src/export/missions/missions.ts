import { formatWind } from '../../display/flights'
import {
  formatClock,
  formatKm,
  formatMetres,
  formatOrder,
  formatSpeed,
  formatWindows
} from '../../display/format'
import { pairTitle } from '../../display/pair'
import type { RouteSchedule } from '../../model/plan/scheduled'
import type { Dispatch } from '../dispatch'
import { launchesOf, type DroneStep } from '../steps'
import { batteryUse, coordinates, listOf, parcelOf, placeWarning, visitName } from '../wording'
import { FENCE_REACH_KM, missionOf, zonesNear } from './mission'

export const UNFLOWN =
  "A pilot must review every mission before it is flown. Tandem's missions have never been flown, know nothing of hills, buildings or wires, and do not release the parcel."

/** By file name: a mission for each flight, and notes for the pilot of each pair that flies. */
export function writeMissions(dispatch: Dispatch, heightM: number): Map<string, string> {
  const files = new Map<string, string>()
  for (const route of dispatch.schedule.routes.filter(({ flights }) => flights.length > 0)) {
    files.set(`pair-${route.pair}-read-first.txt`, notesFor(route, dispatch, heightM))
    for (const launch of launchesOf(route)) {
      const mission = missionOf(dispatch.problem, route, launch.flight, heightM)
      files.set(fileNameOf(route, launch), `${JSON.stringify(mission, null, 2)}\n`)
    }
  }
  return files
}

function fileNameOf({ pair }: RouteSchedule, { letter }: DroneStep): string {
  return `pair-${pair}-flight-${letter}.plan`
}

/** A mission file has no place for words, so these go beside it. */
function notesFor(route: RouteSchedule, dispatch: Dispatch, heightM: number): string {
  const { wind } = dispatch.problem.parameters.day
  const paragraphs = [
    ['Drone missions from Tandem', `${dispatch.name}: ${pairTitle(route)}`],
    [UNFLOWN],
    ...dispatch.cautions.map((caution) => [caution]),
    [
      'Before each flight:',
      `- Check the way. It is straight, at ${formatSpeed(route.vehicle.drone.speedKmh)} and ${formatMetres(heightM)} above the take-off point, not above the ground.`,
      ...(wind ? [`- Check the wind. Each leg's speed over the ground allows for ${formatWind(wind)}.`] : []),
      '- Move the take-off and the landing to clear ground. They are at the doors of the stops.',
      "- Add your drone's descent and release at the customer's door, where the mission only holds.",
      '- Set where it goes in an emergency. The truck may have left the take-off point.',
      `- Check the airspace. The fences are only the planner's zones within ${formatKm(FENCE_REACH_KM)}.`,
      '- Check the battery. The times leave out climbing and descending.'
    ],
    ...launchesOf(route).map((launch) => flightNotes(launch, route, dispatch))
  ]
  // A line break in a name must not pass for a line of the notes.
  const lines = paragraphs.map((each) => each.map((line) => line.replace(/\p{Cc}+/gu, ' ')).join('\r\n'))
  return `${lines.join('\r\n\r\n')}\r\n`
}

function flightNotes(launch: DroneStep, route: RouteSchedule, dispatch: Dispatch): string[] {
  const { problem } = dispatch
  const { flight, letter, visit, landVisit } = launch
  const { order } = flight
  const at = (hours: number, place: string, node: number): string =>
    `${formatClock(hours, problem.parameters)} at ${place} (${coordinates(problem.places[node])})`
  const zones = zonesNear(problem, flight).map(({ name }) => name)
  const lines = [
    `Flight ${letter}: ${fileNameOf(route, launch)}`,
    `  Parcel    ${formatOrder(order)}, ${parcelOf(order)}`,
    `  Take-off  ${at(flight.takeOff, visitName(visit), flight.from)}`,
    `  Door      ${at(flight.arrive, order.address?.trim() || 'the customer', flight.node)}`,
    `  Landing   ${at(flight.landed, visitName(landVisit), flight.to)}`,
    `  Flight    ${formatKm(flight.km)}`,
    `  Battery   ${batteryUse(flight)}`
  ]
  const further = {
    Window: formatWindows(order),
    Fences: listOf(zones),
    Phone: order.phone,
    Note: order.notes,
    Warning: placeWarning(order, dispatch)
  }
  for (const [label, text] of Object.entries(further)) if (text) lines.push(`  ${label.padEnd(10)}${text}`)
  return lines
}
