import type { Zone } from '../../model/day/zone'
import { Refusal } from '../../model/refusal'
import { textAt, textOf, type Fields } from '../loose'
import { outlinesOf } from './outlines'
import { heightsOf, restrictionOf } from './terms'
import { timesOf } from './times'

/** One entry of a file. Every format is put in the terms of ED-318, which extends GeoJSON. */
export interface Feature {
  /** What a message calls it: "Feature 3". */
  subject: string
  properties: Fields
  /** GeoJSON geometries, none of them a collection. Each may have a `layer` of heights. */
  geometries: Fields[]
}

export interface ZoneFile {
  features: Feature[]
  /** Whether it is in a format that authorities publish, and not plain GeoJSON. */
  isPublished: boolean
}

const NAME_KEYS = /^(name|nome|nombre|nom|title|label|bezeichnung)$/i

/** GeoJSON and KML have no circles, so drawing programs give a point a field of this name. */
const RADIUS_KEYS = /^(radius|raio|radio|rayon)([ _]?m)?$/i

/** A zone for each outline, and the features that have none. */
export function zonesOf({ features }: ZoneFile): { zones: Zone[]; unplaced: { name: string }[] } {
  const zones: Zone[] = []
  const unplaced: { name: string }[] = []
  let hasAreas = false
  for (const feature of features) {
    const { properties, subject } = feature
    const name = textAt(properties, NAME_KEYS) || textOf(properties.identifier)
    const outlines = outlinesOf(
      feature.geometries,
      name ? `${subject} (“${name}”)` : subject,
      textAt(properties, RADIUS_KEYS)
    )
    if (outlines.length === 0) unplaced.push({ name: name || subject })
    const [restriction, times] = [restrictionOf(properties), timesOf(properties)]
    for (const { corners, isArea, layer, doubt } of outlines) {
      hasAreas ||= isArea
      const doubts = [doubt, restriction.doubt, times.doubt].filter(Boolean).join(' ')
      const details = {
        restriction: restriction.text,
        heights: heightsOf(layer, properties),
        times: times.text ?? (restriction.text && 'At all times'),
        doubt: doubts,
        off: restriction.isOpen
      }
      const given = Object.entries(details).filter(([, value]) => value)
      zones.push({ name: name || `Zone ${zones.length + 1}`, corners, ...Object.fromEntries(given) })
    }
  }
  if (hasAreas) return { zones, unplaced }
  const linksOnly = features.some(({ properties }) => properties.link)
  throw new Refusal(
    linksOnly
      ? 'It has no polygons, only links to other files. Download those, and import them.'
      : 'It has no polygons or circles.'
  )
}
