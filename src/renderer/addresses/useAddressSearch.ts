import { computed, onScopeDispose, provide, shallowRef, type Ref } from 'vue'
import type { AddressMatches, AddressSource } from '../../contract/addresses'
import type { RoadProgress } from '../../contract/road-progress'
import { ROAD_ATTRIBUTION, type Box } from '../../contract/streets'
import { isLatLon, type Place } from '../../model/day/place'
import { OTHER_ROAD_FILE } from '../basemap/useOfflineBasemap'
import { fileName } from '../roads/file'
import { useProjectStore } from '../stores/project'
import { useSettingsStore } from '../stores/settings'

export interface AddressSearch {
  /** Without one, only the address book is asked. */
  source: Readonly<Ref<AddressSource | undefined>>
  /** Set while a search is under way. */
  progress: Readonly<Ref<RoadProgress | undefined>>
  /** Says in a sentence what is searched. */
  sourceText: Readonly<Ref<string>>
  /** Stops the search before it, if that is still under way. `depot` is the project's unless it is given. */
  locate(addresses: string[], options?: { depot?: Place | null; bookOnly?: boolean }): Promise<AddressMatches>
  stop(): void
  /** Asks for a road file to search in, and tells whether one was picked. The project's trucks travel as before. */
  chooseFile(): Promise<boolean>
}

/** Searches `first`, or else the project's road file, the address server, or the road file that was picked last. */
export function useAddressSearch(first?: AddressSource): AddressSearch {
  const current = useProjectStore()
  const store = useSettingsStore()
  const chosen = shallowRef(first)
  const progress = shallowRef<RoadProgress>()
  const drawn = shallowRef<{ path: string; covered: Box }>()
  let running: string | undefined

  const source = computed((): AddressSource | undefined => {
    if (chosen.value) return chosen.value
    const { roads } = current.project
    const { roadFiles, addressServerUrl: url } = store.settings
    const own = roads?.kind === 'file' && roadFiles.includes(roads.path) ? roads.path : undefined
    const path = own ?? (url ? undefined : roadFiles.at(0))
    return path ? { kind: 'file', path } : url ? { kind: 'server', url } : undefined
  })

  const sourceText = computed(() => {
    if (!source.value)
      return 'To search, choose a road file of your region (.osm.pbf), or enter an address server in Settings.'
    const name = source.value.kind === 'file' ? fileName(source.value.path) : 'your address server'
    return `Searches ${name}. ${ROAD_ATTRIBUTION}`
  })

  async function locate(
    addresses: string[],
    { depot = current.project.depot, bookOnly = false } = {}
  ): Promise<AddressMatches> {
    stop()
    const job = (running = crypto.randomUUID())
    const near = depot && isLatLon(depot) ? { lat: depot.lat, lon: depot.lon } : undefined
    progress.value = { step: 'Searching', share: 0 }
    const request = { addresses, source: bookOnly ? undefined : source.value, near, job }
    try {
      return await window.tandem.addresses.locate(request, (step) => {
        if (running === job) progress.value = step
      })
    } finally {
      if (running === job) running = progress.value = undefined
      void drawStreets()
    }
  }

  /** Lets the caller's maps show the streets of the file that was searched. A fault of it was told by the search. */
  async function drawStreets(): Promise<void> {
    const file = source.value
    if (file?.kind !== 'file' || file.path === drawn.value?.path) return
    const covered = await window.tandem.roads.open({ source: file }).catch(() => undefined)
    if (covered) drawn.value = { path: file.path, covered }
  }

  function stop(): void {
    if (running) void window.tandem.addresses.stop(running)
  }

  async function chooseFile(): Promise<boolean> {
    const path = await window.tandem.roads.pickFile()
    if (path !== null) chosen.value = { kind: 'file', path }
    await store.load()
    return path !== null
  }

  provide(OTHER_ROAD_FILE, drawn)
  onScopeDispose(stop)
  return { source, sourceText, progress, locate, stop, chooseFile }
}
