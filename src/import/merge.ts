import { NO_PLANS } from '../model/project/change'
import { formatDay } from '../display/day'
import { formatCount, formatNumber } from '../display/format'
import { idDispenser } from '../model/day/ids'
import type { Choices, Preview, Reading } from '../contract/importing'
import { LIMITS } from '../model/limits'
import type { Place } from '../model/day/place'
import type { Project } from '../model/project/project'
import { areInDegrees, countOrders, idsIn, suitsOrders } from '../model/project/unplaced'

/** What becomes of the orders read: they start a new day, replace the open day's, or join them. */
export type MergeMode = 'new' | 'replace' | 'add'

/** The file's depot, or else the first of those known that is of the orders' kind. */
export function depotFor(reading: Reading, ...known: (Place | null)[]): Place | null {
  return reading.depot ?? known.find((place) => place && suitsOrders(place, reading)) ?? null
}

/** What the day's depot becomes. Its doubt stays unless the file gives a depot of its own. */
export function depotPatch(reading: Reading, project: Project, depot: Place | null): Partial<Project> {
  const isKept = !reading.depot && depot === project.depot
  return { depot, depotDoubt: reading.depotDoubt ?? (isKept ? project.depotDoubt : undefined) }
}

/** A name that Tandem gave, such as "Tue 9 Mar". */
const DATE_AS_NAME = /^\p{L}{3} \d\d? \p{L}{3,4}( \d{4})?$/u

/** The sheets print a day's name, so it follows the date of its orders, unless the planner has named it. */
export function namedByDate(
  { dates }: Pick<Preview, 'dates'>,
  { date }: Choices,
  name?: string
): { name?: string } {
  const day = dates.length === 1 ? dates[0] : dates.find((each) => each.date === date)
  return day && (name === undefined || DATE_AS_NAME.test(name)) ? { name: formatDay(day.date) } : {}
}

export function whyCannotAdd(reading: Reading, project: Project): string | undefined {
  const kinds = [reading, project].map(areInDegrees)
  if (kinds.includes(true) && kinds.includes(false))
    return 'A day cannot mix latitude and longitude with x and y.'
  if (countOrders(reading) + countOrders(project) > LIMITS.orders)
    return `A day holds at most ${formatNumber(LIMITS.orders)} orders.`
  return undefined
}

export function replaceOrders(reading: Reading, project: Project): Partial<Project> {
  const { orders, unplaced } = reading
  return {
    ...NO_PLANS,
    now: undefined,
    orders,
    unplaced,
    roads: areInDegrees(reading) ? project.roads : undefined
  }
}

/** The day's orders keep their ids, as its plans and locked routes name them. */
export function addOrders(reading: Reading, project: Project): { patch: Partial<Project>; warning?: string } {
  const uniqueId = idDispenser(idsIn(project), idsIn(reading))
  const renamed: string[] = []
  function withFreeId<T extends { id: string }>(order: T): T {
    const id = uniqueId(order.id)
    if (id !== order.id) renamed.push(`${order.id} is now ${id}`)
    return { ...order, id }
  }
  const orders = [...project.orders, ...reading.orders.map(withFreeId)]
  const unplaced = [...project.unplaced, ...reading.unplaced.map(withFreeId)]
  const examples = renamed.slice(0, 3).join(', ') + (renamed.length > 3 ? '…' : '.')
  return {
    patch: { orders, unplaced },
    warning:
      renamed[0] &&
      `${formatCount(renamed.length, 'added order')} had an id that the day already uses: ${examples}`
  }
}
