import { Refusal } from '../../model/refusal'
import { solve } from '../solve'
import type { Outcome, TrialReply, TrialRequest } from './trial'

async function measure({ day, options }: TrialRequest): Promise<Outcome> {
  const [started, before] = [performance.now(), process.cpuUsage()]
  const plans = await solve({ day }, options)
  const { user, system } = process.cpuUsage(before)
  return {
    front: plans.map(({ energy, cost, time }) => ({ energy, cost, time })),
    unserved: plans[0].unserved.length,
    cpuSeconds: (user + system) / 1e6,
    seconds: (performance.now() - started) / 1000
  }
}

const reply = (message: TrialReply): unknown => process.send?.(message)

process.once('message', (request: TrialRequest) => {
  measure(request).then(
    (outcome) => reply({ outcome }),
    (error: Error) => reply({ error: error.message, refused: error instanceof Refusal })
  )
})

// The experiment has been killed, and nobody is left to hear the result.
process.on('disconnect', () => process.exit())
