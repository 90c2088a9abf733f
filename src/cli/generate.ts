import type { Command } from 'commander'
import { LIMITS } from '../model/limits'
import { numberBetween, positiveNumber, seedNumber, wholeNumber } from './flags'
import { print } from './output'

interface GenerateFlags {
  orders: number
  radius: number
  droneShare: number
  seed: number
}

export function addGenerate(program: Command): void {
  program
    .command('generate')
    .description("print an invented day, in the form of the benchmark's instance files")
    .requiredOption('--orders <n>', 'how many orders', wholeNumber(1, LIMITS.orders))
    .requiredOption(
      '--radius <km>',
      'half the side of the square that they lie in',
      positiveNumber(LIMITS.coordinateKm)
    )
    .requiredOption('--drone-share <p>', 'the share of them that may fly, from 0 to 1', numberBetween(0, 1))
    .option('--seed <n>', 'the same seed gives the same day', seedNumber, 1)
    .action(async ({ radius: radiusKm, ...flags }: GenerateFlags) => {
      const { generateDay, toInstanceFile } = await import('../import/generate')
      print(toInstanceFile(generateDay({ ...flags, radiusKm })))
    })
}
