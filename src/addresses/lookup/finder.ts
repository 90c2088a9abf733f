import type { AddressMatch, Candidate } from '../../contract/addresses'
import { straightKm, toPoint, type LatLon, type Point } from '../../model/day/place'
import type { Gazetteer, Street } from '../map/gazetteer'
import { footOn, toLatLon } from '../map/geometry'
import { ParallelStreets } from '../map/parallel'
import { matchOf, noMatch, SURE_KM } from '../match'
import { addressWords } from '../text/address'
import { keyOf, wordsOf, type Word } from '../text/words'
import { crossingsIn, meetingPoints } from './crossing'
import { StreetDoubts } from './doubts'
import { spotsOn, type Spot } from './house'
import { StreetNames } from './names'
import { readingsOf, type Reading } from './readings'

/** A reading that scores within this of the best may as well be the one that was meant. */
const TIE = 0.25
/** One that scores within this is still offered. */
const OFFERED = 2.5
const MAX_STREETS = 12

interface Option extends Spot {
  label: string
  street: Street
  score: number
}

/** Finds addresses in a road file's gazetteer. */
export class Finder {
  private readonly names: StreetNames
  private readonly parallel?: ParallelStreets
  private readonly doubts: StreetDoubts

  constructor(private readonly map: Gazetteer) {
    this.names = new StreetNames(map.streets)
    if (map.numbering.grid) this.parallel = new ParallelStreets(map.streets, map.numbering.pace)
    this.doubts = new StreetDoubts(map)
  }

  /** Of streets that fit equally well, the one nearest to `near` comes first. It removes no doubt. */
  find(address: string, near?: LatLon): AddressMatch {
    const words = addressWords(address)
    const from = near && toPoint(near, this.map.origin)
    const readings = this.read(words, from)
    const isHouse = readings[0]?.number && readings[0].whereabouts.touching.length === 0
    const crossings = isHouse ? [] : this.crossings(words, from)
    const options = crossings.length > 0 ? crossings : readings.flatMap((one) => this.houses(one, words))
    if (options.length === 0) return noMatch('The road file has no street of this name.')

    const isTied = ({ score }: Option): boolean => score >= options[0].score - TIE
    const rank = (option: Option): number =>
      !isTied(option) ? 3 : option.doubt === undefined ? 0 : option.located === 'street' ? 2 : 1
    const [best, ...others] = [...options].sort((a, b) => rank(a) - rank(b))
    const rival = others.find((other) => isTied(other) && isRival(best, other))
    const candidateOf = ({ label, located, x, y }: Option): Candidate => ({
      ...toLatLon({ x, y }, this.map.origin),
      located,
      label
    })
    return matchOf([best, ...others].map(candidateOf), best.doubt, rival && candidateOf(rival))
  }

  private read(words: Word[], from?: Point): Reading[] {
    const readings = readingsOf(words, this.map, this.names)
    return readings
      .filter(({ score }) => score >= readings[0].score - OFFERED)
      .map((reading) => ({ reading, km: from ? footOn(reading.street.lines, from).away : 0 }))
      .sort((a, b) => b.reading.score - a.reading.score || a.km - b.km)
      .slice(0, MAX_STREETS)
      .map(({ reading }) => reading)
  }

  private houses(reading: Reading, words: Word[]): Option[] {
    const { street, number, whereabouts } = reading
    const spots = spotsOn(street, number, this.map.numbering, this.parallel)
    // A street that runs through several villages may have the number in each.
    const isNamed = (name?: string): boolean =>
      name !== undefined && whereabouts.localities.some(({ key }) => key === keyOf(wordsOf(name)))
    const named = spots.filter(({ house }) => isNamed(house?.town) || isNamed(house?.postcode))
    return (named.length > 0 ? named : spots).map((spot) => ({
      ...spot,
      street,
      score: reading.score,
      label: this.labelOf([street.names[0], number?.text].join(' ').trim(), street, spot),
      doubt: this.doubts.about(reading, words, spot.located === 'house') ?? number?.doubt ?? spot.doubt
    }))
  }

  private crossings(words: Word[], from?: Point): Option[] {
    const options = crossingsIn(words).flatMap(([one, other]) => {
      const seconds = this.read(other, from)
      return this.read(one, from).flatMap((a) =>
        seconds.flatMap((b) => {
          if (a.street.names[0] === b.street.names[0]) return []
          return meetingPoints(a.street, b.street).map((point): Option => ({
            ...point,
            located: 'street',
            street: a.street,
            score: a.score + b.score,
            label: this.labelOf(`${a.street.names[0]} & ${b.street.names[0]}`, a.street, point),
            doubt: this.doubts.about(a, one, true) ?? this.doubts.about(b, other, true)
          }))
        })
      )
    })
    return options.sort((a, b) => b.score - a.score)
  }

  private labelOf(place: string, street: Street, spot: Point & Pick<Spot, 'house'>): string {
    const town = spot.house?.town ?? street.town ?? street.houses.find((house) => house.town)?.town
    return town ? `${place}, ${town}` : place
  }
}

/**
 * Whether another place, which fits the words as well, casts doubt on the best. A mere estimate on the same
 * street does not, nor one on another piece of it in the same town.
 */
function isRival(best: Option, other: Option): boolean {
  if (straightKm(best, other) <= SURE_KM) return false
  const [a, b] = [best.street, other.street]
  const isOneStreet = a === b || (a.town !== undefined && a.town === b.town && a.names[0] === b.names[0])
  return !isOneStreet || other.doubt === undefined
}
