import polyline from '@mapbox/polyline'
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { extractText, getDocumentProxy } from 'unpdf'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { withDefaults } from '../../model/day/parameters'
import { dayOf } from '../../model/project/project'
import { Refusal } from '../../model/refusal'
import { legKey } from '../../model/day/roads'
import { dispatchOf } from '../dispatch'
import { exportPdf } from '../sheets'
import { fullDay } from '../testing/full-day'
import { oneRoute, planned, smallDay } from '../testing/small-day'
import { trackOf } from './track'

async function print(project, options = {}) {
  const { data, warnings } = await exportPdf(project, { fontFolders: [], ...options })
  const pdf = await getDocumentProxy(new Uint8Array(data))
  const pages = (await extractText(pdf)).text.map((text) => text.replace(/\s+/g, ' '))
  return { pdf, pages, text: pages.join(' '), warnings }
}

async function textItems(pdf, number) {
  const { items } = await (await pdf.getPage(number)).getTextContent()
  return items
    .filter(({ str }) => str.trim())
    .map(({ str, width, transform: [, , , , x, y] }) => ({ str, x, y, width }))
}

test('the summary has the totals, each pair, and the unserved with reason and remedy', async () => {
  const [summary] = (await print(smallDay())).pages
  for (const text of [
    'Orders served 4 of 5',
    'Cost 960',
    'All back by 09:14',
    'Total 2 4 1 172.5 18.0 10.0 960',
    "E Foundry x -1.5, y 2 1,500 It is heavier than a truck's capacity",
    'Split the order, or use a larger truck.',
    'Page 1 of 2'
  ])
    expect(summary).toContain(text)
})

test("a pair's rows are what its driver does, in order", async () => {
  const { pages, warnings } = await print(smallDay())
  expect(warnings).toEqual([])
  expect(pages[1]).toContain('Leave 08:00 Back by 09:14 Load 172.5 kg Orders 4 Stops 2 Truck 18 km')
  expect(pages[1]).toContain(
    [
      '08:00 Leave the depot x 0, y 0 172.5',
      '1 08:03 Bakery 12 Mill Road Note: Ring twice A 100.0 72.5',
      '08:08 Florist Same door B 20.0 52.5',
      'A 08:15 Launch to Clinic 4 Hill Lane · Arrives 08:20. Lands at stop 2. Battery: 10 of 29 min. D 2.5 50.0 Launched',
      '2 08:21 Arrive: x 9, y 0',
      '08:25 Recover the drone from flight A. Wait 4 min for it. Recovered',
      '09:00 09:00–10:00 Garage C 50.0 0.0',
      '09:14 Back at the depot 9 km from the last stop. 0.0'
    ].join(' ')
  )
})

test('the driver is told who waits for whom at a landing', async () => {
  const { orders, plans } = smallDay()
  const withDrone = async (drone) => {
    const fields = {
      orders: orders.map((order) => ({ ...order, window: undefined })),
      parameters: withDefaults({ drone })
    }
    return (await print(planned(fields, plans[0].routes))).text
  }
  expect(await withDrone({ speedKmh: 60 })).toContain(
    '08:13 Recover the drone from flight A. Wait 4 min for it.'
  )
  expect(await withDrone({ speedKmh: 150, hover: true })).toContain('It hovers 2 min for you.')
})

test('a drone hovers only until the truck reaches the door, however many orders it has there', async () => {
  const orders = [
    { id: 'A', x: 3, y: 0, kg: 10 },
    { id: 'B', x: 9, y: 0, kg: 10 },
    { id: 'C', x: 9, y: 0, kg: 10 },
    { id: 'D', x: 6, y: 4, kg: 1 }
  ]
  const parameters = withDefaults({ truck: { serviceMin: 5 }, drone: { speedKmh: 150, hover: true } })
  const route = { stops: ['A', 'B', 'C'], flights: [{ launch: 'A', order: 'D', land: 'C' }] }
  // The truck drives for 6 minutes, and the drone flies for 4.
  expect((await print(planned({ orders, parameters }, [route]))).text).toContain('It hovers 2 min for you.')
})

test.each([
  ['A4', 595, 842],
  ['Letter', 612, 792]
])('on %s, headers repeat and long text stays whole, within the margins', async (paper, width, height) => {
  const words = Array.from({ length: 1500 }, (_, i) => `w${i}`)
  const details = [
    { notes: words.join(' ') },
    { name: 'Ж'.repeat(300), id: 'Ш'.repeat(90) },
    ...Array(40).fill({})
  ]
  const { pdf, pages, text } = await print({ ...oneRoute(details), name: 'Long day '.repeat(40) }, { paper })
  const [rows] = text.split('Loading list')
  expect(rows.match(/\bw\d+/g)).toEqual(words)
  expect([rows.match(/Ж/g).length, rows.match(/Ш/g).length]).toEqual([300, 90])
  expect(rows.match(/\bO\d+/g)).toHaveLength(41)
  expect((await pdf.getPage(1)).view.map(Math.round)).toEqual([0, 0, width, height])
  for (const [index, page] of pages.entries()) {
    expect(page).toContain(`Page ${index + 1} of ${pages.length}`)
    if (page.match(/\bw\d|x \d+, y/))
      expect(page).toContain('Stop Time Name, address and notes Order kg Load left Signature')
    const outside = ({ x, y, width: long }) => x < 35 || x + long > width - 35 || y < 35 || y > height - 35
    expect((await textItems(pdf, index + 1)).filter(outside)).toEqual([])
  }
})

