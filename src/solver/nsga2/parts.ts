import type { Random } from '../../model/random'
import type { Decoder } from './decoder'
import type { Halt } from './halt'
import type { Individual } from './individual'
import type { Tables } from './tables'

/** What the parts of one run share. */
export interface Context {
  tables: Tables
  decoder: Decoder
  random: Random
  halt: Halt
  threads: number
}

export interface LocalSearch {
  /** New plans, which compete with the parents and their children. `front` is the parents' first front. */
  improve(front: readonly Individual[], children: readonly Individual[]): Individual[] | Promise<Individual[]>
  close?(): Promise<void>
}
