import type L from 'leaflet'
import { computed, type Ref } from 'vue'

/**
 * Draws the offline basemap, if there is one, in the map's `tilePane`, and tells whether it is showing. While
 * it is, online tiles and the km grid give way. `map` is undefined on a day in x and y.
 */
export function useOfflineBasemap(map: Readonly<Ref<L.Map | undefined>>): Readonly<Ref<boolean>> {
  return computed(() => map.value?.getPane('tilePane')?.querySelector('.offline-basemap') != null)
}
