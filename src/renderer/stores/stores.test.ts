import { createPinia, setActivePinia } from 'pinia'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { nextTick } from 'vue'
import sample from '../../../resources/sample-day.json'
import { withDefaults } from '../../model/parameters'
import { PRESETS } from '../../model/pick'
import { createProblem } from '../../model/problem'
import { createProject, dayOf, isOutOfDate, projectSchema } from '../../model/project'
import { toPlan } from '../../model/unserved'
import { useExportStore } from '../export/store'
import { useOrdersStore } from '../orders/store'
import { useLocksStore } from '../routes/locks'
import { useConfirmStore } from './confirm'
import { useNoticesStore } from './notices'
import { usePlanningStore } from './planning'
import { useProjectStore } from './project'
import { useProjectsStore } from './projects'
import { useSavingStore } from './saving'
import { useSettingsStore } from './settings'
import { useShownStore } from './shown'

const orders = [
  { id: 'A', x: 10, y: 0, kg: 3 },
  { id: 'B', x: -10, y: 0, kg: 3 }
]
const project = createProject({ name: 'Day', depot: { x: 0, y: 0 }, orders })
const planOf = (...routes: string[][]) =>
  toPlan(
    createProblem(dayOf(project)!),
    routes.map((stops) => ({ stops, flights: [] }))
  )
const [cheap, fast] = [planOf(['A', 'B']), planOf(['A'], ['B'])]

const save = vi.fn()
const solve = vi.fn()
const sheets = vi.fn()
let current: ReturnType<typeof useProjectStore>

beforeEach(async () => {
  vi.resetAllMocks()
  vi.useFakeTimers()
  const settings = {
    effort: 'quick',
    algorithm: 'tandem',
    depot: null,
    parameters: withDefaults(),
    noFlyZones: []
  }
  vi.stubGlobal('window', {
    tandem: {
      app: { info: async () => ({}) },
      settings: { get: async () => settings, set: async () => {} },
      projects: { save, create: async () => crypto.randomUUID(), list: async () => [] },
      export: { sheets },
      solver: { solve, stop: async () => {} }
    }
  })
  setActivePinia(createPinia())
  await useSettingsStore().load()
  current = useProjectStore()
  current.load('id', project)
})
afterEach(() => void vi.clearAllTimers())

/** Starts a search, and gives the solver's end of it. */
async function start(begin: () => Promise<unknown>) {
  const solver = {} as { resolve(plans: unknown): void; reject(error: Error): void }
  solve.mockImplementationOnce(
    () => new Promise((resolve, reject) => Object.assign(solver, { resolve, reject }))
  )
  const ended = begin()
  await vi.advanceTimersByTimeAsync(0)
  const [request, report] = solve.mock.lastCall!
  return { ...solver, ...request, ended, report: (front: unknown) => report({ share: 0.5, front }) }
}

describe('undo', () => {
  test('takes back changes, and leaves the sliders and the name', () => {
    current.change('delete order', { orders: [orders[0]] })
    current.adjust({ weights: PRESETS.fastest, name: 'Monday' })
    current.undo()
    expect(current.project).toMatchObject({ orders, weights: PRESETS.fastest, name: 'Monday' })
    expect([current.undoLabel, current.redoLabel]).toEqual([undefined, 'delete order'])
    current.redo()
    expect(current.project.orders).toEqual([orders[0]])
  })

  test('leaves the plan on screen, unless the step is about the plans', () => {
    current.adjust({ plans: [cheap, fast], chosen: 0 })
    current.change('move order', { edited: planOf(['B', 'A']), chosen: 'edited' })
    current.change('edit order', { orders: [{ ...orders[0], notes: 'Ring twice' }, orders[1]] })
    current.adjust({ chosen: 1 })
    current.undo()
    expect(current.project.chosen).toBe(1)
    current.undo()
    expect(current.project.chosen).toBe(0)
  })

  test('a new change ends redo, and another project ends both', () => {
    current.change('one', { orders: [] })
    current.undo()
    current.change('two', { depot: null })
    expect(current.redoLabel).toBeUndefined()
    current.load('other', project)
    expect(current.undoLabel).toBeUndefined()
  })

  test('a refused change to the orders is no step', () => {
    current.adjust({ locked: [fast.routes[0]] })
    expect(() => useOrdersStore().remove(orders[0])).toThrow(/locked route/)
    expect(() => useOrdersStore().replace(orders[1], { ...orders[1], id: 'A' })).toThrow(/has the id A/)
    expect(current.undoLabel).toBeUndefined()
  })
})

