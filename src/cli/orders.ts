import type { Command } from 'commander'
import { Refusal } from '../model/refusal'

export function addOrders(program: Command): void {
  program
    .command('orders')
    .description('print what is read from an orders file, as JSON')
    .action(() => {
      throw new Refusal('This command is not built yet.')
    })
}
