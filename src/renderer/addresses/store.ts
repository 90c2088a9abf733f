import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import type { AddressSource, Finding } from '../../contract/addresses'
import { isLatLon, type LatLon } from '../../model/day/place'
import { areInDegrees } from '../../model/project/unplaced'
import { Refusal } from '../../model/refusal'
import { useProjectStore } from '../stores/project'
import { depotQueries, queriesIn, withFindings, type Query } from './review'

interface Review {
  /** The id of the order to begin with. It is listed even if its place is sure. */
  order?: string
  /** What an import has just searched. */
  source?: AddressSource
}

/** The review of the open day's doubtful and missing places. Each change is one step of undo. */
export const useReviewStore = defineStore('review', () => {
  const current = useProjectStore()
  const review = shallowRef<Review>()

  const queries = computed(() => [
    ...depotQueries(current.project),
    ...queriesIn(current.project, review.value?.order)
  ])

  /** Opens the review, if there is anything to settle. */
  function open(what: Review = {}): void {
    review.value = what
    if (queries.value.length === 0) close()
  }

  function close(): void {
    review.value = undefined
  }

  function refuseInKm(): void {
    const { depot } = current.project
    if (areInDegrees(current.project) === false || (depot && !isLatLon(depot)))
      throw new Refusal('An address is found in latitude and longitude, and this day is in x and y.')
  }

  async function confirm({ address, orders, isDepot }: Query, { lat, lon }: LatLon): Promise<void> {
    refuseInKm()
    const finding: Finding = { place: { lat, lon, located: 'remembered' } }
    const findings = new Map(orders.map(({ id }) => [id, finding]))
    current.change(
      'confirm place',
      isDepot ? { depot: { lat, lon } } : withFindings(current.project, findings)
    )
    const { order, source } = review.value ?? {}
    review.value = {
      source,
      order: findings.has(order ?? '') ? undefined : order
    }
    if (address) await window.tandem.addresses.remember([{ address, lat, lon }])
  }

  /** `findings` go by the orders' ids. */
  function takeFindings(findings: ReadonlyMap<string, Finding>): void {
    refuseInKm()
    current.change('search addresses', withFindings(current.project, findings))
  }

  function removeUnplaced({ orders }: Query): void {
    const unplaced = current.project.unplaced.filter((order) => !orders.includes(order))
    current.change('delete order', { unplaced })
  }

  watch(() => current.id, close, { flush: 'sync' })
  watch(queries, ({ length }) => length === 0 && close())

  return { review, queries, open, close, confirm, takeFindings, removeUnplaced }
})