describe('saving', () => {
  test('many quick changes make one save, and opening makes none', async () => {
    const saving = useSavingStore()
    current.load('other', { ...project })
    await vi.advanceTimersByTimeAsync(1000)
    for (const name of ['a', 'b', 'c']) current.adjust({ name })
    expect(saving.pending).toBe(true)
    await vi.advanceTimersByTimeAsync(1000)
    expect(save.mock.calls).toEqual([[{ id: 'other', changes: { name: current.project.name } }]])
    expect(saving.pending).toBe(false)
  })

  test('a move of a slider sends the weights alone', async () => {
    useSavingStore()
    current.adjust({ weights: PRESETS.fastest })
    await vi.advanceTimersByTimeAsync(1000)
    expect(save.mock.calls).toEqual([[{ id: 'id', changes: { weights: PRESETS.fastest } }]])
  })

  test('a failure is shown until a later try succeeds', async () => {
    const saving = useSavingStore()
    save.mockRejectedValueOnce(new Error('The disk is full.'))
    current.adjust({ name: 'Monday' })
    await vi.advanceTimersByTimeAsync(1000)
    expect(saving).toMatchObject({ failure: 'The disk is full.', pending: true })
    await vi.advanceTimersByTimeAsync(20_000)
    expect(saving).toMatchObject({ failure: undefined, pending: false })
  })

  test('unsaved work is left only with consent', async () => {
    const projects = useProjectsStore()
    save.mockRejectedValue(new Error('The disk is full.'))
    current.adjust({ name: 'Monday' })
    for (const yes of [false, true]) {
      const closed = projects.close()
      await vi.advanceTimersByTimeAsync(0)
      useConfirmStore().answer(yes)
      await closed
      expect(current.isOpen).toBe(!yes)
    }
  })

  test('a list of projects that cannot be read is an empty one, with its cause', async () => {
    vi.spyOn(window.tandem.projects, 'list').mockRejectedValue(new Error('The folder is locked.'))
    await useProjectsStore().refresh()
    expect([useProjectsStore().recent, useNoticesStore().notices[0].text]).toEqual([[], 'The folder is locked.'])
  })

  test('a new day takes over the parameters, and the depot if it is of the same kind', async () => {
    const projects = useProjectsStore()
    const kept = { depot: { x: 1, y: 1 }, parameters: withDefaults({ fleet: { pairs: 3 } }) }
    current.change('set up', kept)
    await nextTick()
    await projects.create({ orders })
    expect(current.project).toMatchObject(kept)
    await projects.create({ orders: [{ id: 'A', lat: 1, lon: 1, kg: 1 }] })
    expect(current.project).toMatchObject({ ...kept, depot: null })
  })

  test('what is tried on the sample day does not reach a real one', async () => {
    const projects = useProjectsStore()
    await projects.add(projectSchema.parse(sample))
    await nextTick()
    const { parameters, noFlyZones } = current.project
    current.change('try', {
      depot: { lat: -30, lon: -51 },
      parameters: { ...parameters },
      noFlyZones: [...noFlyZones]
    })
    await nextTick()
    await projects.create()
    expect(current.project).toMatchObject({ depot: null, parameters: withDefaults(), noFlyZones: [] })
  })
})

