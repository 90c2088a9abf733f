import type { Command } from 'commander'

export interface ReadingFlags {
  depot?: string
  column?: string[]
  sheet?: string
}

/** The flags of every command that reads an orders file. */
export function withReadingOptions(command: Command): Command {
  return command
    .option('--depot <lat,lon>', 'where the pairs leave from, if the file does not say')
    .option(
      '--column <field=header>',
      'read a field from this column (repeatable)',
      (text: string, earlier: string[] = []) => [...earlier, text]
    )
    .option('--sheet <name>', "the workbook's sheet to read")
}
