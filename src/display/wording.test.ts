import { expect, test } from 'vitest'
import { contradictionIn } from '../model/day/contradictions'
import { withDefaults } from '../model/day/parameters'
import { IMPERIAL, KM_PER_MILE } from '../model/units'
import { withUnits } from './units'
import { describeViolation } from './violations'
import { AS_SHOWN } from './wording'

test.each([
  [
    { drone: { minKm: 2 * KM_PER_MILE, maxKm: KM_PER_MILE } },
    'The shortest leg of a flight, 2 mi, is longer than the longest, 1 mi.'
  ],
  [
    { day: { end: '16:00', break: { minutes: 30, from: '17:00', to: '18:00' } } },
    'The break from 5:00 pm to 6:00 pm is outside the shift, which runs from 8:00 am to 4:00 pm.'
  ],
  [{ day: { end: '07:00' } }, 'The shift ends at 7:00 am, which is not after its start at 8:00 am.']
])('the contradiction in %j is worded in the units in force', (given, words) => {
  expect(withUnits(IMPERIAL, () => contradictionIn(withDefaults(given), null, AS_SHOWN))).toContain(words)
})

test('so is the shortest leg that a flight may have', () => {
  const violation = { rule: 'leg-too-short', order: { id: 'A' }, km: 0.1, limit: 0.3048 }
  expect(withUnits(IMPERIAL, () => describeViolation(violation, withDefaults()))).toContain('under 1,000 ft')
})
