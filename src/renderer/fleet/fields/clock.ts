import { toStoredClock } from '../../../display/format'
import { MINUTES_PER_DAY } from '../../../model/day/order'
import { readMinute } from '../../ui/typed'

// The parameters keep a time as "08:30", however it is typed and shown.

export function readClock(text: string, store = toStoredClock): string | undefined {
  const minute = readMinute(text)
  return minute <= MINUTES_PER_DAY ? store(minute) : undefined
}
