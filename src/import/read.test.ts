import iconv from 'iconv-lite'
import { describe, expect, test } from 'vitest'
import { LIMITS } from '../model/limits'
import { readOrders } from './read'
import { textFile } from './testing/files'

const P = '-21.7511,-43.3602'
const Q = '-21.7702,-43.3411'
const HERE = { lat: -21.7511, lon: -43.3602 }

const read = (lines, options) => readOrders(textFile(...lines), 'f.csv', options)
const kgs = (lines, options) => read(lines, options).orders.map(({ kg }) => kg)
const problems = (lines) =>
  read(lines).problems.map(({ row, severity, message }) => `${row} ${severity} ${message}`)
const like = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern))

describe('columns', () => {
  test.each([
    'Order No.,Customer,Address,Lat,Lng,Weight,Drone OK?,Window start,Window end,Service time,Comments',
    'Nº do Pedido,Cliente,Endereço,Latitude,Longitude,Peso (kg),Pode voar,Janela início,Janela fim,Tempo de atendimento,Observações',
    'Pedido,Nombre,Dirección,Latitud,Longitud,Peso,Dron,Desde,Hasta,Tiempo de servicio,Notas',
    'N° de commande,Nom du client,Adresse,Latitude,Longitude,Poids,Drone,Heure de début,Heure de fin,Durée,Remarques',
    'Auftragsnummer,Kunde,Lieferadresse,Breite,Länge,Gewicht,Drohne,Von,Bis,Servicezeit,Bemerkung',
    'orderId,customerName,streetAddress,destLat,destLon,weightKg,canFly,twStart,twEnd,serviceMin,driverNotes'
  ])('%s', (header) => {
    expect(read([header, `007,Bakery,Mill Road,${P},3.2,no,9:00,1pm,5,Ring`])).toEqual({
      depot: null,
      problems: [],
      orders: [
        {
          id: '007',
          name: 'Bakery',
          address: 'Mill Road',
          ...HERE,
          kg: 3.2,
          drone: false,
          window: { from: 540, to: 780 },
          serviceMin: 5,
          notes: 'Ring'
        }
      ]
    })
  })

  test.each([
    ['lat,lon,unit weight,qty,total weight', `${P},2,3,6`, 6],
    ['lat,lon,volumetric weight,weight,max weight', `${P},9,6,99`, 6],
    ['lat,lon,weight kg,weight lb', `${P},6,13.23`, 6],
    ['lat,lon,qty,weight', `${P},3,6`, 6],
    ['lat,lon,demand', `${P},6`, 6],
    ['lat,lon,parcel', `${P},6 kg`, 6],
    ['lat,lon,weight,weight unit', `${P},6000,g`, 6],
    ['lat,lon,G.W. (kg)', `${P},6`, 6],
    ['lat,lon,Gewicht in Gramm', `${P},6000`, 6],
    ['lat,lon,Peso (toneladas)', `${P},0.006`, 6],
    ['lat,lon,weight (lb)', `${P},6000 g`, 6],
    ['pickup_lat,pickup_lon,drop_lat,drop_lon,kg', `${Q},${P},6`, 6],
    ['Breite (cm),Länge (cm),Breitengrad,Längengrad,kg', `30,40,${P},6`, 6],
    ['lat,long,long description,kg', `${P},big box,6`, 6],
    ['x,y,lat,lon,kg', `1,2,${P},6`, 6],
    ['where,kg', `"${P}",6`, 6],
    ['lon/lat,kg', '"-43.3602, -21.7511",6', 6],
    ['geometry,kg', 'POINT (-43.3602 -21.7511),6', 6],
    ['a,b,peso', '43.3602 O,21.7511 S,6', 6]
  ])('%s is read without a question', (header, row, kg) => {
    expect(read([header, row])).toMatchObject({ orders: [{ ...HERE, kg }], problems: [] })
  })

  test.each([
    ['delivery no', '123-456'],
    ['amount due', '45'],
    ['limite', '500'],
    ['service fee', '12'],
    ['vehicle', '1'],
    ['order time', '2024-01-14 09:00'],
    ['lead time', '2-3'],
    ['depot', '1'],
    ['unit', 'g']
  ])('"%s" sets no rule of the day', (header, cell) => {
    const { depot, orders } = read([`lat,lon,kg,${header}`, `${P},2,${cell}`, `${P},2,${cell}`])
    expect([depot, ...orders.map(({ id, ...rest }) => rest)]).toEqual([
      null,
      { ...HERE, kg: 2 },
      { ...HERE, kg: 2 }
    ])
  })

  test('a header on two lines is one header', () => {
    const lines = ['Id,Place,,Weight,Window,', ',Lat,Lon,lb,From,To', `A1,${P},10,9:00,10:00`]
    expect(read(lines)).toMatchObject({
      orders: [{ id: 'A1', ...HERE, kg: 4.5359237, window: { from: 540, to: 600 } }],
      problems: []
    })
    expect(kgs(['lat,lon,weight', 'deg,deg,g', `${P},500`])).toEqual([0.5])
    expect(kgs(['All weights in grams', 'lat,lon,weight', `${P},500`])).toEqual([0.5])
  })

  test('the depot tells latitude from longitude in a file with no header', () => {
    const { orders } = read(['A1,Bakery,-43.3602,-21.7511,3.2'], {
      depot: [-21.7, -43.3],
      columns: { kg: '5' }
    })
    expect(orders).toEqual([{ id: 'A1', name: 'Bakery', ...HERE, kg: 3.2 }])
  })

  test('a column that is named wrongly or twice is refused', () => {
    expect(() => read(['lat,lon,kg', `${P},1`], { columns: { kg: 'mass' } })).toThrow(
      'no column "mass". Its columns are "lat", "lon", "kg"'
    )
    expect(() => read(['lat,lon,kg,kg', `${P},1,2`], { columns: { kg: 'kg' } })).toThrow('Columns 3 and 4')
  })
})

