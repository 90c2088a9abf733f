import { expect, test } from 'vitest'
import { withDefaults, withOverrides } from './parameters'

test.each([
  [{ reloadMin: 20 }, /unknown key reloadMin\. It belongs inside "truck"\.$/],
  [
    { vehicles: [{ name: 'Van', capacityKg: 600 }] },
    /0\.capacityKg\. It belongs inside "truck" or "drone"\.$/
  ],
  [{ vehicles: [{ name: 'Van', day: { wind: null } }] }, /unknown key vehicles\.0\.day\.wind$/]
])('the refusal of %j says where the key belongs, if anywhere', (given, words) =>
  expect(() => withOverrides(withDefaults(), given, 'rules.json')).toThrow(words)
)
