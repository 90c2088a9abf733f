import { expect, test } from 'vitest'
import { IMPERIAL, METRIC } from '../model/units'
import { restate } from './restate'
import { withUnits } from './units'

test.each([
  ['It is 16.1 km away, and the limit is 500 m.', 'It is 10 mi away, and the limit is 1,640 ft.'],
  ['5,000 kg against 0.5 kg.', '11,023.11 lb against 1.1 lb.'],
  ['Back at 00:30 +1, not 12:05 or 22:08.', 'Back at 12:30 am +1, not 12:05 pm or 10:08 pm.'],
  ['It takes 1 h 05, not 45 min, with 3 more.', 'It takes 1 h 05, not 45 min, with 3 more.']
])('%s', (metric, imperial) => {
  for (const stored of [metric, imperial]) {
    expect(withUnits(METRIC, () => restate(stored))).toBe(metric)
    expect(withUnits(IMPERIAL, () => restate(stored))).toBe(imperial)
  }
})
