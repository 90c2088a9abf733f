import { describe, expect, test, vi } from 'vitest'
import { nextTick } from 'vue'
import { toPlan } from '../../display/plan'
import { parametersSchema, withDefaults } from '../../model/day/parameters'
import { FLEET_PRESETS } from '../../model/day/presets'
import { createProblem } from '../../model/day/problem'
import { dayOf, isOutOfDate } from '../../model/project/project'
import { useProjectsStore } from '../stores/projects'
import { current, project } from '../stores/testing/window'
import { isApplying, isNeeded } from './fields/field'
import { ALL_FIELDS, labelOf } from './fields/lists'
import { useFleet } from './useFleet'
import { skillsNote } from './vehicles/describe'
import { freeName, withOwnChanges, withVehicleReplaced, withVehicles } from './vehicles/edits'

const VAN = { name: 'Van', count: 1 }
const FRIDGE = { name: 'Fridge', count: 1, skills: ['cold'] }

/** Opens a day on which each vehicle has a route, and the van's is locked. */
function openPlannedDay() {
  const listed = { ...project, parameters: withDefaults({ vehicles: [VAN, FRIDGE] }) }
  const plan = toPlan(createProblem(dayOf(listed)), [
    { vehicle: 'Van', stops: ['A'], flights: [] },
    { vehicle: 'Fridge', stops: ['B'], flights: [] }
  ])
  current.load('id', { ...listed, plans: [plan], pinned: [plan], edited: plan, locked: [plan.routes[0]] })
}

const replace = (name, vehicle) => useFleet().change('edit', (day) => withVehicleReplaced(day, name, vehicle))

test('every parameter has a field, but for the number of drones, which the aircraft menu sets', () => {
  const paths = ['truck', 'drone', 'fleet', 'day'].flatMap((group) =>
    Object.keys(parametersSchema.shape[group].unwrap().shape).map((key) => `${group}.${key}`)
  )
  expect(paths.filter((path) => !labelOf(path))).toEqual(['drone.count'])
})

test.each(Object.values(FLEET_PRESETS))(
  '$name shows at most 20 fields, and then those that are changed',
  async ({ parameters }) => {
    current.load('id', { ...project, parameters })
    const { shared } = useFleet()
    const shown = () =>
      ALL_FIELDS.filter((field) =>
        [isApplying, isNeeded].every((is) => is(field, shared.value, current.project))
      ).map(({ label }) => label)
    const before = shown()
    expect(before.length).toBeLessThanOrEqual(20)
    await shared.value.change('Both', { truck: { costPerHour: 0, reloadMin: 15 } })
    expect(shown().filter((label) => !before.includes(label))).toEqual(['Time to reload'])
  }
)

describe('a contradiction', () => {
  test('is refused in the words of the window, and the day stays as it was', async () => {
    const { change } = useFleet().shared.value
    expect(await change('Break', { day: { break: { minutes: 30, from: '05:00', to: '06:00' } } })).toBe(
      'The break from 05:00 to 06:00 is outside the shift, which starts at 08:00.'
    )
    expect(await change('Legs', { drone: { minKm: 2, maxKm: 1 } })).toBe(
      'The shortest leg of a flight, 2 km, is longer than the longest, 1 km.'
    )
    expect(current.project).toBe(project)
  })

  test('that the day already has blocks no other change', async () => {
    current.load('id', { ...project, parameters: withDefaults({ drone: { minKm: 2, maxKm: 1 } }) })
    expect(await useFleet().shared.value.change('Wage', { truck: { costPerHour: 20 } })).toBeUndefined()
    expect([current.project.parameters.truck.costPerHour, current.undoLabel]).toEqual([20, 'change wage'])
  })

  test('includes a depot that the roads do not reach', async () => {
    const onRoads = { ...project, orders: [], depot: { lat: 50, lon: 8 }, roads: { kind: 'file', path: 'a' } }
    const legs = new Float32Array(4)
    const answer = { size: 2, km: legs, hours: legs, offRoad: [{ node: 1, cause: 'It is in a lake.' }] }
    window.tandem.roads = { matrices: vi.fn().mockResolvedValueOnce(answer) }
    current.load('id', onRoads)
    const add = (day) => withVehicles(day, [{ ...VAN, depot: { lat: 51, lon: 8 } }])
    expect(await useFleet().change('add', add)).toBe('The depot of “Van” is off the roads. It is in a lake.')
    expect(current.project).toBe(onRoads)

    window.tandem.roads.matrices.mockResolvedValueOnce({ ...answer, offRoad: [] })
    await useFleet().change('add', add)
    expect(current.project.parameters.vehicles).toHaveLength(1)
  })
})