describe('an ambiguous file is refused with the flags that settle it', () => {
  /** Reads the file as the refusal's first answer says. */
  function answered(lines, flags) {
    expect(() => read(lines)).toThrow(`Give one of:\n  ${flags}  (`)
    const given = (flag) =>
      Object.fromEntries(
        [...flags.matchAll(new RegExp(`--${flag} "?(\\w+)=([^"-]*[^" -])`, 'g'))].map((match) =>
          match.slice(1)
        )
      )
    return read(lines, { columns: given('column'), units: given('unit') }).orders[0]
  }

  test.each([
    [['lat,lon,gross weight,net weight', `${P},3,2`], '--column "kg=gross weight"', { kg: 3 }],
    [['lat,lon,kg,kg', `${P},3,2`], '--column kg=3', { kg: 3 }],
    [['lat,lon,Carga', `${P},9001`], '--column kg=Carga', { kg: 9001 }],
    [['lat,lon,price', `${P},9.5`], '--column kg=price', { kg: 9.5 }],
    [['lat,lon,weight per item,qty', `${P},2,3`], '--column quantity=qty', { kg: 6 }],
    [['lat,lon,weight (dag)', `${P},2`], '--unit weight=kg', { kg: 2 }],
    [['lat,lon,weight', `${P},2`, `${Q},500 g`], '--unit weight=kg', { kg: 2 }],
    [['lat,lon,kg', `${P},1.250`, `${P},"1,250"`], '--unit decimal=point', { kg: 1.25 }],
    [['lat;lon;kg', '-21.7511;-43.3602;1.250'], '--unit decimal=point', { kg: 1.25 }],
    [
      ['lat;lon;kg', '-21,7;-43,3;1.250', '-21,7;-43,3;2,5', '-21,7;-43,3;2.5'],
      '--unit decimal=point',
      { kg: 1.25 }
    ],
    [['x,y,kg', '-43.3602,-21.7511,1', '-43.3411,-21.7702,1'], '--column lat=y --column lon=x', HERE],
    [['x,y,kg', '669512,7593811,1'], '--unit xy=m', { x: 669.512, y: 7593.811 }],
    [
      ['lat,lon,kg', '7593811,669512,1'],
      '--column x=lon --column y=lat --unit xy=m',
      { x: 669.512, y: 7593.811 }
    ],
    [['lat,lon,kg', '-122.4194,37.7749,1'], '--column lat=lon --column lon=lat', { lat: 37.7749 }],
    [['lat,lon,kg', '-74.0061,40.7128,1'], '--column lat=lon --column lon=lat', { lat: 40.7128 }],
    [['a,b,kg', `${P},1`], '--column lat=a --column lon=b', HERE],
    [['lat,lon,kg,from,to', `${P},1,800,1700`], '--unit time=clock', { window: { from: 480, to: 1020 } }],
    [['lat,lon,kg,service time', `${P},1,300`], '--unit service=s', { serviceMin: 5 }],
    [['lat,lon,kg', '52.52 N,13.4 O,1'], '--unit o=west', { lon: -13.4 }]
  ])('%j', (lines, flags, order) => expect(answered(lines, flags)).toMatchObject(order))
})

