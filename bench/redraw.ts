// npm run bench -- redraw [ORDERS] times slider moves in the real window, and hand edits of the same plans.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { App } from '../e2e/support/app'
import { generateDay } from '../src/import/generate'
import type { Day } from '../src/model/day'
import { moveOrder } from '../src/model/edit'
import { PRESETS } from '../src/model/pick'
import type { Plan } from '../src/model/plan'
import { createProblem } from '../src/model/problem'
import { createProject } from '../src/model/project'
import { Random } from '../src/model/random'
import { serializeProject } from '../src/project/file'
import { solve } from '../src/solver/solve'

const MOVES = 60

/** In the page: from each input that picks another plan until the frame that shows it has been painted. */
async function timeSlider(moves: number): Promise<number[]> {
  const slider = document.querySelector<HTMLInputElement>('[aria-label="How much time matters"]')!
  const figures = (): string => [...document.querySelectorAll('output')].map((o) => o.textContent).join()
  const times = []
  for (let move = 0; move < moves; move++) {
    const [before, start] = [figures(), performance.now()]
    slider.value = String(move % 2)
    slider.dispatchEvent(new Event('input'))
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
    if (figures() !== before) times.push(performance.now() - start)
    await new Promise((resolve) => setTimeout(resolve, 100))
  }
  return times
}

function timeEdits(day: Day, plan: Plan): number[] {
  const setting = { problem: createProblem(day), locked: [], weights: PRESETS.balanced }
  const random = new Random(1)
  return Array.from({ length: MOVES }, () => {
    const move = {
      order: day.orders[random.below(day.orders.length)].id,
      route: random.below(plan.routes.length)
    }
    const start = performance.now()
    moveOrder(setting, plan, move)
    return performance.now() - start
  })
}

function report(what: string, times: number[]): void {
  if (times.length === 0) throw new Error(`No ${what} changed the plan`)
  const at = (share: number): string =>
    times.sort((a, b) => a - b)[Math.floor(share * times.length)].toFixed(1)
  console.log(`${what}: median ${at(0.5)} ms, 90th percentile ${at(0.9)} ms, of ${times.length}`)
}

async function measure(orders: number): Promise<void> {
  const day = generateDay({ orders, radiusKm: 20, droneShare: 0.5 })
  const plans = await solve({ day }, { seconds: 10 })
  console.log(`${orders} orders, ${plans.length} plans, ${plans[0].routes.length} pairs in the cheapest`)
  report('hand edit', timeEdits(day, plans[0]))

  const app = new App(mkdtempSync(join(tmpdir(), 'tandem-')))
  try {
    const page = await app.start(
      app.file('day.tandem', serializeProject(createProject({ name: 'Day', ...day, plans })))
    )
    await app.resize(1280, 720)
    await page.getByLabel('How much time matters').waitFor()
    report('slider move', await page.evaluate(timeSlider, MOVES))
    await app.screenshot('redraw')
  } finally {
    await app.quit()
    rmSync(app.folder, { recursive: true, force: true })
  }
}

void measure(Number(process.argv[2] ?? 1000))
