/** Joins ways of points end to end, as far as they go. Only `reversible` ones may be turned round to fit. */
export function chainsOf(ways: Int32Array[], reversible: boolean): number[][] {
  const unused = new Set(ways)
  const endingAt = new Map<number, Int32Array[]>()
  for (const way of ways)
    for (const end of [way[0], way[way.length - 1]]) {
      if (!endingAt.has(end)) endingAt.set(end, [])
      endingAt.get(end)?.push(way)
    }

  /** `backward` when the chain is being grown from its start, and so lies reversed. */
  const grow = (chain: number[], backward: boolean): number[] => {
    while (!isRing(chain)) {
      const tip = chain[chain.length - 1]
      const fits = (way: Int32Array): boolean => reversible || way[backward ? way.length - 1 : 0] === tip
      const way = endingAt.get(tip)?.find((other) => unused.has(other) && fits(other))
      if (!way) break
      unused.delete(way)
      for (const point of (way[0] === tip ? way : way.slice().reverse()).subarray(1)) chain.push(point)
    }
    return chain
  }

  const chains: number[][] = []
  for (const way of unused) {
    unused.delete(way)
    chains.push(grow(grow([...way], false).reverse(), true).reverse())
  }
  return chains
}

export function isRing(chain: ArrayLike<number>): boolean {
  return chain[0] === chain[chain.length - 1]
}
