import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { FLEET_PRESETS } from '../../model/day/presets'
import { createProject, type Project } from '../../model/project/project'
import { suitsOrders } from '../../model/project/unplaced'
import type { OpenedProject, ProjectSummary } from '../../contract/calls/projects'
import { forAnotherDay } from '../fleet/another-day'
import { startingWeights } from '../../model/plan/pick'
import { FIRST_PRESET } from '../start/first-use'
import { isSampleDay } from '../start/sample'
import { useConfirmStore } from './confirm'
import { useNoticesStore } from './notices'
import { usePlanningStore } from './planning'
import { useProjectStore } from './project'
import { useSavingStore } from './saving'
import { useSettingsStore } from './settings'

/** What tomorrow's project takes over from today's, unless that is the sample. A doubtful depot is not. */
const REMEMBERED = ['depot', 'parameters', 'noFlyZones'] as const

/** "Tue 14 Jan". */
function today(): string {
  return new Date()
    .toLocaleDateString('en-GB', { weekday: 'short', day: 'numeric', month: 'short' })
    .replace(',', '')
}

/** The projects on this computer, and which one is open. A failure rejects, and leaves the open one as it was. */
export const useProjectsStore = defineStore('projects', () => {
  const current = useProjectStore()
  const saving = useSavingStore()
  const planning = usePlanningStore()
  const settings = useSettingsStore()
  const notices = useNoticesStore()
  const confirm = useConfirmStore()
  const { projects } = window.tandem

  const recent = shallowRef<ProjectSummary[]>()
  const lastCreated = shallowRef<string>()
  /** Whether the open day is the first of a new planner, who has yet to say what kind of fleet it is for. */
  const asksForPreset = computed(
    () => current.isOpen && current.id === lastCreated.value && !settings.settings.parameters
  )

  async function refresh(): Promise<void> {
    // The start screen waits for the list, and must appear even without one.
    recent.value = (await notices.attempt(projects.list)) ?? []
  }

  /** Ends the search and saves. If that fails, the planner decides whether to leave all the same. */
  async function mayLeave(): Promise<boolean> {
    await planning.stop()
    try {
      await saving.flush()
      return true
    } catch {
      const message = `${saving.failure} If you leave “${current.project.name}” now, its last changes are lost.`
      return confirm.ask({ title: 'Leave without saving?', message, action: 'Leave', danger: true })
    }
  }

  async function show(opened: OpenedProject | null): Promise<void> {
    if (!opened || !(await mayLeave())) return
    notices.clear()
    if (opened.id !== current.id) current.load(opened.id, opened.project)
    if (opened.warning) notices.warn(opened.warning)
  }

  /** Stores and opens a project just as it is. */
  async function add(project: Project): Promise<void> {
    await show({ id: await projects.create(project), project })
  }

  /** A new day. It takes the remembered depot, zones and parameters, where `fields` has none. */
  async function create(fields: Partial<Project> = {}): Promise<void> {
    const { depot, parameters: remembered, noFlyZones } = settings.settings
    const parameters = remembered ? forAnotherDay(remembered) : FLEET_PRESETS[FIRST_PRESET].parameters
    const fits = depot && suitsOrders(depot, { orders: [], unplaced: [], ...fields })
    const day = { parameters, noFlyZones, ...fields, depot: fields.depot ?? (fits ? depot : null) }
    const project = createProject({ name: today(), weights: startingWeights(day.parameters), ...day })
    await add(project)
    if (current.project === project) lastCreated.value = current.id
    if (fields.depot && !fields.depotDoubt) await settings.update({ depot: fields.depot })
  }

  async function close(): Promise<void> {
    if (!(await mayLeave())) return
    await refresh()
    notices.clear()
    current.load()
  }

  async function rename(id: string, name: string): Promise<void> {
    if (id === current.id) return current.adjust({ name })
    await projects.rename({ id, name })
    await refresh()
  }

  /** The copy of the open project is opened in its place. */
  async function duplicate(id: string): Promise<void> {
    await saving.flush()
    const copy = await projects.duplicate(id)
    if (id === current.id) await show(await projects.open(copy))
    await refresh()
  }

  async function remove(id: string, name: string): Promise<void> {
    const message = 'Its orders and plans will be removed from this computer. This cannot be undone.'
    if (!(await confirm.ask({ title: `Delete “${name}”?`, message, action: 'Delete', danger: true }))) return
    // No save may come after the removal and bring the project back.
    await planning.stop()
    await saving.flush().catch(() => {})
    await projects.remove(id)
    if (id === current.id) current.load()
    await refresh()
  }

  async function saveCopy(): Promise<void> {
    const name = await projects.saveCopy(current.project)
    if (name) notices.tell(`Saved a copy as ${name}.`)
  }

  /** Saves first, since a file is matched against the projects as they are on disk. */
  async function adopt(read: () => Promise<OpenedProject | null>): Promise<void> {
    await saving.flush().catch(() => {})
    await show(await read())
  }

  async function openDropped(file: File): Promise<void> {
    const bytes = new Uint8Array(await file.arrayBuffer())
    await adopt(() => projects.openDropped({ name: file.name, bytes }))
  }

  watch(
    () => [current.id, current.project] as const,
    ([id, now], [idBefore, before]) => {
      const changed = REMEMBERED.filter(
        (key) => id === idBefore && now[key] !== before[key] && !(key === 'depot' && now.depotDoubt)
      )
      if (changed.length > 0 && !isSampleDay(now))
        void settings.update(Object.fromEntries(changed.map((key) => [key, now[key]])))
    }
  )

  return {
    recent,
    asksForPreset,
    refresh,
    show,
    add,
    create,
    open: async (id: string): Promise<void> => show(await projects.open(id)),
    openFile: (): Promise<void> => adopt(() => projects.openFile()),
    openDropped,
    close,
    rename,
    duplicate,
    remove,
    saveCopy
  }
})
