import {
  UNITS,
  type Choices,
  type Question,
  type Unit,
  type UnitKind,
  type Units
} from '../contract/importing'
import type { Finding } from '../contract/addresses'
import type { LatLon } from '../model/day/place'
import type { Column } from './columns/column'

/** What is known of each address that has been looked up. */
export type Findings = ReadonlyMap<string, Finding>

/** What one reading of a file has settled, and what it has to ask or remark. */
export class ImportContext {
  readonly units: Units = {}
  /** Warnings about the whole file. */
  readonly remarks = new Set<string>()
  /** The rows of the orders that have no weight of their own. */
  readonly unweighed = new Set<number>()
  /** An unread column that may give the weights' unit. */
  possibleUnits?: Column
  /** The first only, as its answer may settle the later ones. */
  question?: Question

  /**
   * `near` is where the orders are expected to be, such as the planner's depot. Without `findings`, not even
   * empty ones, an address is no place.
   */
  constructor(
    readonly choices: Choices,
    readonly near?: LatLon,
    readonly findings?: Findings
  ) {}

  ask(text: string, answers: Question['answers'], remedy?: Question['remedy']): void {
    this.question ??= { text, answers, remedy }
  }

  /** The planner's choice, or else what `infer` finds. */
  unit<K extends UnitKind>(kind: K, infer: () => Unit<K>): Unit<K> {
    const unit = (this.choices.units?.[kind] as Unit<K> | undefined) ?? infer()
    Object.assign(this.units, { [kind]: unit })
    return unit
  }

  /** Asks which of the units holds, and returns the first to go on with. */
  askUnit<K extends UnitKind>(kind: K, units: Unit<K>[], text: string): Unit<K> {
    const labels: Record<string, string> = UNITS[kind]
    this.ask(
      text,
      units.map((unit) => ({ label: labels[unit], units: { [kind]: unit } }))
    )
    return units[0]
  }
}
