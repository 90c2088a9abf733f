import { formatKg, formatStoredClock } from '../../../display/format'
import type { Parameters, VehicleEntry } from '../../../model/day/parameters'
import { missingSkills, vehicleKindsOf } from '../../../model/day/vehicles'
import type { Project } from '../../../model/project/project'
import { valuesOf } from './edits'

/** What tells a vehicle from the others, as in "600 kg · no drone · 06:00–14:00 · cold". */
export function describeVehicle(vehicle: VehicleEntry, parameters: Parameters): string {
  const { truck, drone, day } = valuesOf(vehicle, parameters)
  const hours = day.end
    ? `${formatStoredClock(day.start)}–${formatStoredClock(day.end)}`
    : `from ${formatStoredClock(day.start)}`
  return [
    formatKg(truck.capacityKg),
    drone.count === 0 && 'no drone',
    (vehicle.day?.start ?? vehicle.day?.end) && hours,
    vehicle.skills?.join(', '),
    vehicle.depot && 'own depot'
  ]
    .filter(Boolean)
    .join(' · ')
}

/** The skills that the day's orders ask for, each once. */
export function skillsAskedFor({ orders }: Project): string[] {
  const skills = orders.flatMap((order) => order.skills ?? [])
  return [...new Map(skills.map((skill) => [skill.toLowerCase(), skill])).values()]
}

export function listSome(words: string[]): string {
  return words.slice(0, 6).join(', ') + (words.length > 6 ? ' and more' : '')
}

/** What the planner should know if orders ask for skills that today's vehicles do not list. */
export function skillsNote(project: Project): string | undefined {
  const asked = skillsAskedFor(project)
  const kinds = vehicleKindsOf(project.parameters)
  if (asked.length === 0) return undefined
  if (!kinds[0].skills)
    return `Orders ask for ${listSome(asked)}. That is ignored until a vehicle has a skill.`
  const working = kinds.filter(({ count }) => count > 0)
  const lacking = asked.filter((skill) =>
    working.every((kind) => missingSkills(kind, { skills: [skill] }).length)
  )
  return lacking.length > 0 ? `Orders ask for ${listSome(lacking)}, which no vehicle has today.` : undefined
}
