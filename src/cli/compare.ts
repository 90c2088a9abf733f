import type { Command } from 'commander'
import { Refusal } from '../model/refusal'

export function addCompare(program: Command): void {
  program
    .command('compare')
    .description('compare algorithms over files and seeds')
    .action(() => {
      throw new Refusal('This command is not built yet.')
    })
}
