import { formatKm, formatMetres, formatNumber } from '../display/format'
import { LIMITS } from '../model/limits'
import type { LatLon } from '../model/day/place'
import { Refusal } from '../model/refusal'

// Why a place is off the roads, in the same words for every source.

const REACH_M = 1000 * LIMITS.snapKm

export const CUT_OFF = 'A truck cannot drive there from the depot and back: the roads near it are cut off.'
export const ISLAND = 'The roads near it are cut off from the rest.'

export function noRoadNear(): string {
  return `No road that a truck can stop on lies within ${formatMetres(REACH_M)} of it.`
}

export function farFromRoad(km: number): string {
  return `The nearest road is ${formatKm(km)} from it, and the limit is ${formatMetres(REACH_M)}.`
}

export function depotOffRoad({ lat, lon }: LatLon, cause: string): Refusal {
  return new Refusal(
    `The depot (${formatNumber(lat, 5)}, ${formatNumber(lon, 5)}) is off the roads. ${cause} Move the depot, or choose roads that cover it.`
  )
}
