import { expect, test } from 'vitest'
import { createProblem } from '../../../model/day/problem'
import { remainderOf } from '../../locks'
import { dayOf } from '../../testing/day-of'
import { constants } from '../kernel/index?webassembly'
import { featuresOf } from './features'
import { Instance } from './instance'

function featuresOfDay(day) {
  const problem = createProblem(day)
  return featuresOf(new Instance(problem, remainderOf(problem)))
}

test('the bridge gives a value to every constant of the kernel, and to no other', () => {
  const names = Object.keys(featuresOfDay(dayOf([{ x: 1, y: 1 }])))
  expect(names.sort()).toEqual(Object.keys(constants).sort())
})

test('a day has only the features that it uses', () => {
  const used = (day) => Object.entries(featuresOfDay(day)).flatMap(([name, isUsed]) => (isUsed ? name : []))
  const light = { x: 2, y: 1, kg: 1, window: { from: 540, to: 600 } }
  expect(used(dayOf([{ x: 1, y: 1 }], { drone: { roundTrip: true } }))).toEqual(['hasManhattanKm'])
  expect(used(dayOf([light]))).toEqual(['hasManhattanKm', 'hasWindows', 'hasFlights'])
})
