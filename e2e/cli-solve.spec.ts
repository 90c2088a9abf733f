import { expect, test } from '@playwright/test'
import { linkSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import {
  BRIEFLY,
  expectRefusals,
  flightsOf,
  folder,
  IDS,
  ORDERS,
  read,
  readCsv,
  readJson,
  tandem,
  useFreshFolder,
  write
} from './testing/cli'

useFreshFolder()

test('bad rows and unserved orders are named, and the rest is planned', async () => {
  write('bad.csv', `${ORDERS}B1,Lost,,,,4,,,,,,\n`)
  await expectRefusals({ 'solve bad.csv': /row 9[^]*--skip-bad-rows/ })
  const skipped = await tandem(`solve bad.csv --skip-bad-rows ${BRIEFLY}`, 1)
  expect(JSON.parse(skipped.stdout).orders.map(({ id }) => id)).toEqual(IDS)

  write('heavy.csv', `${ORDERS}B2,Foundry,,-21.76,-43.35,1500,,,,,,\n`)
  expect((await tandem(`solve heavy.csv ${BRIEFLY} --out p.json`, 1)).stderr).toMatch(
    /Foundry \(B2\): It is heavier/
  )
  await tandem('export p.json --csv sheets.csv', 1)
  expect(readCsv('sheets.csv').at(-1)).toMatchObject({ order: 'B2', by: 'unserved' })
})

test('with a full fleet, solve names the orders that the sheets leave out', async () => {
  write('full.csv', 'id,x,y,kg,service_min\nNEAR,1,0,600,300\nFAR,10,0,600,0\nMID,2,0,600,30\n')
  write('one.json', { fleet: { pairs: 1 } })
  const { stderr } = await tandem(`solve full.csv --depot 0,0 --params one.json ${BRIEFLY} --out p.json`, 1)
  await tandem('export p.json --csv sheets.csv', 1)
  const leftOut = readCsv('sheets.csv').flatMap(({ by, order }) => (by === 'unserved' ? order : []))
  expect(leftOut).toEqual(['NEAR', 'FAR'])
  expect(stderr.match(/\w+(?=: The fleet is full)/g)).toEqual(leftOut)
})

test('a project carries on from its front, with its locks and new rules', async () => {
  await tandem(`solve day.csv --algorithm hnsga2 --population 8 ${BRIEFLY} --out day.tandem`)
  const first = readJson('day.tandem')
  await tandem(`solve day.tandem ${BRIEFLY} --out day.tandem`)
  expect(readJson('day.tandem').plans[0].cost).toBeLessThanOrEqual(first.plans[0].cost + 1e-6)
  expect(flightsOf(readJson('day.tandem'))).not.toEqual([])

  const locked = { stops: ['A6', 'A3'], flights: [] }
  write('day.tandem', {
    ...first,
    parameters: { truck: { costPerKm: 3 } },
    locked: [locked],
    pinned: [first.plans[0]]
  })
  write('fleet.json', { truck: { speedKmh: 40 } })
  write('town.geojson', {
    type: 'Polygon',
    coordinates: [
      [
        [-44, -22],
        [-43, -22],
        [-43, -21],
        [-44, -21],
        [-44, -22]
      ]
    ]
  })
  const { stdout } = await tandem(
    `solve day.tandem --params fleet.json --no-fly town.geojson --focus 1,0,0 ${BRIEFLY}`
  )
  const second = JSON.parse(stdout)
  expect(second).toMatchObject({
    parameters: { truck: { costPerKm: 3, speedKmh: 40 } },
    weights: { cost: 1, time: 0, energy: 0 },
    pinned: []
  })
  expect(flightsOf(second)).toEqual([])
  for (const { routes } of second.plans) expect(routes[0]).toMatchObject(locked)
})

test('a table of vehicles takes the place of those in the parameters, also when carrying on', async () => {
  const vehiclesOf = ({ plans }) =>
    new Set(plans.flatMap(({ routes }) => routes.map(({ vehicle }) => vehicle)))
  write('lorry.json', { vehicles: [{ name: 'Lorry', count: 3 }] })
  await tandem(`solve day.csv --preset city --params lorry.json ${BRIEFLY} --out day.tandem`)
  expect(vehiclesOf(readJson('day.tandem'))).toEqual(new Set(['Lorry']))

  write('vans.csv', 'Plate,Count,Colour\nVan,3,white')
  const line = `solve day.tandem --params lorry.json --vehicles vans.csv ${BRIEFLY}`
  const { stdout, stderr } = await tandem(line)
  expect(stderr).toContain('vans.csv: warning: The column "Colour" was not read.')
  expect(vehiclesOf(JSON.parse(stdout))).toEqual(new Set(['Van']))

  write('vans.csv', 'Plate,Count\nVan,three')
  await expectRefusals({ [line]: /Row 2: "three" in the column "Count" is not a number/ })
})

test('bad input is refused with its cause, before any search', async () => {
  write('typo.json', { truck: { capacity: 800 } })
  write('slow.json', { drone: { speedKmh: 0 } })
  write('cut.json', '{"truck":')
  write('no-depot.csv', 'id,lat,lon,kg\nA,-21.75,-43.36,3\n')
  write('newer.tandem', { format: 'tandem-project', version: 99 })
  // Windows lets only administrators make a symbolic link.
  linkSync(join(folder, 'day.csv'), join(folder, 'link'))
  const files = readdirSync(folder)
  await expectRefusals({
    'plan day.csv': /unknown command 'plan'/,
    'solve missing.csv': /missing.csv.*no such file/,
    'solve no-depot.csv': /--depot/,
    'solve newer.tandem': /newer Tandem/,
    'solve newer.tandem --header-row 2': /--header-row is for orders files/,
    'solve day.csv --seconds 5s': /--seconds.*a number above 0/,
    'solve day.csv --seconds 1 --generations 1': /cannot be used with/,
    'solve day.csv --population 10': /thesis's algorithms/,
    'solve day.csv --insert-only': /day.csv has no plan/,
    'solve day.csv --params typo.json': /typo.json: unknown key truck.capacity/,
    'solve day.csv --params slow.json': /drone.speedKmh: must be a number above 0/,
    'solve day.csv --params cut.json': /cut.json is not JSON/,
    'solve day.csv --no-fly typo.json': /typo.json.*not GeoJSON/,
    'solve day.csv --seconds 3600 --out nowhere/day.tandem': /its folder does not exist/,
    'solve day.csv --seconds 3600 --out .': /it is a folder/,
    'solve day.csv --seconds 3600 --out link': /would overwrite the input day.csv/
  })
  expect(read('day.csv')).toBe(ORDERS)
  expect(readdirSync(folder)).toEqual(files)
})
