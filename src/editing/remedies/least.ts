import type { Change } from './settings'

/**
 * Cuts changes that are enough down to the least that are. Each in turn is dropped or lowered, by bisection, to
 * a value that is enough when the next below it is not. Nothing, if the changes are not enough to begin with.
 */
export function leastOf(
  changes: readonly Change[],
  isEnough: (changes: Change[]) => boolean
): Change[] | undefined {
  let least = merged(changes)
  if (!isEnough(least)) return undefined
  for (const change of [...least].reverse()) {
    const options = optionsOf(change)
    const withOption = (at: number): Change[] =>
      least.flatMap((other) => (other === change ? options[at] : [other]))
    let [tooLittle, enough] = [-1, options.length - 1]
    while (enough - tooLittle > 1) {
      const middle = (tooLittle + enough) >> 1
      if (isEnough(withOption(middle))) enough = middle
      else tooLittle = middle
    }
    least = withOption(enough)
  }
  return least
}

/** What could stand in a change's place, from nothing at all up to itself. */
export function optionsOf(change: Change): Change[][] {
  const { lesser = [] } = change
  return [[], ...lesser.map((other, i) => [{ ...other, lesser: lesser.slice(0, i) }]), [change]]
}

/** Of two changes to one setting, the later replaces the earlier, which becomes one of its lesser values. */
function merged(changes: readonly Change[]): Change[] {
  return changes.reduce((sofar: Change[], change) => {
    const earlier = sofar.find(({ key }) => key !== undefined && key === change.key)
    if (!earlier) return [...sofar, change]
    const lesser = [...(earlier.lesser ?? []), earlier, ...(change.lesser ?? [])]
    return sofar.map((other) => (other === earlier ? { ...change, lesser } : other))
  }, [])
}
