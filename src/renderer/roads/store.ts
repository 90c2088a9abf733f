import { defineStore } from 'pinia'
import { ref } from 'vue'
import type { Day } from '../../model/day'
import type { Plan } from '../../model/plan'
import { Refusal } from '../../model/refusal'
import type { RoadLegs, RoadMatrices } from '../../model/roads'

interface Roads {
  /** Before a search. Gives nothing for a day on the estimate. */
  matricesFor(day: Day, signal: AbortSignal): Promise<RoadMatrices | undefined>
  /** After a search: every leg that the plans drive. */
  legsFor(day: Day, plans: readonly Plan[]): Promise<RoadLegs | undefined>
  /** Reactive: the day's matrices if they are at hand, for scheduling the live front and hand edits. */
  knownMatrices(day: Day): RoadMatrices | undefined
}

export const useRoadsStore = defineStore('roads', () => {
  /** The work under way, shown beside the Stop button. */
  const progress = ref<{ step: string; share?: number }>()
  const roads: Roads = {
    async matricesFor(day) {
      if (day.roads) throw new Refusal('The roads of this project cannot be read.')
      return undefined
    },
    legsFor: async () => undefined,
    knownMatrices: () => undefined
  }
  return { progress, ...roads }
})
