import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import Papa from 'papaparse'
import { Finder } from '../../src/addresses/lookup/finder'
import { gazetteerOf } from '../../src/addresses/map/build'
import { readFeatures, type Features } from '../../src/addresses/map/features'
import { toLatLon } from '../../src/addresses/map/geometry'
import { kmBetween } from '../../src/model/day/distance'
import type { AddressMatch } from '../../src/contract/addresses'
import type { LatLon } from '../../src/model/day/place'
import { Random } from '../../src/model/random'
import { row } from '../report'
import { timed, TIMED_ADDRESSES } from './timed'

type Known = LatLon & { address: string }
type Outcome = Known & { match: AddressMatch; km: number }
type Figures = Record<'placed' | 'within100' | 'within250' | 'sure' | 'sureWithin250', number>

const listsMisses = process.argv.includes('--misses')
const MAX_SECONDS = 3
const FOLDS = 5
const BARS: Record<string, Partial<Figures>> = {
  'vancouver-restaurants.csv': { within100: 0.8, sure: 0.7, sureWithin250: 0.97 },
  'porto-alegre-taxi-ranks.csv': { within250: 0.75 }
}

function lookUp(finder: Finder, list: Known[]): Outcome[] {
  return list.map((known) => {
    const match = finder.find(known.address)
    return { ...known, match, km: match.place ? kmBetween(match.place, known) : Infinity }
  })
}

function figuresOf(outcomes: Outcome[]): Figures {
  const sure = outcomes.filter(({ match }) => match.place && !match.place.doubt)
  const within = (some: Outcome[], limit: number): number =>
    some.filter(({ km }) => km <= limit).length / some.length
  return {
    placed: within(outcomes, Number.MAX_VALUE),
    within100: within(outcomes, 0.1),
    within250: within(outcomes, 0.25),
    sure: sure.length / outcomes.length,
    sureWithin250: within(sure, 0.25)
  }
}

function report(name: string, outcomes: Outcome[]): void {
  const figures = figuresOf(outcomes)
  const cells = (Object.keys(figures) as (keyof Figures)[]).map((key) => {
    const [share, bar] = [figures[key], BARS[name]?.[key]]
    if (bar && !(share >= bar)) process.exitCode = 1
    const verdict = bar ? ` (${share >= bar ? 'meets' : 'MISSES'} ${Math.round(100 * bar)}%)` : ''
    return Number.isNaN(share) ? '–' : `${(100 * share).toFixed(1)}%${verdict}`
  })
  row(name, outcomes.length, ...cells)
  if (!listsMisses) return
  for (const { address, km, match } of outcomes.filter(({ km }) => km > 0.25))
    console.log(
      `  ${name}: ${address}: ${km.toFixed(2)} km, ${match.candidates[0]?.label}, ${match.place?.located}: ${match.missing ?? match.place?.doubt ?? 'NO WARNING'}`
    )
}

function addressesOf(houses: Features['houses'], { origin }: Features): Known[] {
  return houses
    .filter(({ street, number }) => street && /^\d/.test(number))
    .map((house) => ({
      ...toLatLon(house, origin),
      address: `${house.street} ${house.number}, ${house.postcode ?? ''} ${house.town ?? ''}`
    }))
}

/** Takes each fifth of the map's own addresses out of it in turn, and looks them up in what is left. */
function heldOut(features: Features, hides: 'houses' | 'streets'): Outcome[] {
  const random = new Random(1)
  const folds = new Map<string | undefined, number>()
  const foldOf = (key?: string): number | undefined =>
    folds.get(key) ?? folds.set(key, random.below(FOLDS)).get(key)
  const houseFold = ({ street, number }: Features['houses'][number]): number | undefined =>
    foldOf(hides === 'streets' ? street : `${street} ${parseInt(number)}`)
  return Array.from({ length: FOLDS }, (_, fold) => {
    const houses = features.houses.filter((house) => houseFold(house) !== fold)
    const ways = features.ways.filter(({ names }) => hides === 'houses' || foldOf(names[0]) !== fold)
    const hidden = features.houses.filter((house) => houseFold(house) === fold)
    return lookUp(
      new Finder(gazetteerOf({ ...features, houses, ways, ranges: [] })),
      addressesOf(hidden, features)
    )
  }).flat()
}

export function accuracy(folder: string): void {
  const notes: string[] = []
  row('Addresses', 'Rows', 'Placed', 'Within 100 m', 'Within 250 m', 'No warning', 'Of those, within 250 m')
  row(...Array<string>(7).fill('---'))
  for (const file of readdirSync(join(folder, 'roads')).filter((name) => name.endsWith('.osm.pbf'))) {
    const town = file.replace('.osm.pbf', '')
    const indexing = timed(() => {
      const features = readFeatures(readFileSync(join(folder, 'roads', file)), () => {})
      return { features, map: gazetteerOf(features) }
    })
    const { features, map } = indexing.result
    const { grid, metric, pace } = map.numbering
    notes.push(
      `${town}: indexed in ${indexing.text}; ${(1000 * pace).toFixed(1)} m a number, grid ${grid}, metric ${metric}`
    )
    for (const name of readdirSync(join(folder, 'addresses')).filter((name) => name.startsWith(town))) {
      const text = readFileSync(join(folder, 'addresses', name), 'utf8')
      const list = Papa.parse<Known>(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data
      const many = Array.from({ length: TIMED_ADDRESSES }, (_, i) => list[i % list.length])
      const { result, seconds, text: time } = timed(() => lookUp(new Finder(map), many))
      if (seconds > MAX_SECONDS) process.exitCode = 1
      notes.push(
        `  ${TIMED_ADDRESSES} of ${name}: ${time}, which ${seconds > MAX_SECONDS ? 'MISSES' : 'meets'} ${MAX_SECONDS} s`
      )
      report(
        name,
        list.length <= TIMED_ADDRESSES ? result.slice(0, list.length) : lookUp(new Finder(map), list)
      )
    }
    report(`${town}, mapped houses`, lookUp(new Finder(map), addressesOf(features.houses, features)))
    report(`${town}, houses held out`, heldOut(features, 'houses'))
    const strays = heldOut(features, 'streets')
    const silent = strays.filter(({ match, km }) => match.place && !match.place.doubt && km > 0.25)
    notes.push(
      `  with their streets held out, ${silent.length} of ${strays.length} are over 250 m off with no warning`
    )
    if (listsMisses)
      for (const { address, match } of silent) notes.push(`    ${address}: ${match.candidates[0].label}`)
  }
  console.log(`\n${notes.join('\n')}`)
}
