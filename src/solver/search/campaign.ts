import { boundsOf } from '../../model/front'
import { pick, type Weights } from '../../model/pick'
import type { Random } from '../../model/random'
import { createAim, type Aim } from './aim'
import type { Draft } from './draft'
import type { Front } from './front'
import { graft } from './graft'
import type { AnnealJob, Outcome } from './job'
import type { Rounds } from './rounds'
import { K } from './knobs'


interface Chain {
  plan: Draft
  aim: Aim
  hot: number
  cold: number
  rounds: number
  done: number
  retarget?: () => Aim
}

export class Campaign {
  private readonly chains: (Chain | undefined)[] = []
  private readonly routeOf: Int32Array
  private started = 0
  private explored = 0

  constructor(
    private readonly front: Front,
    private readonly rounds: Rounds,
    private readonly nodes: number,
    private readonly random: Random,
    private readonly focus?: Weights
  ) {
    this.routeOf = new Int32Array(nodes)
  }

  job(lane: number): AnnealJob {
    const { budget, share, left: roundsLeft } = this.rounds
    let chain = this.chains[lane]
    if (!chain || chain.done >= chain.rounds || !this.front.admits(chain.plan))
      chain = this.chains[lane] = this.nextChain(share, roundsLeft)
    if (chain.retarget) chain.aim = chain.retarget()
    const { hot, cold, rounds, done } = chain
    const heatAt = (round: number): number => hot * (cold / hot) ** (round / rounds)
    return {
      kind: 'anneal',
      start: chain.plan,
      pairs: this.front.pairs,
      aim: chain.aim,
      heat: [heatAt(done), heatAt(done + 1)],
      front: this.front.plans.map(({ energy, cost, time }) => ({ energy, cost, time })),
      budget,
      seed: this.random.seed()
    }
  }

  absorb(lane: number, { last }: Outcome): void {
    const chain = this.chains[lane]!
    chain.plan = last
    chain.done++
  }

  private nextChain(share: number, roundsLeft: number): Chain {
    const { random } = this
    const number = this.started++
    if (number < 6) return this.chain(this.aimAt([1, 0, 0.3][number % 3]), K.warm, 1)
    const exploring = ((K.explore - share) / (1 - share)) * roundsLeft
    if (exploring >= 1) {
      const rounds = Math.ceil(exploring / Math.max(1, Math.round(exploring / ((K.perOrder * this.nodes) / this.rounds.stepsPerRound))))
      const place = [0, 1, 0.15, 0.4, 0.05, 0.7][this.explored++ % 6]
      return this.chain(this.aimAt(place), K.hot, rounds)
    }
    const draw = random.next()
    const place = draw < 0.12 ? 0 : draw < 0.24 ? 1 : random.next() ** 1.5
    return this.chain(this.aimAt(place), K.warm * 0.3 ** random.next(), Math.ceil(Math.min(roundsLeft, K.len * this.nodes / 1000)))
  }

  private chain(aim: Aim, hot: number, rounds: number): Chain {
    let plan = this.front.bestFor(aim)
    if (K.graft) for (let i = 0; i < 20; i++) plan = graft(plan, this.front.plans[this.random.below(this.front.plans.length)], aim, this.front.pairs, this.routeOf)
    this.front.offer(plan)
    return { plan, aim, hot, cold: K.cold, rounds, done: 0 }
  }

  private aimAt(place: number): Aim {
    const { random, focus } = this
    const { ideal, nadir } = boundsOf(this.front.plans)
    if (focus) {
      const plan = this.front.plans[pick(this.front.plans, focus)]
      return createAim(ideal, focus.energy / (focus.energy + focus.cost || 1), focus.time ? plan.time * 0.98 : Infinity, K.slope)
    }
    const energyShare = Math.min(1, Math.max(0, 1.5 * random.next() - 0.25))
    if (place === 1) return createAim(ideal, energyShare, Infinity, 0)
    if (place === 0) return createAim(ideal, energyShare, ideal.time * (0.99 - 0.04 * random.next()), K.slope * 2)
    return createAim(ideal, energyShare, ideal.time * (nadir.time / ideal.time) ** place, K.slope)
  }
}
