import type { ZodType } from 'zod'
import { parametersSchema, type Parameters } from '../../../model/day/parameters'
import { FLEET_PRESETS } from '../../../model/day/presets'
import type { Project } from '../../../model/project/project'

export type Group = Exclude<keyof Parameters, 'vehicles'>
export type Values = Pick<Parameters, Group>
export type Changes = { [G in Group]?: Partial<Values[G]> }

/** Whose settings a form shows: those that the whole fleet shares, or one vehicle's. */
export interface Scope {
  isVehicle: boolean
  /** Those in force. */
  values: Values
  /** What they would be if the planner had set none: those of the nearest preset, or the shared ones. */
  usual: Values
  /** Gives the reason if the change is refused. `subject` names it for undo. */
  change(subject: string, changes: Changes): Promise<string | undefined>
}

type Control = 'number' | 'minutes' | 'switch' | 'choice' | 'clock' | 'pairs' | 'break' | 'finish' | 'wind'
type Condition = (scope: Scope, project: Project) => boolean

/** One parameter, as the planner sees it. */
export interface Field {
  group: Group
  key: string
  label: string
  control: Control
  schema: ZodType
  unit?: string
  hint?: string
  /** What an empty field means. */
  empty?: string
  options?: { value: string; label: string }[]
  /** When it is shown though it has its usual value. Otherwise it waits under "More rules". */
  isBasic?: Condition
  /** When it has any effect. Otherwise it is never shown. */
  applies?: Condition
}

export function field<G extends Group>(
  group: G,
  key: keyof Values[G] & string,
  label: string,
  more: Partial<Omit<Field, 'group' | 'key' | 'label' | 'schema'>>
): Field {
  const shape: Record<string, ZodType> = parametersSchema.shape[group].unwrap().shape
  return { group, key, label, control: 'number', schema: shape[key], ...more }
}

export function valueIn(values: Values, { group, key }: Field): unknown {
  return (values[group] as Record<string, unknown>)[key]
}

export function isSameValue(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b)
}

export function isUnusual(field: Field, { values, usual }: Pick<Scope, 'values' | 'usual'>): boolean {
  return !isSameValue(valueIn(values, field), valueIn(usual, field))
}

/** Whether the field shows without "More rules". */
export function isNeeded(field: Field, scope: Scope, project: Project): boolean {
  return field.isBasic?.(scope, project) || isUnusual(field, scope)
}

export function isApplying(field: Field, scope: Scope, project: Project): boolean {
  return field.applies?.(scope, project) ?? true
}

/** The built-in preset from which the fewest of the fields differ, and so the one that the planner began with. */
export function nearestPreset(values: Values, fields: readonly Field[]): Values {
  const differing = (usual: Values): number =>
    fields.filter((each) => isUnusual(each, { values, usual })).length
  return Object.values(FLEET_PRESETS)
    .map(({ parameters }) => parameters)
    .reduce((a, b) => (differing(b) < differing(a) ? b : a))
}

export function withChanges<V extends Values>(values: V, { truck, drone, fleet, day }: Changes): V {
  return {
    ...values,
    truck: { ...values.truck, ...truck },
    drone: { ...values.drone, ...drone },
    fleet: { ...values.fleet, ...fleet },
    day: { ...values.day, ...day }
  }
}