describe('planning', () => {
  test('shows the live front, and keeps the last one as a step of undo', async () => {
    const [planning, shown] = [usePlanningStore(), useShownStore()]
    const search = await start(planning.plan)
    search.report([fast])
    expect([shown.schedule?.cost, current.project.plans]).toEqual([2000, []])
    search.resolve([cheap, fast])
    await search.ended
    const { problem } = shown
    current.adjust({ weights: PRESETS.cheapest })
    expect([shown.schedule?.cost, planning.running]).toEqual([1500, false])
    expect(shown.problem).toBe(problem)
    current.undo()
    expect(shown.plan).toBeUndefined()
  })

  test('a change made during the search leaves its plans out of date', async () => {
    const search = await start(usePlanningStore().plan)
    current.change('delete order', { orders: [orders[0]] })
    search.resolve([cheap])
    await search.ended
    expect(isOutOfDate(current.project)).toBe(true)
    expect(useShownStore().schedule?.routes[0].stops).toHaveLength(2)
  })

  test('a solver that dies leaves its last front, and the retry carries on from it', async () => {
    const planning = usePlanningStore()
    const search = await start(planning.plan)
    search.report([fast])
    search.reject(new Error('The solver stopped.'))
    await search.ended
    expect([current.project.plans, planning.failure?.message]).toEqual([[fast], 'The solver stopped.'])
    const retry = await start(planning.failure!.retry)
    expect([retry.task.start, planning.failure]).toEqual([[{ routes: fast.routes }], undefined])
  })

  test('locks, the chosen plan and the sliders reach the solver', async () => {
    current.adjust({ plans: [cheap, fast], weights: PRESETS.fastest, locked: [fast.routes[0]] })
    const { task, options } = await start(usePlanningStore().refine)
    expect(task).toMatchObject({
      locked: [fast.routes[0]],
      start: [{ routes: fast.routes }, { routes: cheap.routes }]
    })
    expect(options).toMatchObject({ focus: PRESETS.fastest, seconds: 2 })
  })

  test('pins outlast a search of the same day alone', async () => {
    current.adjust({ plans: [cheap], pinned: [cheap] })
    for (const pinned of [[cheap], []]) {
      const search = await start(usePlanningStore().plan)
      search.resolve([fast])
      await search.ended
      expect(current.project.pinned).toEqual(pinned)
      current.change('move depot', { depot: { x: 1, y: 1 } })
    }
  })
})

describe('locks', () => {
  beforeEach(() => current.adjust({ plans: [cheap, fast], weights: PRESETS.fastest }))

  test('are kept in the order of the plan, whichever is clicked first', () => {
    for (const pair of [1, 0]) useLocksStore().toggle(pair)
    expect(current.project.locked).toEqual(fast.routes)
  })

  test('are refused on a route that serves a deleted order', () => {
    useOrdersStore().remove(orders[0])
    for (const pair of [0, 1]) useLocksStore().toggle(pair)
    expect(current.project.locked).toEqual([fast.routes[1]])
  })

  test('make the export of a plan without them ask first', async () => {
    useLocksStore().toggle(0)
    await useExportStore().save('csv')
    current.adjust({ chosen: 0 })
    const exported = useExportStore().save('csv')
    expect(useConfirmStore().question?.title).toMatch(/locked routes/)
    useConfirmStore().answer(false)
    await exported
    expect(sheets).toHaveBeenCalledOnce()
  })
})

describe('trucks alone', () => {
  async function searchFor(seconds: number, begin: () => Promise<unknown>) {
    const search = await start(begin)
    await vi.advanceTimersByTimeAsync(1000 * seconds)
    search.resolve([cheap])
    await search.ended
    return search.options.seconds
  }

  test('are given as long as the front has had, whatever the effort is now', async () => {
    const planning = usePlanningStore()
    await searchFor(2.5, planning.plan)
    await useSettingsStore().update({ effort: 'thorough' })
    expect(await searchFor(2, planning.planTrucksAlone)).toBe(2)
    expect(current.project.trucksOnly).toEqual([cheap])
    await searchFor(7, planning.improve)
    expect(current.project.trucksOnly).toBeUndefined()
    expect(await searchFor(9, planning.planTrucksAlone)).toBe(9)
    await searchFor(3, planning.plan)
    expect(await searchFor(3, planning.planTrucksAlone)).toBe(3)
  })

  test.each([
    ['a stop', () => usePlanningStore().stop()],
    ['an undo of the front', () => current.undo()]
  ])('keep nothing after %s', async (_, interrupt) => {
    await searchFor(2, usePlanningStore().plan)
    const search = await start(usePlanningStore().planTrucksAlone)
    void interrupt()
    search.resolve([cheap])
    await search.ended
    expect(current.project.trucksOnly).toBeUndefined()
  })
})
