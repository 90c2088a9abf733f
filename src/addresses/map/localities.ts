import { straightKm, type Point } from '../../model/day/place'
import { postalDistrictOf } from '../text/postcode'
import { keyOf, wordsOf } from '../text/words'
import type { Features } from './features'
import type { Gazetteer, Locality } from './gazetteer'

/** How far a place of each kind may reach from the node that names it. */
const REACH_KM: Partial<Record<string, number>> = {
  city: 15,
  town: 5,
  borough: 5,
  village: 2.5,
  suburb: 2.5,
  quarter: 1.5,
  hamlet: 1,
  neighbourhood: 1
}
/** The same from a house or a street that is tagged with it. */
const TAG_REACH_KM = { town: 3, district: 1, postcode: 1 }

/** In most countries, municipalities are at one of these values of `admin_level`. */
export function isTown(level: number): boolean {
  return level >= 6 && level <= 8
}

export function localitiesOf(features: Features): Pick<Gazetteer, 'localities' | 'regions'> {
  const localities = new Map<string, Locality>()
  const byName = new Map<string, Locality>()
  const named = (name: string, isPostcode = false): Locality => {
    const known = byName.get(name)
    if (known) return known
    const key = keyOf(wordsOf(name))
    const locality = localities.get(key) ?? { name, isPostcode, bounded: false, marks: [] }
    localities.set(key, locality)
    byName.set(name, locality)
    return locality
  }
  const mark = (name: string | undefined, { x, y }: Point, km: number, isPostcode = false): void => {
    const marks = name ? named(name, isPostcode).marks : undefined
    const isNew = marks?.every((other) => other.km < km || straightKm(other, { x, y }) > km / 4)
    if (isNew) marks?.push({ x, y, km })
  }
  const markPostcode = (postcode: string | undefined, point: Point): void => {
    for (const code of [postcode, postalDistrictOf(postcode)]) mark(code, point, TAG_REACH_KM.postcode, true)
  }

  const regions = new Set<string>()
  for (const { names, level, rings } of features.boundaries)
    for (const name of names)
      if (level < 6) regions.add(keyOf(wordsOf(name)))
      else if (isTown(level) && rings.length > 0) named(name).bounded = true
  for (const place of features.places) {
    const km = REACH_KM[place.kind]
    if (km) for (const name of place.names) mark(name, place, km)
  }
  for (const house of features.houses) {
    mark(house.town, house, TAG_REACH_KM.town)
    mark(house.district, house, TAG_REACH_KM.district)
    markPostcode(house.postcode, house)
  }
  for (const { postcode, line } of features.ways) markPostcode(postcode, { x: line[0], y: line[1] })
  return { localities, regions }
}
