import type { ChainSettings, Outcome } from './chain'

/** The heat at which a follow-up starts: enough to move orders between routes, and too little to regroup them. */
const HEAT = 0.9
/** A chain is ranked among this many of the latest. */
const RANKED_AMONG = 30

/**
 * Chooses the chains that are worth carrying on. The front's plans have been improved many times, so one brief chain
 * seldom beats them even when it has found a better grouping. Those that come closest are therefore annealed again.
 */
export class FollowUps {
  /** The latest shortfalls, by the number of follow-ups that their chains could still have. */
  private readonly shortfalls: number[][] = []

  /** The chain that carries on from the outcome, if that ranks well enough. */
  after({ settings, plan, shortfall }: Outcome): ChainSettings | undefined {
    const { target, rounds, followUpRates = [] } = settings
    if (followUpRates.length === 0) return undefined
    const latest = (this.shortfalls[followUpRates.length] ??= [])
    if (latest.push(shortfall) > RANKED_AMONG) latest.shift()
    const [rate, ...laterRates] = followUpRates
    if (latest.filter((other) => other < shortfall).length >= rate * latest.length) return undefined
    return {
      target: { ...target, start: plan },
      hot: HEAT,
      rounds,
      threads: 1,
      keepsRouteCount: true,
      followUpRates: laterRates
    }
  }
}
