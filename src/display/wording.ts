import type { Wording } from '../model/day/contradictions'
import { formatIn, formatStoredClock } from './format'

/** For a planner, who sees the settings in the units in force and never sees their keys. */
export const AS_SHOWN: Wording = {
  clock: formatStoredClock,
  km: (km) => formatIn(km, 'km', 2),
  key: () => ''
}
