import { FAR_FROM_DEPOT_KM, kmBetween } from './distance'
import type { Parameters } from './parameters'
import { isLatLon, type Place } from './place'
import { vehicleKindsOf, type VehicleKind } from './vehicles'

/** How a sentence gives the settings that it names. */
export interface Wording {
  clock(stored: string): string
  km(km: number): string
  /** What follows a setting's name, given its key. */
  key(path: string): string
}

/** For one who has written the parameters as JSON. */
const AS_STORED: Wording = { clock: (stored) => stored, km: (km) => `${km} km`, key: (path) => ` (${path})` }

/**
 * The first setting that contradicts another, in a sentence that names it. Each value alone has passed its
 * schema. `depot` is the day's, when it has one.
 */
export function contradictionIn(
  parameters: Parameters,
  depot?: Place | null,
  wording = AS_STORED
): string | undefined {
  const names = new Set<string>()
  for (const kind of vehicleKindsOf(parameters)) {
    const { name } = kind
    if (name !== undefined && names.has(name.toLowerCase())) return `Two vehicles are named “${name}”.`
    names.add(name?.toLowerCase() ?? '')
    const fault =
      shiftFault(kind, wording) ??
      droneFault(kind, wording) ??
      (depot ? placeFault(kind, depot, wording) : undefined)
    if (fault) return name === undefined ? fault : `Vehicle “${name}”: ${fault}`
  }
  return undefined
}

function shiftFault(
  { shift, start, end, breakWindow }: VehicleKind,
  { clock, key }: Wording
): string | undefined {
  if (shift.end !== null && end <= start)
    return `The shift ends at ${clock(shift.end)}${key('day.end')}, which is not after its start at ${clock(shift.start)}. A shift that passes midnight may last up to 16 hours.`
  if (!shift.break || !breakWindow) return undefined
  const period = (from: string, to: string): string => `from ${clock(from)} to ${clock(to)}`
  const { minutes, from, to } = shift.break
  const hours =
    shift.end === null ? `starts at ${clock(shift.start)}` : `runs ${period(shift.start, shift.end)}`
  if (breakWindow.to < start || breakWindow.from + minutes > end)
    return `The break ${period(from, to)}${key('day.break')} is outside the shift, which ${hours}.`
  if (breakWindow.to - breakWindow.from > 12 * 60)
    return `The break${key('day.break')} may begin ${period(from, to)}, which is over 12 hours. Are the two swapped?`
  return undefined
}

function droneFault({ drone: { minKm, maxKm } }: VehicleKind, { km, key }: Wording): string | undefined {
  return maxKm !== null && minKm > maxKm
    ? `The shortest leg of a flight${key('drone.minKm')}, ${km(minKm)}, is longer than the longest${key('drone.maxKm')}, ${km(maxKm)}.`
    : undefined
}

function placeFault(
  { depot, shift: { finish } }: VehicleKind,
  dayDepot: Place,
  { key }: Wording
): string | undefined {
  const form = (place: Place): string => (isLatLon(place) ? 'latitude and longitude' : 'x and y')
  const places = { 'Its depot': depot, [`The finishing place${key('day.finish')}`]: finish }
  for (const [subject, place] of Object.entries(places)) {
    if (typeof place !== 'object') continue
    if (isLatLon(place) !== isLatLon(dayDepot))
      return `${subject} has ${form(place)}, but the day has ${form(dayDepot)}.`
    if (looksSwapped(place, dayDepot))
      return `${subject} is far from the day's depot, and would be near it with latitude and longitude swapped.`
  }
  return undefined
}

/** With no roads to refuse it, such a place would be planned for, at several days' drive. */
function looksSwapped(place: Place, dayDepot: Place): boolean {
  const isNear = (other: Place): boolean => kmBetween(other, dayDepot) <= FAR_FROM_DEPOT_KM
  return isLatLon(place) && !isNear(place) && isNear({ lat: place.lon, lon: place.lat })
}
