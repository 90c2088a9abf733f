import fc from 'fast-check'
import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { readOrders } from './read'
import { workbookFile } from './testing/files'

const LANGUAGES = [
  {
    id: 'Order ID',
    name: 'Customer',
    lat: 'Latitude',
    lon: 'Longitude',
    both: 'Coordinates',
    kg: 'Weight',
    drone: 'Drone',
    from: 'From',
    to: 'To',
    window: 'Time window',
    yes: 'Yes',
    no: 'No',
    total: 'Total'
  },
  {
    id: 'Nº Pedido',
    name: 'Cliente',
    lat: 'Lat',
    lon: 'Long',
    both: 'Coordenadas',
    kg: 'Peso',
    drone: 'Pode voar',
    from: 'Início',
    to: 'Fim',
    window: 'Janela',
    yes: 'Sim',
    no: 'Não',
    total: 'Total geral'
  },
  {
    id: 'Referencia',
    name: 'Nombre',
    lat: 'Latitud',
    lon: 'Longitud',
    both: 'Ubicación',
    kg: 'Peso',
    drone: 'Dron',
    from: 'Desde',
    to: 'Hasta',
    window: 'Franja horaria',
    yes: 'Sí',
    no: 'No',
    total: 'Suma'
  },
  {
    id: 'Commande',
    name: 'Nom',
    lat: 'Latitude',
    lon: 'Longitude',
    both: 'Coordonnées',
    kg: 'Poids',
    drone: 'Drone',
    from: 'Début',
    to: 'Fin',
    window: 'Créneau',
    yes: 'Oui',
    no: 'Non',
    total: 'Somme'
  },
  {
    id: 'Auftrag',
    name: 'Kunde',
    lat: 'Breitengrad',
    lon: 'Längengrad',
    both: 'Koordinaten',
    kg: 'Gewicht',
    drone: 'Drohne',
    from: 'Von',
    to: 'Bis',
    window: 'Zeitfenster',
    yes: 'Ja',
    no: 'Nein',
    total: 'Summe'
  }
]
const CITIES = [
  [-30.03, -51.2],
  [40.7, -74],
  [48.85, 2.35],
  [51.5, -0.05],
  [-33.87, 151.2],
  [1.35, 103.8]
]
const NAMES = [
  'Padaria São João',
  'Müller & Söhne',
  'Café "Le Nord"',
  'Nuts, bolts; more',
  'Two\nlines',
  '=SUM(1,2)',
  'A|B',
  'Total',
  '12'
]
const KG_PER = { kg: 1, g: 0.001, t: 1000, lb: 0.45359237 }

const two = (value) => String(value).padStart(2, '0')
const TIMES = [
  (minute) => `${Math.floor(minute / 60)}:${two(minute % 60)}`,
  (minute) => `${two(Math.floor(minute / 60))}h${two(minute % 60)}`,
  (minute) => `${Math.floor(minute / 60) % 12 || 12}:${two(minute % 60)} ${minute < 720 ? 'am' : 'PM'}`
]

const orderArbitrary = fc.record({
  name: fc.constantFrom(...NAMES),
  north: fc.integer({ min: -9000, max: 9000 }),
  east: fc.integer({ min: -9000, max: 9000 }),
  grams: fc.integer({ min: 1, max: 2_000_000 }),
  drone: fc.constantFrom(true, false, undefined),
  opens: fc.option(fc.integer({ min: 360, max: 1000 }), { nil: undefined })
})

const dialectArbitrary = fc.record({
  words: fc.constantFrom(...LANGUAGES),
  container: fc.constantFrom('utf-8', 'utf-8', 'utf-16le', 'utf-16be', 'windows-1252', 'xlsx', 'biff8'),
  separator: fc.constantFrom(',', ';', '\t', '|'),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  locale: fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH'),
  unit: fc.constantFrom(...Object.keys(KG_PER)),
  time: fc.constantFrom(...TIMES),
  order: fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 }),
  ...Object.fromEntries(
    [
      'addBOM',
      'declared',
      'quoted',
      'grouped',
      'unitInCell',
      'dms',
      'onePlace',
      'oneWindow',
      'title',
      'total',
      'blanks',
      'upper'
    ].map((flag) => [flag, fc.boolean()])
  )
})

