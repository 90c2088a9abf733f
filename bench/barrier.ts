// npm run bench -- barrier [THREADS]
// The share of a 10 s search for which its threads wait between jobs. It needs a core for each thread.
import type { Worker } from 'node:worker_threads'
import { generateDay } from '../src/import/generate'
import { solve } from '../src/solver/solve'
import { percent, row } from './report'

async function main([threads = '2']: string[]): Promise<void> {
  const workers: Worker[] = []
  process.on('worker', (worker) => workers.push(worker))
  row('Orders', 'Longest wait')
  for (const orders of [50, 200, 1000]) {
    let waiting = 0
    const onGeneration = (): void => {
      const busy = workers.map((worker) => worker.performance.eventLoopUtilization().utilization)
      waiting = 1 - Math.min(...busy)
    }
    const day = generateDay({ orders, radiusKm: 30, droneShare: 0.5 })
    await solve({ day }, { seconds: 10, threads: Number(threads) }, { onGeneration, onProgress: () => {} })
    row(orders, percent(waiting))
    workers.length = 0
  }
}

void main(process.argv.slice(2))