describe('values', () => {
  test('a column settles its own 1.234, and else the file does', () => {
    expect(kgs(['lat,lon,kg', `${P},"1,234"`, `${Q},3.5`])).toEqual([1234, 3.5])
    expect(kgs(['lat,lon,kg', `${P},"1,234"`, `${Q},"3,5"`])).toEqual([1.234, 3.5])
    expect(kgs(['lat,lon,kg', `${P},1.234`])).toEqual([1.234])
    expect(kgs(['lat;lon;kg', '-21,751;-43,360;1,234'])).toEqual([1.234])
    const thousands = ['lat;lon;kg', '-21,751;-43,360;1.234']
    expect([kgs(thousands), problems(thousands)]).toEqual([[1234], like(/^1 warning .* read as 1234/)])
  })

  test.each([
    ['480,900', 480, 900],
    ['9,17', 540, 1020],
    ['9.5,17.25', 570, 1035],
    ['9.30,17.15', 570, 1035],
    ['0930,1700', 570, 1020],
    ['0.375,0.708333', 540, 1020],
    ['45305.375,45305.5', 540, 720],
    ['28800,61200', 480, 1020],
    ['22:00,2:00', 1320, 1560],
    [',12:00', 0, 720],
    ['14:00,', 840, 1440],
    ['0,1236', 0, 1236]
  ])('the window %s', (cells, from, to) => {
    expect(read(['lat,lon,kg,from,to', `${P},1,${cells}`])).toMatchObject({
      orders: [{ window: { from, to } }],
      problems: []
    })
  })

  test.each([
    [
      'drone',
      ['Sim', 'NÃO', 'oui', 'nein', 'sí', 'T', 'F', '0', ''],
      [true, false, true, false, true, true, false, false, undefined]
    ],
    ['drone (yes/no)', ['yes', 'no'], [true, false]],
    ['no drone', ['yes', 'no'], [false, true]],
    ['drone', ['x', ''], [true, false]],
    ['ServiceBy', ['T', 'T'], [false, false]]
  ])('%s: %j', (header, cells, flies) => {
    expect(
      read([`lat,lon,kg,${header}`, ...cells.map((cell) => `${P},1,${cell}`)]).orders.map(
        ({ drone }) => drone
      )
    ).toEqual(flies)
  })

  test.each([
    ['windows-1252', 'Padaria São João, Müller'],
    ['macintosh', 'Farmácia São João'],
    ['cp850', 'Farmácia São João'],
    ['windows-1250', 'Piekarnia Łódź Żółć'],
    ['windows-1251', 'Пекарня на главной улице города'],
    ['utf-16be', 'Φούρνος']
  ])('%s with no mark', (encoding, name) => {
    const bytes = iconv.encode(`name;lat;lon;kg\r\n${name};-21,7;-43,3;1\r\n`, encoding, { addBOM: false })
    expect(readOrders(bytes, 'f.csv').orders[0].name).toBe(name)
  })
})

test('a line added in another encoding spoils neither itself nor the rest', () => {
  const bytes = Buffer.concat([
    textFile('name,lat,lon,kg', `São João União,${P},1`, ''),
    Buffer.from(`Café,${P},1`, 'latin1')
  ])
  expect(readOrders(bytes, 'f.csv').orders.map(({ name }) => name)).toEqual(['São João União', 'Café'])
})

