/** Prints one row of a Markdown table. */
export function row(...cells: (string | number)[]): void {
  console.log(`| ${cells.join(' | ')} |`)
}

export function percent(share: number): string {
  return `${(100 * share).toFixed(2)}%`
}

export function peakMemory(): string {
  return `${Math.round(process.resourceUsage().maxRSS / 1024)} MB`
}
