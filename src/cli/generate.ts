import type { Command } from 'commander'
import { Refusal } from '../model/refusal'

export function addGenerate(program: Command): void {
  program
    .command('generate')
    .description('invent a day of orders')
    .action(() => {
      throw new Refusal('This command is not built yet.')
    })
}
