import { expect, test } from 'vitest'
import { withUnits } from '../../display/units'
import { IMPERIAL } from '../../model/units'
import { previewOf } from '../preview'
import { readOrders } from '../read'
import { openSource } from '../table/open'
import { textFile } from '../testing/files'

const inPounds = (header, choices) =>
  withUnits(IMPERIAL, () => readOrders(textFile(`lat,lon,${header}`, '40.71,-74.01,10'), 'f.csv', choices))

test('a planner who works in pounds is asked about weights that name no unit', () => {
  expect(() => inPounds('Weight')).toThrow('names no unit. What are its weights in?')
  expect(inPounds('Weight', { units: { weight: 'lb' } }).orders[0].kg).toBeCloseTo(4.536, 3)
  expect(inPounds('Weight (kg)').orders[0].kg).toBe(10)
})

/** Four orders that weigh 2 each. `others` are the further cells of the rows, in turn. */
const fileOf = (header, others = ['']) =>
  textFile(`${header};lat;lon`, ...[0, 1, 2, 3].map((i) => `2${others[i % others.length]};40.7${i}1;-74.011`))
const read = (file, options) => readOrders(file, 'f.csv', options)
const weights = (file, options) => read(file, options).orders.map(({ kg }) => kg)
const question = (file) => previewOf(openSource(file)).question
const aboutUnits = (file) => read(file).problems.filter(({ message }) => /unit/.test(message))

function expectPlainKg(file) {
  expect(weights(file)).toEqual([2, 2, 2, 2])
  expect(aboutUnits(file)).toEqual([])
  expect(question(file)).toBeUndefined()
}

function expectDoubt(file, cause) {
  expect(question(file).text).toContain(cause)
  expect(question(file).answers.map(({ units }) => units.weight)).toEqual(['kg', 'g', 't', 'lb', 'oz'])
  expect(weights(file)).toEqual([2, 2, 2, 2])
  expect(aboutUnits(file)).toMatchObject([{ severity: 'warning', message: expect.stringContaining(cause) }])
  const answered = read(file, { units: { weight: 't' } })
  expect(answered.orders[0].kg).toBe(2000)
  expect(answered.problems.filter(({ message }) => /unit/.test(message))).toEqual([])
}

test.each([
  'weight_total',
  'weight_gross',
  'package_weight',
  'xyz_weight',
  'WeightNet',
  'weight_value',
  'weight_2',
  'Weight of pallet',
  'peso_liq',
  'pesobruto',
  'Peso da mercadoria',
  'Poids du colis',
  'Gesamtgewicht',
  'demands',
  'Вес брутто',
  'Вес груза',
  'Weight with packaging',
  'Weight incl. packaging',
  'weight_to_deliver',
  'Weight (pallet)',
  'Weight (manual)',
  'Weight/box',
  'weight_mon',
  'weight_erp',
  'weight_a',
  'Peso estimado',
  'Gewicht mit Verpackung',
  'Berat barang',
  'Demand (#)'
])('%s is in kg', (header) => expectPlainKg(fileOf(header)))

test.each([
  'weight_xyz',
  'weightXyz',
  'weightxyz',
  'Peso qx',
  'gross_weight_mds_total',
  'demand_xyz',
  'weight_qtl',
  'Gewicht to',
  'Weight (bag)',
  'weight_milligrams',
  'Weight (10 kg)',
  'Weight (thousand lbs)',
  'Peso (@)',
  'Weight #'
])('the unit of %s must be given', (header) => {
  expect(() => read(fileOf(header))).toThrow('--unit weight=t')
  expect(question(fileOf(header)).text).toContain('does not know')
  expect(weights(fileOf(header), { units: { weight: 't' } })[0]).toBe(2000)
})

test.each([
  ['weight_firkins', '"firkins"'],
  ['Peso q', '"q"'],
  ['Waga cetnary', '"cetnary"']
])('%s may name a unit', (header, cause) => expectDoubt(fileOf(header), cause))

test('a suffix does not matter when every weight names its unit', () =>
  expectPlainKg(fileOf('weight_xyz', [' kg'])))

test.each([
  [[';Ann;tonnes'], [2000, 2000, 2000, 2000]],
  [
    [';Ann;KG', ';Bo;T'],
    [2, 2000, 2, 2000]
  ],
  [
    [';Ann;吨', ';Bo;克'],
    [2000, 0.002, 2000, 0.002]
  ],
  [
    [';Ann;kg', ';Bo;xyz'],
    [2, 2]
  ],
  [[';Ann;톤'], []],
  [[';Ann;quintal'], []]
])('the units in %j are read under any header, and an unknown one is an error', (others, kg) => {
  const file = fileOf('weight;name;mértékegység', others)
  expect(weights(file)).toEqual(kg)
  expect(read(file).problems.filter(({ severity }) => severity === 'error')).toHaveLength(4 - kg.length)
})

test.each([
  ['weight;foo', [';xyz']],
  ['weight;name;foo', [';Ann;t']],
  ['weight;name;foo', [';Ann;관']],
  ['weight;qty;foo', [';3;lb', ';5;pcs']]
])('%s with %j may give the unit', (header, others) => expectDoubt(fileOf(header, others), '"foo"'))

test.each([
  ['weight;state', [';TN']],
  ['weight;foo', [';SP', ';RJ']],
  ['weight;foo', [';T', ';F']],
  ['weight;foo', [';yes', ';no']],
  ['weight;foo', [';pcs', ';box']],
  ['weight;name;foo', [';Ann;kg']],
  ['weight;name;foo', [';Ann;US']],
  ['weight;size', [';g', ';m']],
  ['weight_kg;name;foo', [';Ann;tonnes']],
  ['weight;unit', [';kg', ';EA']],
  ['weight;unit', [';kg', ';n/a']],
  ['weight;unit', [';шт']],
  ['weight;unit', [';North', ';South']],
  ['weight;unit', [';Apt B', ';Suite C']],
  ['weight;foo', [';cm']],
  ['weight;tag', [';dry']],
  ['weight;name;foo', [';Ann;abc']],
  ['weight;name;foo', [';Ann;St', ';Bo;Ave']],
  ['weight;name;contact', [';Ann;Tan', ';Bo;Lee']],
  ['weight;name;material', [';Ann;stone']]
])('%s with %j is in kg', (header, others) => expectPlainKg(fileOf(header, others)))

test.each([
  ['lb(s)', 0.907],
  ['Pounds (lb)', 0.907],
  ['metric tons', 2000],
  ['tonelada métrica', 2000]
])('a unit written as %s is converted', (unit, kg) =>
  expect(weights(fileOf('weight;unit', [`;${unit}`]))[0]).toBeCloseTo(kg, 3)
)

test.each(['short ton', 'US tons', 'TO', 'STN', 'tấn', 'stone', 'dt', 'sacas', 'пуд'])(
  'a row whose unit is %s is left out',
  (unit) => expect(weights(fileOf('weight;unit', [';kg', `;${unit}`]))).toEqual([2, 2])
)