describe('a vehicle', () => {
  test('takes its new name to its locked route and its plans, which stay up to date', async () => {
    openPlannedDay()
    await replace('Van', { ...VAN, name: 'Ana' })
    const { locked, plans, pinned, edited } = current.project
    for (const routes of [locked, plans[0].routes, pinned[0].routes, edited.routes])
      expect(routes[0].vehicle).toBe('Ana')
    expect(isOutOfDate(current.project)).toBe(false)
  })

  test('may take the name of one that was removed, which old plans still use', async () => {
    openPlannedDay()
    await useFleet().change('remove', (day) => withVehicles(day, [VAN]))
    await replace('Van', { ...VAN, name: 'Fridge' })
    expect(current.project.locked[0].vehicle).toBe('Fridge')
    expect(current.project.plannedDay.parameters.vehicles.map(({ name }) => name)).toEqual(['Van', 'Fridge'])
  })

  test('cannot take another’s name, nor be switched off while its route is locked', async () => {
    openPlannedDay()
    const before = current.project
    expect(await replace('Van', { ...VAN, name: 'fridge' })).toBe('Two vehicles are named “Fridge”.')
    expect(await replace('Van', { ...VAN, off: true })).toMatch('“Van” is needed for 1 locked route')
    expect(current.project).toBe(before)
  })

  test('keeps as its own only what differs', () => {
    const shared = withDefaults({ day: { end: '17:00' } })
    const own = withOwnChanges(
      VAN,
      { truck: { capacityKg: 600 }, day: { end: null }, fleet: { baseCost: 0 } },
      shared
    )
    expect(own).toEqual({ ...VAN, baseCost: 0, truck: { capacityKg: 600 }, day: { end: null } })
    const back = { truck: { capacityKg: 1000 }, day: { end: '17:00' }, fleet: { baseCost: 500 } }
    expect(withOwnChanges(own, back, shared)).toEqual(VAN)
  })

  test('is copied under the next free number', () => {
    const listed = withDefaults({ vehicles: [VAN, { name: 'van 2' }] })
    expect(['Van', 'van 2', 'Fridge'].map((name) => freeName(name, listed))).toEqual([
      'Van 3',
      'van 3',
      'Fridge'
    ])
  })
})

test('tomorrow has today’s vehicles, all switched on, and no wind', async () => {
  const projects = useProjectsStore()
  const wind = { kmh: 30, fromDegrees: 90 }
  current.change('set up', { parameters: withDefaults({ day: { wind }, vehicles: [{ ...VAN, off: true }] }) })
  await nextTick()
  await projects.create()
  expect(current.project.parameters).toEqual(withDefaults({ vehicles: [VAN] }))
})

test('skills that are ignored, or that no vehicle has today, are pointed out', () => {
  const orders = [{ ...project.orders[0], skills: ['Cold'] }]
  const note = (...vehicles) => skillsNote({ ...project, orders, parameters: withDefaults({ vehicles }) })
  expect(note()).toMatch('ignored until a vehicle has a skill')
  expect(note(VAN, { ...FRIDGE, off: true })).toBe('Orders ask for Cold, which no vehicle has today.')
  expect(note(VAN, FRIDGE)).toBeUndefined()
})
