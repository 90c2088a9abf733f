import { expect, test } from 'vitest'
import { nextTick } from 'vue'
import { PRESETS } from '../../model/plan/pick'
import { useSelectionStore } from './selection'
import { cheap, current, fast } from './testing/window'

async function show(preset: keyof typeof PRESETS): Promise<void> {
  current.adjust({ weights: PRESETS[preset] })
  await nextTick()
}

async function select(order?: string, pair?: number) {
  current.change('plan routes', { plans: [cheap, fast] })
  await show('cheapest')
  const selection = useSelectionStore()
  selection.$patch({ order, pair })
  await nextTick()
  return selection
}

test('the pair that stands out follows the selected order into another plan', async () => {
  const selection = await select('B', 0)
  await show('fastest')
  expect(selection.pair).toBe(1)
  selection.order = 'A'
  await nextTick()
  expect(selection.pair).toBe(0)
})

test('an order that was selected alone singles out no pair', async () => {
  const selection = await select('B')
  await show('fastest')
  expect(selection.pair).toBeUndefined()
})

test('a pair that the next plan lacks is let go', async () => {
  const selection = await select()
  await show('fastest')
  selection.pair = 1
  await show('cheapest')
  expect(selection.pair).toBeUndefined()
})
