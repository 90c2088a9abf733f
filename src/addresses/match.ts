import type { AddressMatch, Candidate } from '../contract/addresses'
import { formatKm } from '../display/format'
import { kmBetween } from '../model/day/distance'
import { asWritten, type Word } from './text/words'

// What a road file's answers and a server's have in common.

/** A place that may be further off than this is doubtful. */
export const SURE_KM = 0.25
export const MAX_CANDIDATES = 5

/** Places an address at the first of `found`. `rival` fits it as well, and `ownDoubt` is about the first alone. */
export function matchOf(found: Candidate[], ownDoubt?: string, rival?: Candidate): AddressMatch {
  const candidates: Candidate[] = []
  for (const one of found)
    if (candidates.length < MAX_CANDIDATES && candidates.every((kept) => isApart(kept, one)))
      candidates.push(one)
  const [{ lat, lon, located }] = candidates
  const doubt = [rival && fitsSeveral(rival.label, kmBetween(candidates[0], rival)), ownDoubt]
    .filter(Boolean)
    .join(' ')
  return {
    place: { lat, lon, located, ...(doubt && { doubt }) },
    candidates,
    ...(rival && { isAmbiguous: true })
  }
}

export function noMatch(missing: string): AddressMatch {
  return { missing, candidates: [] }
}

function isApart(a: Candidate, b: Candidate): boolean {
  return a.label !== b.label || kmBetween(a, b) > SURE_KM / 2
}

function fitsSeveral(otherLabel: string, km: number): string {
  return `It fits more than one place, such as ${otherLabel}, ${formatKm(km)} away.`
}

export function takenToMean(written: Word[], name: string): string {
  return `“${asWritten(written)}” was taken to mean ${name}.`
}
