import type { ImportedZones } from '../../contract/zones'
import { formatCount, formatIn, formatNumber } from '../../display/format'
import { SWAPPED } from '../../display/zones'
import type { LatLon } from '../../model/day/place'
import { NEAR_KM, Vicinity } from '../../model/day/vicinity'
import type { Zone } from '../../model/day/zone'
import { LIMITS } from '../../model/limits'
import { Refusal } from '../../model/refusal'
import { naming } from '../naming'
import { decode } from '../table/decode'
import { zonesOf, type ZoneFile } from './features'
import { readJson } from './json'
import { readKml, readKmz } from './kml'

/** Where zones are too many for a day to hold, it takes those within the next of these. */
const REACHES_KM = [NEAR_KM, 5, 0]
const MOST_NAMED = 5

/** The zones near `places`, a day's depot and orders, from a file of ED-318, ED-269, GeoJSON, KML or KMZ. */
export function readZones(
  bytes: Uint8Array,
  fileName: string,
  places: readonly LatLon[] = []
): ImportedZones {
  return naming(fileName, () => {
    const file = parse(bytes)
    const { zones: all, unplaced } = zonesOf(file)
    const vicinity = places.length > 0 ? new Vicinity(places) : undefined
    // A small file of plain GeoJSON is most likely the planner's own, and may serve other days too.
    const isWantedWhole = !file.isPublished && all.length <= LIMITS.zones
    const { zones, leftOut } = isWantedWhole ? { zones: all, leftOut: undefined } : nearest(all, vicinity)
    const swapped = all.filter((zone) => vicinity?.unswapped(zone))
    const doubtful = zones.filter(({ doubt }) => doubt)
    const warnings = [
      about(swapped, 'lies', 'lie', SWAPPED),
      about(doubtful, 'was', 'were', 'not fully understood. What is in doubt counts as closed.'),
      about(unplaced, 'has', 'have', 'no outline that Tandem can read, so nothing is closed there.')
    ]
    return { zones, leftOut, warnings: warnings.flat() }
  })
}

function parse(bytes: Uint8Array): ZoneFile {
  if (bytes.length > LIMITS.zonesFileBytes)
    throw new Refusal(`It is larger than the limit of ${LIMITS.zonesFileBytes / 2 ** 20} MB.`)
  if (String.fromCharCode(bytes[0], bytes[1]) === 'PK') return readKmz(bytes)
  const { text } = decode(bytes)
  return text.trimStart().startsWith('<') ? readKml(text) : readJson(text)
}

function nearest(all: Zone[], vicinity?: Vicinity): Omit<ImportedZones, 'warnings'> {
  const tooMany = (count: number, rest: string): Refusal =>
    new Refusal(`It has ${formatNumber(count)} zones${rest}`)
  if (!vicinity) {
    if (all.length <= LIMITS.zones) return { zones: all }
    throw tooMany(all.length, '. Import the orders first, so that Tandem can take the zones near them.')
  }
  const km = all.map((zone) => vicinity.kmTo(zone))
  let zones = all
  for (const reach of REACHES_KM) {
    zones = all.filter((_, i) => km[i] <= reach)
    if (zones.length > LIMITS.zones) continue
    if (zones.length === all.length) return { zones }
    const where = reach > 0 ? `more than ${formatIn(reach, 'km')} from this day` : "beyond this day's places"
    const count = formatCount(all.length - zones.length, 'zone')
    return { zones, leftOut: `Left out ${count} ${where}. Import the file again when you deliver elsewhere.` }
  }
  throw tooMany(zones.length, ` among this day's places, and the limit is ${LIMITS.zones}. Split the day.`)
}

/** A sentence that names the zones, with the verb in its right number, or none if there are none. */
function about(zones: { name: string }[], singular: string, plural: string, rest: string): string[] {
  const names = [...new Set(zones.map(({ name }) => `“${name}”`))]
  if (names.length === 0) return []
  const more = names.length > MOST_NAMED ? ` and ${formatNumber(names.length - MOST_NAMED)} more` : ''
  return [`${names.slice(0, MOST_NAMED).join(', ')}${more} ${names.length > 1 ? plural : singular} ${rest}`]
}
