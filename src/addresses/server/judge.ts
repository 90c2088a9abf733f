import type { AddressMatch, Candidate } from '../../contract/addresses'
import { formatKm } from '../../display/format'
import { FAR_FROM_DEPOT_KM, kmBetween } from '../../model/day/distance'
import type { LatLon } from '../../model/day/place'
import { matchOf, noMatch, SURE_KM, takenToMean } from '../match'
import {
  addressWords,
  houseNumbersIn,
  mayNameAPlace,
  numberBeside,
  spansOf,
  type Span
} from '../text/address'
import { isCountry } from '../text/countries'
import { likeness, streetNameOf, type Likeness } from '../text/street-name'
import { asWritten, keyOf, wordsOf, type Word } from '../text/words'
import type { Hit } from './protocols'

type Judged = Candidate & { doubt?: string }

/** A server gives its nearest guess without saying that it is one, so each hit is checked against the address. */
export function judge(address: string, hits: Hit[], near?: LatLon): AddressMatch {
  const words = addressWords(address)
  // A whole town or a postcode is no place to deliver to.
  const judged = hits.flatMap((hit) => (hit.street ? judgeOne(words, hit, hit.street, near) : []))
  if (judged.length === 0) return noMatch('The address server knows no such street.')
  const rank = ({ doubt, ...place }: Judged): number =>
    Number(doubt !== undefined) + 2 * Number(isFar(place, near))
  const [best, ...others] = judged.sort((a, b) => rank(a) - rank(b))
  const rival = others.find((other) => other.doubt === undefined && kmBetween(best, other) > SURE_KM)
  return matchOf(
    judged.map(({ lat, lon, located, label }) => ({ lat, lon, located, label })),
    best.doubt,
    rival
  )
}

function isFar(place: LatLon, near?: LatLon): boolean {
  return near !== undefined && kmBetween(place, near) > FAR_FROM_DEPOT_KM
}

function judgeOne(words: Word[], hit: Hit, street: string, near?: LatLon): Judged {
  const { lat, lon, label } = hit
  const doubted = (doubt: string): Judged => ({ lat, lon, label, located: 'street', doubt })
  const named = mentionOf(street, words)
  if (!named) return doubted(takenToMean(words, label))

  const localities = new Set(hit.localities.map((name) => keyOf(wordsOf(name))))
  const number = numberBeside(words, named, ({ text }) => localities.has(text))
  if (!number) return doubted(`No house number was read, so this is only a point on ${street}.`)
  if (!houseNumbersIn(hit.number ?? '').some(({ value }) => value === number.value))
    return doubted(`The address server does not know number ${number.text} on ${street}.`)

  const regions = new Set(hit.regions.map((name) => keyOf(wordsOf(name))))
  const within = ({ start, end }: Span): Word[] => words.slice(start, end)
  const spans = spansOf(words).filter(({ start, end }) => end <= named.start || start >= named.end)
  const confirming = spans.filter((span) => localities.has(keyOf(within(span))))
  const wider = spans.filter((span) => regions.has(keyOf(within(span))) || isCountry(keyOf(within(span))))
  const explained = new Set([named, number, ...confirming, ...wider].flatMap(within))
  const isTouching = (word: Word): boolean =>
    word.part === words[named.start].part && [named.start - 1, named.end].includes(words.indexOf(word))
  const unknown = words.filter((word) => !explained.has(word) && mayNameAPlace(word, isTouching(word)))

  const house: Judged = {
    lat,
    lon,
    label,
    located: hit.interpolated ? 'between' : 'house',
    doubt: number.doubt
  }
  if (named.differs === 'other' || unknown.some(isTouching)) house.doubt = takenToMean(words, label)
  else if (unknown.length > 0 && confirming.length === 0)
    house.doubt = `The address server found ${label}, which says nothing of “${asWritten(unknown)}”.`
  else if (near && isFar(hit, near))
    house.doubt = `${label} is ${formatKm(kmBetween(hit, near))} from the depot.`
  return house
}

/** The words of the address that are most like the street's name. */
function mentionOf(street: string, words: Word[]): (Span & Likeness) | undefined {
  const name = streetNameOf(wordsOf(street))
  const score = ({ start, end, cost }: Span & Likeness): number => end - start - cost
  return spansOf(words)
    .flatMap((span) => {
      const written = streetNameOf(words.slice(span.start, span.end))
      const like = written.stem ? likeness(written, name) : undefined
      return like ? [{ ...span, ...like }] : []
    })
    .sort((a, b) => score(b) - score(a))
    .at(0)
}
