import { parseArgs } from 'node:util'
import type { SomeSearchOptions } from '../src/contract/search'

export interface SearchFlags {
  folder: string
  /** Which of the folder's instances to run. */
  match: RegExp
  options: SomeSearchOptions
  /** Whether distances are cut to one decimal. */
  truncate: boolean
}

/** FOLDER [--seconds 10 | --generations N] [--threads 2] [--seed 1] [--match PATTERN] [--truncate] */
export function readSearchFlags(): SearchFlags {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      seconds: { type: 'string', default: '10' },
      generations: { type: 'string' },
      threads: { type: 'string', default: '2' },
      seed: { type: 'string', default: '1' },
      match: { type: 'string', default: '' },
      truncate: { type: 'boolean', default: false }
    }
  })
  const [folder] = positionals
  if (!folder) throw new Error('Name a folder of instances.')
  const bound = values.generations
    ? { generations: Number(values.generations) }
    : { seconds: Number(values.seconds) }
  return {
    folder,
    match: new RegExp(values.match),
    truncate: values.truncate,
    options: { ...bound, threads: Number(values.threads), seed: Number(values.seed) }
  }
}
