import { formatCount } from '../../display/format'
import { AS_SHOWN } from '../../display/wording'
import { contradictionIn } from '../../model/day/contradictions'
import { offTheRoadsIn } from '../../model/day/off-the-roads'
import { placeKey } from '../../model/day/place'
import { createProblem } from '../../model/day/problem'
import { vehicleKindsOf, vehiclePlacesOf } from '../../model/day/vehicles'
import { dayOf, type Project } from '../../model/project/project'

export function contradictionOf({ parameters, depot }: Project): string | undefined {
  return contradictionIn(parameters, depot, AS_SHOWN)
}

/** Why the fleet may not change in this way. A fault that the day already has stands in the way of nothing. */
export function newFault(before: Project, after: Project): string | undefined {
  const ifNew = (faultOf: (project: Project) => string | undefined): string | undefined =>
    faultOf(after) === faultOf(before) ? undefined : faultOf(after)
  return ifNew(contradictionOf) ?? ifNew(lockedWithoutVehicle)
}

function lockedWithoutVehicle({ parameters, locked }: Project): string | undefined {
  const kinds = vehicleKindsOf(parameters)
  const names = locked.flatMap(({ vehicle = kinds[0].name }) => vehicle ?? [])
  for (const name of new Set(names)) {
    const routes = names.filter((other) => other === name).length
    if (routes > (kinds.find((kind) => kind.name === name)?.count ?? 0))
      return `“${name}” is needed for ${formatCount(routes, 'locked route')}. Unlock ${routes > 1 ? 'them' : 'it'} under Routes first.`
  }
  return undefined
}

/** Whether the change brings a depot or a finishing place that the day's roads have to reach. */
export function addsPlaceOnRoads(before: Project, after: Project): boolean {
  const known = new Set(vehiclePlacesOf(before.parameters).map(placeKey))
  return (
    Boolean(after.roads) && vehiclePlacesOf(after.parameters).some((place) => !known.has(placeKey(place)))
  )
}

/** Asks the roads about the fleet's own places alone. Roads that give no answer are reported when planning. */
export async function placeOffTheRoads(project: Project): Promise<string | undefined> {
  const day = dayOf({ ...project, orders: [] })
  if (!day?.roads) return undefined
  try {
    const matrices = await window.tandem.roads.matrices({ source: day.roads, day, job: crypto.randomUUID() })
    return offTheRoadsIn(createProblem(day, { matrices }))
  } catch {
    return undefined
  }
}
