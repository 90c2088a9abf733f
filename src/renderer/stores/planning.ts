import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { NO_PLANS, isSameDay } from '../../model/change'
import type { Day } from '../../model/day'
import type { Plan } from '../../model/plan'
import { chosenPlan, dayOf, plannedDayOf } from '../../model/project'
import type { SomeSearchOptions, Task } from '../../model/search'
import { searchOptions } from '../planning/options'
import { useRoadsStore } from '../roads/store'
import { messageOf, useNoticesStore } from './notices'
import { useProjectStore } from './project'
import { useSettingsStore } from './settings'

/** Runs one search at a time. */
export const usePlanningStore = defineStore('planning', () => {
  const current = useProjectStore()
  const settings = useSettingsStore()
  const roads = useRoadsStore()
  const notices = useNoticesStore()

  /** What the search under way is doing, in a word or two. */
  const label = ref<string>()
  const share = ref<number>()
  const live = shallowRef<{ day: Day; plans: Plan[] }>()
  const failure = shallowRef<{ message: string; retry(): Promise<unknown> }>()
  const running = computed(() => label.value !== undefined)
  let controller = new AbortController()
  let ended: Promise<unknown> = Promise.resolve()

  /** Gives nothing if the work fails, is stopped before it has a result, or other work is under way. */
  async function occupy<T>(
    name: string,
    work: () => Promise<T>,
    onFailure: (error: unknown) => void
  ): Promise<T | undefined> {
    if (running.value) return undefined
    controller = new AbortController()
    label.value = name
    failure.value = undefined
    const result = work()
      .catch((error) => {
        if (!controller.signal.aborted) onFailure(error)
        return undefined
      })
      .finally(() => (label.value = share.value = live.value = undefined))
    ended = result
    return result
  }

  async function search(
    task: Task,
    some: SomeSearchOptions,
    onFront?: (plans: Plan[]) => void
  ): Promise<Plan[]> {
    const options = searchOptions(settings.settings, task.day, some)
    const matrices = await roads.matricesFor(task.day, controller.signal)
    controller.signal.throwIfAborted()
    return window.tandem.solver.solve({ task: { ...task, matrices }, options }, (progress) => {
      share.value = progress.share
      if (progress.front.length > 0) onFront?.(progress.front)
    })
  }

  /** Makes `plans` the front. What was kept beside the old front stays only if it is of the same day. */
  async function keep(step: string, day: Day, plans: Plan[]): Promise<void> {
    if (plans.length === 0) return
    live.value = { day, plans }
    const isOfSameDay = isSameDay(plannedDayOf(current.project), day)
    const { edited, pinned } = current.project
    const beside = isOfSameDay ? [...pinned, ...(edited ? [edited] : [])] : []
    const roadLegs = await roads.legsFor(day, [...plans, ...beside])
    const cleared = isOfSameDay ? {} : { ...NO_PLANS, locked: current.project.locked }
    current.change(step, { ...cleared, plans, plannedDay: day, chosen: undefined, roadLegs })
  }

  /** `resume` carries on from the front, which the solver merges with what it finds. */
  async function run(
    name: string,
    step: string,
    resume: boolean,
    options: SomeSearchOptions = {}
  ): Promise<void> {
    const day = dayOf(current.project)
    if (!day) return notices.remind('Place the depot first, on the map or under Fleet.')
    if (day.orders.length === 0) return notices.remind('Add some orders first.')
    const { locked, plans } = current.project
    const chosen = chosenPlan(current.project)
    const from =
      chosen && (resume || locked.length > 0) ? [chosen, ...plans.filter((plan) => plan !== chosen)] : []
    const task = { day, locked, start: from.map(({ routes }) => ({ routes })) }
    // Each continuation explores anew.
    const seed = resume ? Date.now() % 2 ** 31 : 1
    const work = async (): Promise<void> => {
      let found: Plan[] = []
      try {
        found = await search(
          task,
          { seed, ...options },
          (plans) => (live.value = { day, plans: (found = plans) })
        )
      } finally {
        // A solver that dies leaves the last front that it reported.
        await keep(step, day, found)
      }
    }
    const retry = (): Promise<void> => run(name, step, true, options)
    await occupy(name, work, (error) => (failure.value = { message: messageOf(error), retry }))
  }

  /** The front of another day, such as this one with trucks alone, found with the same effort. */
  function sideSearch(name: string, day: Day, task: Omit<Task, 'day'> = {}): Promise<Plan[] | undefined> {
    return occupy(name, () => search({ ...task, day }, {}), notices.fail)
  }

  /** Resolves once what was found has been kept. */
  async function stop(): Promise<void> {
    if (!running.value) return
    controller.abort()
    await window.tandem.solver.stop()
    await ended
  }

  current.$onAction(({ name }) => name === 'load' && (failure.value = undefined))

  return {
    label,
    share,
    live,
    failure,
    running,
    plan: (): Promise<void> => run('Planning', 'plan routes', false),
    improve: (): Promise<void> => run('Improving', 'keep improving', true),
    refine: (): Promise<void> =>
      run('Refining', 'refine here', true, { algorithm: 'tandem', focus: current.project.weights }),
    sideSearch,
    stop
  }
})
