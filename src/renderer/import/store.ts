import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { formatCount } from '../../display/format'
import type { AddressSource, Finding } from '../../contract/addresses'
import type { Choices, Preview } from '../../contract/importing'
import { LIMITS } from '../../model/limits'
import { isLatLon, type LatLon } from '../../model/day/place'
import { Refusal } from '../../model/refusal'
import type { OpenedOrders } from '../../contract/calls/import'
import { countOrders } from '../../model/project/unplaced'
import { useReviewStore } from '../addresses/store'
import { isSampleDay } from '../start/sample'
import { messageOf, useNoticesStore } from '../stores/notices'
import { usePlanningStore } from '../stores/planning'
import { useProjectStore } from '../stores/project'
import { useProjectsStore } from '../stores/projects'
import { useSettingsStore } from '../stores/settings'
import {
  addOrders,
  depotFor,
  depotPatch,
  namedByDate,
  whyCannotAdd,
  replaceOrders,
  type MergeMode
} from '../../import/merge'

/** The file in the import dialog. The open project is not touched until `finish`. */
export const useImportStore = defineStore('import', () => {
  const current = useProjectStore()
  const projects = useProjectsStore()
  const planning = usePlanningStore()
  const settings = useSettingsStore()
  const notices = useNoticesStore()
  const review = useReviewStore()
  const bridge = window.tandem.import

  const file = shallowRef<OpenedOrders>()
  const choices = shallowRef<Choices>({})
  const preview = shallowRef<Preview>()
  const mode = ref<MergeMode>('new')
  /** Counts the files that have been opened, so that nothing of one file's dialog lasts into the next. */
  const turn = ref(0)
  /** Where the file's addresses were looked up. The review goes on there. */
  let searched: AddressSource | undefined
  /** Steps run one after another, each on the choices that the last one left. */
  let steps: Promise<unknown> = Promise.resolve()

  /** Notices about earlier files, which would cover the dialog's buttons. */
  const said = new Set<string>()

  const depot = computed(() => {
    const own = mode.value === 'new' ? null : current.project.depot
    return preview.value ? depotFor(preview.value, own, settings.settings.depot) : null
  })
  const conflict = computed(() =>
    preview.value && mode.value === 'add' ? whyCannotAdd(preview.value, current.project) : undefined
  )
  const isReady = computed(() => {
    const shown = preview.value
    return shown !== undefined && countOrders(shown) > 0 && shown.pending.length === 0 && !conflict.value
  })
  const rowsLeftOut = computed(
    () => preview.value?.rows.filter(({ kind }) => kind === 'bad' || kind === 'leftOut').length ?? 0
  )

  function near(): LatLon | undefined {
    const place = current.project.depot ?? settings.settings.depot
    return place && isLatLon(place) ? place : undefined
  }

  async function show(opening: Promise<OpenedOrders | null>): Promise<void> {
    const opened = await opening.catch((error) => {
      said.add(messageOf(error))
      throw error
    })
    if (!opened) return
    for (const notice of notices.notices) if (said.has(notice.text)) notices.dismiss(notice)
    review.close()
    file.value = opened
    turn.value++
    searched = undefined
    choices.value = opened.recalled ?? {}
    preview.value = opened.preview
    // A first real day must not inherit the sample's name, depot, fleet and zone.
    mode.value = current.isOpen && !isSampleDay(current.project) ? 'replace' : 'new'
  }

  async function send(dropped: File): Promise<OpenedOrders> {
    const { name, size } = dropped
    if (size > LIMITS.ordersFileBytes)
      throw new Refusal(`${name}: It is larger than the limit of ${LIMITS.ordersFileBytes / 2 ** 20} MB.`)
    return bridge.open({ name, bytes: new Uint8Array(await dropped.arrayBuffer()), near: near() })
  }

  function queue(step: (shown: Preview) => Promise<void>): void {
    const opened = file.value
    steps = steps.then(async () => {
      const shown = preview.value
      if (shown && file.value === opened) await notices.attempt(() => step(shown))
    })
  }

  function choose(change: (choices: Choices, shown: Preview) => Choices): void {
    queue(async (shown) => {
      const opened = file.value
      const changed = change(choices.value, shown)
      const answer = await bridge
        .preview(changed)
        .catch((error) => (file.value === opened ? Promise.reject(error) : shown))
      if (file.value !== opened) return
      choices.value = changed
      preview.value = answer
    })
  }

  function addFindings(findings: [address: string, Finding][], source?: AddressSource): void {
    searched = source
    queue(() => bridge.addFindings(findings))
    choose((choices) => choices)
  }

  function forgetFindings(): void {
    queue(() => bridge.forgetFindings())
    choose((choices) => choices)
  }

  async function takeIn(reading: Preview): Promise<void> {
    const { orders, unplaced, depotDoubt } = reading
    const named = namedByDate(reading, choices.value, mode.value === 'new' ? undefined : current.project.name)
    if (mode.value === 'new')
      return projects.create({ ...named, orders, unplaced, depot: reading.depot, depotDoubt })
    await planning.stop()
    const ofDepot = depotPatch(reading, current.project, depot.value)
    if (mode.value === 'replace')
      return current.change('import', { ...replaceOrders(reading, current.project), ...ofDepot, ...named })
    const { patch, warning } = addOrders(reading, current.project)
    current.change('import', { ...patch, ...ofDepot })
    if (!warning) return
    said.add(warning)
    notices.warn(warning)
  }

  function finish(): void {
    queue(async (shown) => {
      if (!isReady.value) return
      await notices.attempt(() => bridge.remember(choices.value))
      const lost = rowsLeftOut.value
      await takeIn(shown)
      close()
      const rest = lost > 0 ? `, and left out ${formatCount(lost, 'row')}` : ''
      notices.tell(`Imported ${formatCount(countOrders(shown), 'order')}${rest}.`)
      if (shown.problems.some(({ needsReview }) => needsReview)) review.open({ source: searched })
    })
  }

  function close(): void {
    file.value = preview.value = undefined
    void bridge.close()
  }

  async function saveTemplate(): Promise<void> {
    const name = await bridge.saveTemplate()
    if (name) notices.tell(`Saved the template as ${name}.`)
  }

  return {
    file,
    turn,
    choices,
    preview,
    mode,
    depot,
    conflict,
    isReady,
    rowsLeftOut,
    chooseFile: (): Promise<void> => show(bridge.choose({ near: near() })),
    openFile: (dropped: File): Promise<void> => show(send(dropped)),
    openText: (text: string): Promise<void> => show(send(new File([text], 'Pasted rows'))),
    openSample: async (): Promise<void> => projects.add(await bridge.sample()),
    saveTemplate,
    choose,
    addFindings,
    forgetFindings,
    finish,
    close
  }
})