test('stops on top of each other all keep a readable number on the map', async () => {
  const huddle = Array.from({ length: 6 }, (_, i) => ({ x: 20 + i / 1000, y: 0 }))
  const { pdf } = await print(oneRoute([{ x: 40, y: 9 }, ...huddle]))
  const items = await textItems(pdf, 2)
  const [top, bottom] = ['Stops', 'Depot'].map((word) => items.find(({ str }) => str === word).y)
  const numbers = items.filter(({ str, y }) => /^\d$/.test(str) && y < top - 25 && y > bottom)
  expect(numbers.map(({ str }) => str).join('')).toBe('1234567')
  for (const [i, a] of numbers.entries())
    for (const b of numbers.slice(0, i)) expect(Math.hypot(a.x - b.x, a.y - b.y)).toBeGreaterThan(14)
})

test('a crowded route gets a close-up before the rows of each stretch', async () => {
  const town = Array.from({ length: 50 }, (_, i) => ({ x: 30 + (i % 10) / 5, y: Math.floor(i / 10) / 5 }))
  const { text } = await print(oneRoute(town))
  const ids = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => `O${first + i}`)
  expect(text.split('Loading list')[0].match(/Stops \d+ to \d+|\bO\d+|\w+ (at )?the depot/g)).toEqual([
    ...['Stops 1 to 25', 'Leave the depot', ...ids(1, 25)],
    ...['Stops 26 to 50', ...ids(26, 50), 'Back at the depot']
  ])
})

test('a close-up ends at a reload, and at a long drive when that makes it larger', async () => {
  const town = (east, count) =>
    Array.from({ length: count }, (_, i) => ({ x: east + (i % 5) / 9, y: Math.floor(i / 5) / 9 }))
  const { orders } = oneRoute([...town(5, 10), ...town(40, 12), ...town(6, 9), ...town(41, 2)])
  const route = { stops: orders.map(({ id }) => id), reloadAfter: ['O22'], flights: [] }
  const { text } = await print(
    planned({ orders, parameters: withDefaults({ truck: { reloadMin: 5 } }) }, [route])
  )
  expect(text.match(/Stops \d+ to \d+|Reload for/g)).toEqual([
    ...['Stops 1 to 10', 'Stops 11 to 22', 'Reload for'],
    ...['Stops 23 to 31', 'Stops 32 to 33']
  ])
})

test('an out-of-date front prints the day that it was made for, and warns every driver', async () => {
  const project = smallDay()
  const { pages, warnings } = await print({ ...project, plannedDay: dayOf(project), orders: [] })
  expect(warnings).toEqual([expect.stringContaining('out of date')])
  for (const page of pages) expect(page).toContain('This plan is out of date')
  expect(pages[1]).toContain('Bakery')
})

test('a day that nothing serves is one page', async () => {
  const { pages } = await print(planned({ orders: [{ id: 'A', x: 0, y: 0, kg: 5000 }] }, []))
  expect(pages).toEqual([expect.stringContaining('Orders served 0 of 1')])
})

describe('a day with every rule', () => {
  test('names vehicles, phones and doubtful places, and loads each trip last stop first', async () => {
    const { pages, text } = await print(fullDay())
    expect(pages[0]).toContain('Only a drone can reach Island (F).')
    expect(pages[0]).toMatch(/3 Fridge 1 1 1 0 80.0 10.0 0.0 750 15.5 t·km 10:30 10:46/)
    for (const words of [
      'Pair 2, Van',
      'Tel. +44 (0)20 7946 0001 · Volume 0.4',
      '08:15 Collect from Florist Same door B +20 72',
      '09:17 Break, 30 min. Until 09:47.',
      'The place may be wrong. Only its street was found.',
      'Loading list for trip 1: 154 kg For the truck, by stop: load the last stop first 2 C Garage 50 kg 1 007 Bakery',
      'within reach C F Island 1 kg B E Farm 1 kg A D Clinic 2 kg 1 pickup will need room: 20 kg.'
    ])
      expect(text).toContain(words)
  })

  test('a loading list keeps long ids whole, with their names, in fewer columns', async () => {
    const orders = [1, 2].map((i) => ({ id: `SO-2027-00000${i}`, name: 'Livraria Cultura', volume: 0.25 }))
    const { text } = await print(oneRoute(orders))
    expect(text.split('Loading list')[1]).toMatch(
      /2 SO-2027-000002 Livraria Cultura .* 1 SO-2027-000001 Livraria/
    )
  })

  test("one pair's sheets have no summary, and nothing of the others", async () => {
    const { pages, warnings } = await print(fullDay(), { pair: 3 })
    expect(pages).toEqual([expect.stringMatching(/^Pair 3, Fridge.*Leave 10:30 Done by 10:46.*Finish/)])
    expect(warnings).toEqual([])
  })
})