function dayOf([lat, lon], orders) {
  return orders.map(({ name, north, east, grams, drone, opens }, i) => ({
    id: `00${i + 1}`,
    name,
    lat: lat + north / 1e5 + 3e-6,
    lon: lon + east / 1e5 + 3e-6,
    kg: grams / 1000,
    drone,
    window: opens && { from: opens, to: opens + 125 }
  }))
}

function tableOf(day, dialect) {
  const { words, unit, time, unitInCell, onePlace, oneWindow } = dialect
  const number = (value, digits, useGrouping = false) =>
    value
      .toLocaleString(dialect.locale, {
        minimumFractionDigits: digits,
        maximumFractionDigits: digits,
        useGrouping
      })
      .replaceAll('\u202f', '\u00a0')
  const angle = (degrees, sides) => {
    const seconds = Math.round(Math.abs(degrees) * 360_000) / 100
    const dms = `${Math.floor(seconds / 3600)}°${Math.floor(seconds / 60) % 60}'${number(seconds % 60, 2)}"${sides[Number(degrees < 0)]}`
    return dialect.dms ? dms : number(degrees, 6)
  }
  const weight = (kg) =>
    number(kg / KG_PER[unit], { kg: 4, g: 1, t: 6, lb: 5 }[unit], dialect.grouped) +
    (unitInCell ? ` ${unit}` : '')
  const arrange = (groups) => dialect.order.flatMap((i) => groups[i])
  const header = arrange([
    words.id,
    words.name,
    onePlace ? words.both : [words.lat, words.lon],
    words.kg + (unitInCell ? '' : ` (${unit})`),
    words.drone,
    oneWindow ? words.window : [words.from, words.to]
  ])
  const rows = day.map(({ id, name, lat, lon, kg, drone, window }) => {
    const place = [angle(lat, 'NS'), angle(lon, 'EW')]
    const ends = window ? [time(window.from), time(window.to)] : ['', '']
    const flies = drone === undefined ? '' : words[drone ? 'yes' : 'no']
    return arrange([
      id,
      name,
      onePlace ? place.join(', ') : place,
      weight(kg),
      flies,
      oneWindow ? (window ? ends.join(' - ') : '') : ends
    ])
  })
  const total = arrange([
    words.total,
    '',
    onePlace ? '' : ['', ''],
    weight(day.reduce((sum, { kg }) => sum + kg, 0)),
    '',
    oneWindow ? '' : ['', '']
  ])
  return [
    ...(dialect.title ? [['Deliveries, Tuesday 14 January'], []] : []),
    dialect.upper ? header.map((name) => name.toUpperCase()) : header,
    ...rows.flatMap((row) => (dialect.blanks ? [row, row.map(() => '')] : [row])),
    ...(dialect.total ? [total] : [])
  ]
}

function fileOf(table, { container, separator, lineEnd, quoted, declared, addBOM }) {
  if (!iconv.encodingExists(container)) return workbookFile({ Sheet1: table }, container)
  const cell = (text) =>
    quoted || /["\n]/.test(text) || text.includes(separator) ? `"${text.replaceAll('"', '""')}"` : text
  const lines = [
    ...(declared ? [`sep=${separator}`] : []),
    ...table.map((row) => row.map(cell).join(separator))
  ]
  return iconv.encode(lines.join(lineEnd), container, { addBOM })
}

test('a random day written in a random dialect reads back as it was', () => {
  const orders = fc.array(orderArbitrary, { minLength: 1, maxLength: 8 })
  fc.assert(
    fc.property(fc.constantFrom(...CITIES), orders, dialectArbitrary, (city, orders, dialect) => {
      const day = dayOf(city, orders)
      const reading = readOrders(fileOf(tableOf(day, dialect), dialect), 'day')
      expect(reading.problems).toEqual([])
      expect(reading.orders).toEqual(
        day.map((order) => ({
          ...order,
          lat: expect.closeTo(order.lat, 5),
          lon: expect.closeTo(order.lon, 5),
          kg: expect.closeTo(order.kg, 4)
        }))
      )
    }),
    { seed: 1, numRuns: 200 }
  )
})