describe('rows', () => {
  test('a row is numbered by the line that it starts on', () => {
    const lines = [
      'sep=,',
      'Tuesday',
      '',
      'id,name,lat,lon,kg',
      'A1,"Two',
      `lines",${P},1`,
      '',
      `A2,"Big" Bakery,${Q},heavy`,
      `A3, "Nuts, 6"" bolts" ,${Q},2`
    ]
    expect(problems(lines)).toEqual(['8 error The weight "heavy" is not a number.'])
    expect(read(lines).orders.map(({ name }) => name)).toEqual(['Two\nlines', 'Nuts, 6" bolts'])
  })

  test('totals, comments and repeated headers are passed over, and customers called Total are not', () => {
    const header = 'id,name,lat,lon,kg'
    const lines = [
      header,
      `A1,Total,${P},1`,
      `A2,,${Q},2`,
      'Route 1 total,,,,3',
      '# second van',
      header,
      `A3,,${P},4`,
      'A4,Total,,,5',
      ',,,,12'
    ]
    expect([kgs(lines), problems(lines)]).toEqual([[1, 2, 4], ['8 error It has no coordinates.']])
  })

  test.each([
    [`A2,${Q},`, /error It has no weight/],
    [`A2,${Q},-1`, /error .* negative/],
    [`A2,${Q},3,2`, /error It has 5 values where the header has 4/],
    [`A2,${Q},2 x 3 kg`, /error .* not a number/],
    [`A2,${Q},03.Feb`, /error .* is a date/],
    [`A2,${Q},0`, /warning Its weight is 0/],
    ['A2,-21.7,,1', /error It has only one/],
    ['A2,-217702,-43.3411,1', /error Its latitude .* beyond 90/],
    ['A2,21.7702,-43.3411,1', /warning .* minus sign/],
    ['A2,48.85,2.35,1', /warning It is 9,\d+ km from the other orders\./],
    [`A1,${Q},1`, /warning .* also in row 2, at another place. It is kept as "A1-3"/],
    [`1.23E+11,${Q},1`, /warning .* rounded/],
    [`,${Q},1`, /warning It has no id/],
    [`Average,${Q},3`, /warning It looks like a total/],
    ['A2', /error It has no coordinates/],
    ['Printed on Tuesday', /warning .* read as a note/]
  ])('%s', (row, message) => {
    expect(problems(['id,lat,lon,kg', `A1,${P},1`, row, `A1-2,${P},7`])).toEqual(
      like(new RegExp(`^3 ${message.source}`))
    )
  })

  test('a decimal comma that pushes an empty cell off the end is an error', () => {
    expect(problems(['lat,lon,kg,notes', `${P},4,`, `${P},3,2,`])).toEqual(like(/^3 error It has 5 values/))
  })

  test('times that are not read are pointed out', () => {
    expect(problems(['lat,lon,kg,eta', `${P},4,09:00`])).toEqual(like(/^1 warning The times in "eta"/))
  })

  test('a stray quote cannot swallow orders unnoticed', () => {
    expect(problems(['id,name,lat,lon,kg', `A1,"Bakery,${P},1`, `A2,Pipes 6",${Q},2`])).toEqual(
      like(/^2 error A quote opens/)
    )
  })

  test('a second table is not read by the columns of the first', () => {
    expect(problems(['lat,lon,kg', `${P},1`, 'lon,lat,kg', '-43.3,-21.7,1'])).toEqual(
      like(/^4 error .* second table/)
    )
  })

  test('a start and an end depot are one depot only at one place', () => {
    const lines = (end) => ['id,lat,lon,kg,type', `S,${P},,start`, `Warehouse,${Q},5,`, `E,${end},,end`]
    expect(read(lines(P))).toMatchObject({ depot: HERE, orders: [{ id: 'Warehouse' }], problems: [] })
    expect(problems(lines(Q))).toEqual(like(/^4 error It is a second depot/))
  })

  test.each([
    [['id name lat lon kg', 'A1 Bakery -21.7511 -43.3602 1']],
    [['id   name        lat       lon       kg', 'A1   Old Bakery  -21,7511  -43,3602  1']],
    [['id\t\tlat\t\tlon\t\tkg', 'A1\t\t-21.7511\t-43.3602\t1']],
    [['| id | lat | lon | kg |', '|---|---|---|---|', '| A1 | -21.7511 | -43.3602 | 1 |']],
    [['```csv', 'id,lat,lon,kg', 'A1,(21.7511),43.3602-,1', '```']],
    [['id,lat,lon,kg,service', ',-,-,-,min', `A1,${P},1,5`]],
    [['Order no.  lat  lon  kg  ready time', 'A1  -21.7511  -43.3602  1  9:00']],
    [['"id,lat,lon,kg"', `"A1,${P},1"`]],
    [['id,lat,lon,kg\r="A1",-21.7511,-43.3602,1\r\x1a']]
  ])('the layout %j', (lines) =>
    expect(read(lines)).toMatchObject({ orders: [{ id: 'A1', ...HERE, kg: 1 }], problems: [] })
  )
})

describe('what is not a day of orders', () => {
  test('a line of 300 cells', () => expect(() => read(['a,'.repeat(300)])).toThrow('256 columns'))

  test.each([
    ['', /empty/],
    ['id,lat,lon,kg', /no orders/],
    ['%PDF-1.7', /a PDF/],
    ['<!DOCTYPE html><p>Sign in</p>', /web page/],
    ['{"plans": []}', /JSON/],
    ['PK\x03\x04 and no more', /damaged/],
    ['\x01\x02\x03\x04\x05\x06', /binary/],
    [`id,lat,lon\nA1,${P}`, /no weights/],
    ['address,lat,lon,kg\nMill Road,,,1', /no coordinates/]
  ])('%j', (text, cause) => expect(() => read([text])).toThrow(new RegExp(`^f.csv: .*${cause.source}`)))

  test('the limits hold', () => {
    const day = (count) => ['x,y,kg', Array(count).fill('1,2,3').join('\n')]
    expect(read(day(LIMITS.orders)).orders).toHaveLength(LIMITS.orders)
    expect(() => read(day(LIMITS.orders + 1))).toThrow('limit of 10,000 orders')
    expect(() => read(day(100 * LIMITS.orders))).toThrow('limit of 10,000 orders')
    expect(() => readOrders(new Uint8Array(LIMITS.ordersFileBytes + 1), 'f.csv')).toThrow('limit of 20 MB')
  })
})
