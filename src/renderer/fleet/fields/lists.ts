import { HOURS_WITHOUT_BREAK } from '../../../display/no-break'
import { MONEY } from '../../../display/units'
import type { Project } from '../../../model/project/project'
import { field, type Field, type Scope } from './field'

// Every parameter in a planner's or an operator's words, by section. docs/fleet.md explains them.

const always = (): boolean => true
const isShared = ({ isVehicle }: Scope): boolean => !isVehicle
const isOwn = ({ isVehicle }: Scope): boolean => isVehicle
const isEstimated = (_: Scope, { roads }: Project): boolean => !roads
const hasDrone = ({ values }: Scope): boolean => values.drone.count > 0
const hasVolumes = (_: Scope, { orders }: Project): boolean => orders.some(({ volume }) => volume)
const hasLongRoutes = (_: Scope, { plans, edited }: Project): boolean =>
  [plans, edited ?? []].flat().some(({ time }) => time > HOURS_WITHOUT_BREAK)

export const DAY_FIELDS = [
  field('fleet', 'pairs', 'Pairs available', {
    control: 'pairs',
    isBasic: always,
    applies: (scope, { parameters }) => isShared(scope) && parameters.vehicles.length === 0
  }),
  field('fleet', 'baseCost', 'Base cost of a pair', { unit: `${MONEY} a day`, isBasic: always }),
  field('day', 'maxHours', 'Longest route', { unit: 'h', empty: 'No limit', isBasic: isShared }),
  field('day', 'start', 'Pairs leave at', { control: 'clock', isBasic: always }),
  field('day', 'end', 'Shift ends at', { control: 'clock', empty: 'No limit', isBasic: isOwn }),
  field('truck', 'costPerHour', 'Wage', { unit: `${MONEY} per h`, isBasic: always }),
  field('day', 'leaveLater', 'May leave later', {
    control: 'switch',
    hint: 'A pair starts later when that saves waiting.'
  }),
  field('day', 'break', 'Break', { control: 'break', isBasic: hasLongRoutes }),
  field('day', 'finish', 'Finish at', { control: 'finish' }),
  field('day', 'energy', 'Count energy as', {
    control: 'choice',
    options: [
      { value: 'load', label: 'Load moved' },
      { value: 'co2', label: 'CO₂' }
    ],
    applies: isShared
  })
]

export const TRUCK_FIELDS = [
  field('truck', 'capacityKg', 'Capacity', { unit: 'kg', isBasic: always }),
  field('truck', 'capacityVolume', 'Volume it holds', {
    empty: 'No limit',
    hint: 'In your orders’ unit: m³, pallets or boxes.',
    isBasic: hasVolumes
  }),
  field('truck', 'emptyKg', 'Empty weight', {
    unit: 'kg',
    isBasic: isShared,
    applies: ({ values }) => values.day.energy === 'load'
  }),
  field('truck', 'costPerKm', 'Cost', { unit: `${MONEY} per km`, isBasic: always }),
  field('truck', 'serviceMin', 'Time at the door', { unit: 'min', isBasic: isShared }),
  field('truck', 'stopMin', 'Time to park', { unit: 'min', isBasic: isShared }),
  field('truck', 'speedKmh', 'Speed', { unit: 'km/h', isBasic: isShared, applies: isEstimated }),
  field('truck', 'detour', 'Detour factor', { unit: '×', isBasic: isShared, applies: isEstimated }),
  field('truck', 'distance', 'Estimate distance by', {
    control: 'choice',
    options: [
      { value: 'manhattan', label: 'City blocks' },
      { value: 'straight', label: 'Straight line' }
    ],
    applies: isEstimated
  }),
  field('truck', 'reloadMin', 'Time to reload', {
    unit: 'min',
    empty: 'One trip',
    hint: 'With a time, a truck may come back for more.'
  }),
  field('truck', 'co2PerKm', 'CO₂ when empty', { unit: 'kg/km' }),
  field('truck', 'co2PerTonneKm', 'CO₂ for the load', {
    unit: 'kg/t·km',
    hint: 'The usual figures are estimates for a diesel van.'
  })
]

const AIRCRAFT_FIELDS = [
  field('drone', 'capacityKg', 'Capacity', { unit: 'kg', isBasic: isShared }),
  field('drone', 'capacityVolume', 'Volume it holds', {
    empty: 'No limit',
    isBasic: (scope, project) => isShared(scope) && hasVolumes(scope, project)
  }),
  field('drone', 'emptyKg', 'Empty weight', { unit: 'kg' }),
  field('drone', 'costPerKm', 'Cost', { unit: `${MONEY} per km`, isBasic: isShared }),
  field('drone', 'serviceMin', 'Time at the door', { unit: 'min', isBasic: isShared }),
  field('drone', 'speedKmh', 'Speed', { unit: 'km/h', isBasic: isShared }),
  field('drone', 'enduranceH', 'Endurance when empty', { control: 'minutes', isBasic: isShared }),
  field('drone', 'launchMin', 'Time to launch', { unit: 'min', isBasic: isShared }),
  field('drone', 'recoverMin', 'Time to recover', { unit: 'min', isBasic: isShared }),
  field('drone', 'hover', 'May hover', {
    control: 'switch',
    hint: 'An early drone waits in the air for its truck.',
    isBasic: isShared
  }),
  field('drone', 'maxHoverMin', 'Longest hover', { unit: 'min', empty: 'No limit' }),
  field('drone', 'atDepot', 'Depot flights', {
    control: 'switch',
    hint: 'A flight may begin or end at the depot.'
  }),
  field('drone', 'roundTrip', 'Round trips', {
    control: 'switch',
    hint: 'It may fly out and back while the truck is parked.'
  }),
  field('drone', 'minKm', 'Shortest leg', { unit: 'km' }),
  field('drone', 'maxKm', 'Longest leg', { unit: 'km', empty: 'No limit' }),
  field('drone', 'loadPenalty', 'Load penalty', {
    hint: 'At 0.2, a full load takes a fifth of its endurance.'
  }),
  field('drone', 'co2PerKm', 'CO₂', { unit: 'kg/km' }),
  field('drone', 'maxWindKmh', 'Wind limit', { unit: 'km/h', empty: 'No limit' })
]

export const DRONE_FIELDS: Field[] = [
  ...AIRCRAFT_FIELDS.map((each) => ({ ...each, applies: hasDrone })),
  field('day', 'wind', 'Wind today', {
    control: 'wind',
    applies: (scope, { parameters }) =>
      isShared(scope) && (hasDrone(scope) || parameters.vehicles.some(({ drone }) => drone?.count))
  })
]

export const ALL_FIELDS = [...DAY_FIELDS, ...TRUCK_FIELDS, ...DRONE_FIELDS]

/** The planner's word for the parameter at `path`, such as "truck.stopMin". */
export function labelOf(path: string): string | undefined {
  return ALL_FIELDS.find(({ group, key }) => `${group}.${key}` === path)?.label
}