describe('scripts', () => {
  test('accented, Greek and Cyrillic text prints with no system font, and markup stays text', async () => {
    const names = [
      'Pão de Açúcar',
      'Łódź Tiệm bánh',
      'Αρτοποιείο Ήλιος',
      'Пекарня «Утро»',
      '=SUM(1,2)',
      '<img src=x>',
      ') Tj (\\'
    ]
    const { text, warnings } = await print(oneRoute(names.map((name) => ({ name: name.normalize('NFD') }))))
    for (const name of names) expect(text).toContain(name)
    expect(warnings).toEqual([])
  })

  test('Hebrew runs from the right', async () => {
    const { pdf } = await print(oneRoute([{ name: 'לחם Bread' }]))
    const items = await textItems(pdf, 2)
    const xOf = (word) => items.find(({ str }) => str.includes(word)).x
    expect(xOf('לחם')).toBeGreaterThan(xOf('Bread'))
  })

  test('a script that no font has is named, with its orders', async () => {
    const { text, warnings } = await print(oneRoute([{ name: '東京 Depot' }, {}, { notes: 'ขนม' }]))
    expect(text).toContain('\ufffd\ufffd Depot')
    expect(warnings).toEqual([expect.stringMatching(/2 orders \(O1, O3\).*Chinese, Thai/)])
  })

  test('an installed font fills in, and a broken one is passed over', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'tandem-fonts-'))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    writeFileSync(join(folder, 'a.ttf'), 'not a font')
    copyFileSync('node_modules/dejavu-fonts-ttf/ttf/DejaVuMathTeXGyre.ttf', join(folder, 'b.ttf'))
    const project = oneRoute([{ name: 'Gothic 𝔄' }])
    expect((await print(project)).warnings).toEqual([expect.stringContaining('U+1D504')])
    const { text, warnings } = await print(project, { fontFolders: [folder] })
    expect(text).toMatch(/Gothic (𝔄|A)/u)
    expect(warnings).toEqual([])
  })
})

describe('on roads', () => {
  const [depot, door] = [
    { lat: 0, lon: 0 },
    { lat: 0.01, lon: 0.01 }
  ]
  const corner = [
    [0, 0],
    [0, 0.01],
    [0.01, 0.01]
  ]
  const roadLegs = {
    [legKey(depot, door)]: { km: 7, hours: 0.5, shape: polyline.encode(corner) },
    [legKey(door, depot)]: { km: 4, hours: 0.25 }
  }
  const roads = { kind: 'file', path: 'town.osm.pbf' }
  const project = planned({ depot, orders: [{ id: 'A', ...door, kg: 1 }], roads, roadLegs }, [
    { stops: ['A'], flights: [] }
  ])

  test('legs follow their saved shapes', () => {
    const dispatch = dispatchOf(project)
    const [out, home] = trackOf(dispatch, dispatch.schedule.routes[0]).legs
    expect(out).toContainEqual({ x: expect.closeTo(1.112, 3), y: 0 })
    expect(home).toHaveLength(2)
  })

  test('each map asks for the streets that it shows, and credits them', async () => {
    const streets = vi.fn(async () => ({
      waters: [[corner]],
      rivers: [],
      streets: [{ kind: 'main', name: 'Quay Side', line: corner.slice(0, 2) }]
    }))
    const close = vi.fn()
    const { pages } = await print(project, { openRoads: async () => ({ streets, close }) })
    for (const page of pages) expect(page).toContain('© OpenStreetMap contributors')
    expect(pages[1]).toContain('Quay Side')
    expect(streets).toHaveBeenCalledTimes(2)
    for (const [{ west, south, east, north }] of streets.mock.calls) {
      expect([(west + east) / 2, (south + north) / 2]).toEqual([expect.closeTo(0.005), expect.closeTo(0.005)])
      expect(Math.max(west, south)).toBeLessThan(0)
    }
    expect(close).toHaveBeenCalledOnce()
  })

  test('the figures are the same when the road file is gone', async () => {
    const { text, warnings } = await print(project, {
      openRoads: () => Promise.reject(new Refusal('It is gone.'))
    })
    expect(text).toContain('Back by 08:45 Load 1 kg Orders 1 Stops 1 Truck 11 km')
    expect(warnings).toEqual([expect.stringMatching(/no streets.*It is gone\./)])
  })

  test('a leg that was not saved is refused, and never estimated', async () => {
    await expect(exportPdf({ ...project, roadLegs: {} })).rejects.toThrow('No road is known')
  })
})
