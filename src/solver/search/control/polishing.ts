import type { Weights } from '../../../model/plan/pick'
import type { Random } from '../../../model/random'
import type { ChainSettings } from './chain'
import type { Front } from './front'
import { drawAnywhere, drawNear, type EndRates } from './targets'

const POLISHED_ENDS: EndRates = { fast: 0.1, slow: 0.05 }
/** The share of chains that keep to the orders around one seed. A round can do ever less for the whole of a larger day. */
const LOCAL_RATE = { perOrder: 0.0003, least: 0.2, most: 0.6 }
/** The most heat of a chain, and of one that is local. The least is a third of that. */
const [HEAT, LOCAL_HEAT] = [0.25, 2]
/** The share of chains that may begin by changing the number of routes. */
const ROUTE_COUNT_RATE = 0.1

/** A chain of one round, which improves a plan of the front without melting it. */
export function drawPolishing(front: Front, orders: number, random: Random, focus?: Weights): ChainSettings {
  const { perOrder, least, most } = LOCAL_RATE
  const isLocal = random.next() < Math.min(most, Math.max(least, perOrder * orders))
  return {
    target: focus ? drawNear(front, focus, random) : drawAnywhere(front, POLISHED_ENDS, random),
    hot: (isLocal ? LOCAL_HEAT : HEAT) / 3 ** random.next(),
    rounds: 1,
    threads: 1,
    isLocal,
    keepsRouteCount: random.next() >= ROUTE_COUNT_RATE
  }
}
