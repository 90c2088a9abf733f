/**
 * What a search must remember to keep off forbidden walks: Aho and Corasick's automaton, over arcs. Nearly
 * always the last arc is enough, and the state has that arc's number. A truck partway along a restriction of
 * three arcs or more is in a state of its own, numbered after the arcs.
 */
export class States {
  private readonly forbidden = new Set<string>()
  private readonly openers = new Set<number>()
  private readonly partway: number[][] = []
  private readonly stateOf = new Map<string, number>()

  constructor(
    private readonly arcs: number,
    forbiddenWalks: number[][]
  ) {
    for (const walk of forbiddenWalks) {
      this.forbidden.add(walk.join())
      this.openers.add(walk[0])
      for (let length = 2; length < walk.length; length++) {
        const begun = walk.slice(0, length)
        if (!this.stateOf.has(begun.join()))
          this.stateOf.set(begun.join(), arcs + this.partway.push(begun) - 1)
      }
    }
  }

  get count(): number {
    return this.arcs + this.partway.length
  }

  arcOf(state: number): number {
    return state < this.arcs ? state : this.walkOf(state).slice(-1)[0]
  }

  /** The state after turning onto the arc, or nothing when that is forbidden. */
  next(state: number, arc: number): number | undefined {
    if (state < this.arcs && !this.openers.has(state)) return arc
    const walk = this.walkOf(state)
    const endings = walk.map((_, i) => [...walk.slice(i), arc].join())
    if (endings.some((ending) => this.forbidden.has(ending))) return undefined
    return endings.map((ending) => this.stateOf.get(ending)).find((next) => next !== undefined) ?? arc
  }

  private walkOf(state: number): number[] {
    return state < this.arcs ? [state] : this.partway[state - this.arcs]
  }
}
