import type { Point } from '../../model/day/place'
import { houseNumbersIn } from '../text/address'
import { postalDistrictOf } from '../text/postcode'
import { nameKey, streetNameOf } from '../text/street-name'
import { keyOf, wordsOf } from '../text/words'
import type { Features, NamedWay, Tagged } from './features'
import type { Street } from './gazetteer'
import { boundsOf, encloses, footOn, lengthOf, lineOf, pointAlong, searchable, type Foot } from './geometry'
import { isTown } from './localities'

/** The widest gap within one street. A town seldom uses a name twice, but the next village often does. */
const GAP_KM = { withinTown: 1.2, elsewhere: 0.4 }
/** A house further than this from every street of its street's name belongs to one that is not drawn. */
const SETBACK_KM = 0.4
const MAX_RANGE = 1000

type TaggedHouse = Tagged & Point & { interpolated?: boolean }

/** Joins the ways into streets, and gives each its houses. */
export function streetsOf(features: Features): Street[] {
  const keyOfName = remembering((name) => nameKey(streetNameOf(wordsOf(name))))
  const keyOfLocality = remembering((name) => keyOf(wordsOf(name)))
  const streets = drawnStreets(features, keyOfName)
  const drawnNear = searchableByName(streets, keyOfName)
  const undrawn = new Map<string, Street[]>()

  const houses: TaggedHouse[] = [...features.houses, ...features.ranges.flatMap(housesAlong)]
  for (const house of houses) {
    const { x, y, town, district, postcode, interpolated } = house
    const numbers = houseNumbersIn(house.number)
    if (!house.street || numbers.length === 0) continue
    const key = keyOfName(house.street)
    const drawn = nearestOf(drawnNear(key, house), house)
    let street = drawn?.street ?? nearestOf(undrawn.get(key) ?? [], house)?.street
    if (!street) {
      street = { names: [house.street], lines: [], houses: [], localities: [] }
      streets.push(street)
      addTo(undrawn, key, street)
    }
    if (!drawn) street.lines.push(lineOf([house, house]))
    for (const { value, text } of numbers)
      street.houses.push({ value, text, x, y, heading: drawn?.heading ?? NaN, interpolated, town, postcode })
    for (const name of [town, district, postcode]) if (name) street.localities.push(name)
  }

  for (const street of streets) {
    street.houses.sort((a, b) => a.value - b.value)
    const names = [...new Set(street.localities)].flatMap((name) => [name, postalDistrictOf(name) ?? name])
    street.localities = [...new Set(names.map(keyOfLocality))]
  }
  return streets
}

function searchableByName(
  streets: Street[],
  keyOfName: (name: string) => string
): (key: string, near: Point) => Street[] {
  const byName = new Map<string, Street[]>()
  for (const street of streets)
    for (const key of new Set(street.names.map(keyOfName))) addTo(byName, key, street)
  const searches = new Map(
    [...byName].map(([key, named]) => [key, searchable(named, ({ lines }) => boundsOf(lines))])
  )
  return (key, { x, y }) => searches.get(key)?.([x, y, x, y], SETBACK_KM) ?? []
}

function nearestOf(streets: Street[], house: Point): (Foot & { street: Street }) | undefined {
  return streets
    .map((street) => Object.assign(footOn(street.lines, house), { street }))
    .filter(({ away }) => away < SETBACK_KM)
    .sort((a, b) => a.away - b.away)
    .at(0)
}

function drawnStreets({ ways, boundaries }: Features, keyOfName: (name: string) => string): Street[] {
  const towns = boundaries.filter(({ level, rings }) => isTown(level) && rings.length > 0)
  const townsNear = searchable(towns, ({ rings }) => boundsOf(rings))
  const groups = new Map<string, (NamedWay & { within: typeof towns })[]>()
  for (const way of ways) {
    const middle = pointAlong(way.line, lengthOf(way.line) / 2)
    const within = townsNear([middle.x, middle.y, middle.x, middle.y], 0)
      .filter(({ rings }) => encloses(rings, middle))
      .sort((a, b) => b.level - a.level)
    addTo(groups, `${keyOfName(way.names[0])} ${within[0]?.names[0]}`, { ...way, within })
  }
  return [...groups.values()].flatMap((group) => {
    const { within } = group[0]
    return clustersOf(group, within.length > 0 ? GAP_KM.withinTown : GAP_KM.elsewhere).map((cluster) => ({
      names: [...new Set(cluster.flatMap(({ names }) => names))],
      lines: cluster.map(({ line }) => line),
      houses: [],
      town: within[0]?.names[0],
      localities: [...within.flatMap(({ names }) => names), ...cluster.flatMap((way) => way.postcode ?? [])]
    }))
  })
}

function clustersOf<Way extends NamedWay>(ways: Way[], gapKm: number): Way[][] {
  if (ways.length === 1) return [ways]
  const waysNear = searchable(ways, ({ line }) => boundsOf([line]))
  const left = new Set(ways)
  const clusters: Way[][] = []
  for (const first of left) {
    const cluster = [first]
    left.delete(first)
    for (const { line } of cluster)
      for (const way of waysNear(boundsOf([line]), gapKm)) if (left.delete(way)) cluster.push(way)
    clusters.push(cluster)
  }
  return clusters
}

/** The houses that an interpolation line stands for, without its two ends. */
function housesAlong({ from, to, step, line }: Features['ranges'][number]): TaggedHouse[] {
  const first = parseInt(from.number)
  const rise = parseInt(to.number) - first
  if (!(Math.abs(rise) <= MAX_RANGE)) return []
  const houses: TaggedHouse[] = []
  for (let by = step; by < Math.abs(rise); by += step) {
    const point = pointAlong(line, (lengthOf(line) * by) / Math.abs(rise))
    houses.push({ ...from, ...point, number: String(first + Math.sign(rise) * by), interpolated: true })
  }
  return houses
}

export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key)
  if (list) list.push(item)
  else lists.set(key, [item])
}

function remembering(work: (text: string) => string): (text: string) => string {
  const known = new Map<string, string>()
  return (text) => known.get(text) ?? (known.set(text, work(text)).get(text) as string)
}
