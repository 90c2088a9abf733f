import { describe, expect, test } from 'vitest'
import { kmBetween } from '../../model/day/distance'
import { at, Town } from '../testing/town'

/** Each street is listed with the ways to write its number 12. The `doubtful` addresses mean some other place. */
const CITIES = [
  {
    city: 'Kassel',
    postcode: '34117',
    streets: {
      'Bürgermeister-Brunner-Straße': ['Bgm.-Brunner-Str. 12, D-34117 Kassel'],
      Marktplatz: ['Marktpl. 12, 2. Stock links', 'Tor 2, Marktplatz 12', 'Marktplatz 12, Haus 3'],
      'Am Tor': ['Am Tor 12', 'c/o Meier, Am Tor 12', 'Am Tor 12, z. Hd. Frau Roth']
    },
    doubtful: ['Marktplatz 12, 34225', 'Marktplatz 12, Baunatal, Kassel', 'Marktstraße 12']
  },
  {
    city: 'Lyon',
    postcode: '69002',
    streets: {
      'Boulevard des Belges': ['12, bld des Belges, Bât. B, 3ème étage', '12 bd des Belges esc 2'],
      'Rue du Faubourg Saint-Denis': ['12 r du Fbg St Denis, 69002 LYON CEDEX 02'],
      'Allée des Lilas': ['Résidence Les Pins, 12 all. des Lilas, Lyon']
    },
    doubtful: ['12 allée des Lilas, 69600', '12 rue Saint-Denis', '12 rue des Lilas']
  },
  {
    city: 'Madrid',
    postcode: '28013',
    streets: {
      'Calle Mayor': [
        'C/ Mayor, 12, 2º izq.',
        'CL MAYOR 12, portal 2, bajo',
        'Calle Mayor 12, Sol, 28013 Madrid'
      ],
      'Paseo de la Castellana': ['P.º Castellana, 12, planta 3'],
      'Calle Orense': ['C/Orense, 12'],
      'Plaza de España': ['Pza. España 12, local 3']
    },
    doubtful: [
      'Calle Mayor 12, 28901 Getafe, Madrid',
      'Calle Mayor 12, Getafe (Madrid)',
      'Calle Mayor # 12-14'
    ]
  },
  {
    city: 'Milano',
    postcode: '20121',
    streets: {
      'Via Giuseppe Garibaldi': ['Via Garibaldi, 12, 20121 Milano (MI)', 'Via G. Garibaldi 12'],
      'Via Venti Settembre': ['Via XX Settembre 12'],
      'Piazza del Duomo': ['P.zza Duomo n. 12, scala B, int. 4'],
      'Corso Fratelli Bandiera': ['C.so F.lli Bandiera 12'],
      'Via Carlo Rossi': [],
      'Via Ernesto Rossi': []
    },
    doubtful: ['Via Rossi 12', 'Via Garibaldi 12, Sesto San Giovanni, Milano', 'Corso Garibaldi 12']
  },
  {
    city: 'Amsterdam',
    postcode: '1017 GC',
    streets: {
      Prinsengracht: ['Prinsengr. 12, 1017GC Amsterdam', 'Prinsengracht 12 2 hoog, 1017 GD'],
      'Eerste Jan Steenstraat': ['1e Jan Steenstraat 12'],
      'Tweede Jan Steenstraat': ['2e Jan Steenstr. 12']
    },
    doubtful: ['Prinsengracht 12, 2512 GA', 'Jan Steenstraat 12']
  },
  {
    city: 'Leeds',
    postcode: 'LS6 1AA',
    streets: {
      'High Street': [
        'Flat 2/1, 12 High St, LS6 2BB',
        '12 High Street, Headingley, Leeds, Yorkshire, LS6 9ZZ'
      ],
      'Victoria Grove': ['12 Victoria Gr'],
      'Victoria Park Road': []
    },
    doubtful: ['12 Upper High Street', '12 High St, LS29 9AA', '12 High St, Otley, Leeds', '12 Park Road']
  },
  {
    city: 'Springfield',
    postcode: '62701',
    streets: {
      'North Main Street': ['12 N Main St Ste 200, Springfield, IL 62701-1234', '12 1/2 N. Main St.'],
      'Fort Worth Expressway': ['12 Ft Worth Expy']
    },
    doubtful: ['12 N Main St Springfield FL 32401', '12 N Main St, Springfield, MO 65806']
  }
]

describe.each(CITIES)('addresses in $city', ({ city, postcode, streets, doubtful }) => {
  const town = new Town()
  for (const [y, name] of Object.keys(streets).entries()) {
    town.street(name, [0, y], [1, y])
    for (const number of [1, 2, 12, 14])
      town.house(name, number, [number / 20, y], { 'addr:city': city, 'addr:postcode': postcode })
  }
  const finder = town.finder()
  const spellings = Object.values(streets).flatMap((ways, y) => ways.map((address) => [address, y]))

  test.each(spellings)('%s is found', (address, y) => {
    const { place } = finder.find(address)
    expect(place?.doubt).toBeUndefined()
    expect(kmBetween(place, at(0.6, y))).toBeLessThan(0.015)
  })

  test.each(doubtful)('%s is not taken for sure', (address) => {
    const { place, missing } = finder.find(address)
    expect(missing ?? place.doubt).toBeDefined()
  })
})

test('a postcode that the map lacks tells two streets apart by its district', () => {
  const town = new Town()
  for (const [x, postcode] of [
    [0, 'LS6 1AA'],
    [9, 'LS21 1AA']
  ]) {
    town.street('High Street', [x, 0], [x + 1, 0])
    town.house('High Street', 12, [x, 0], { 'addr:postcode': postcode })
  }
  expect(town.finder().find('12 High St, LS21 3XY').place).toEqual({ ...at(9, 0), located: 'house' })
})
