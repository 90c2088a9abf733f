import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { kmBetween } from '../../model/day/distance'
import { at, Town } from '../testing/town'

function expectAt({ place }, [x, y], located, doubt?) {
  expect(place?.located).toBe(located)
  expect(kmBetween(place, at(x, y))).toBeLessThan(0.015)
  if (doubt) expect(place.doubt).toMatch(doubt)
  else expect(place.doubt).toBeUndefined()
}

describe('the ways that people write an address', () => {
  const NAMES = [
    'West 41st Avenue',
    'East 41st Avenue',
    'Müllerstraße',
    'Rua General João Telles',
    'Rua 7 de Setembro',
    "Rue de l'Église",
    'Saint John Street',
    'Friedrich-Ebert-Anlage',
    'West Mall',
    'улица Ленина',
    'Kerkstraat'
  ]
  const town = new Town()
  town.node([0, 0], { place: 'city', name: 'Ashby' })
  for (const [y, name] of NAMES.entries()) {
    town.street(name, [0, y], [1, y])
    town.house(name, 12, [0.2, y], { 'addr:postcode': 'V5W 1R7' })
    town.house(name, '12a', [0.3, y])
    town.house(name, 3, [0.05, y])
  }
  const finder = town.finder()

  test.each([
    ['12 W 41ST AV, Ashby, BC V5W 1R7, Canada', 0],
    ['12 41st Ave. West', 0],
    ['12 e 41 ave', 1],
    ['3-12 East 41st Avenue', 1],
    ['#3 - 12 East 41st Avenue', 1],
    ['Flat 3, 12 East 41st Avenue', 1],
    ['12 East 41st Avenue Apt 3 Ashby', 1],
    ['12 East 41st Avenue #3, 3rd floor', 1],
    ['Acme Ltd, 12 East 41st Avenue, Ashby', 1],
    ['Muellerstr. 12', 2],
    ['MULLER STRASSE 12, 3. OG', 2],
    ['Müllerstr.12/3', 2],
    ['Müllerstraße12', 2],
    ['Ashby, Müllerstraße Nr. 12', 2],
    ['R GEN JOAO TELLES 12', 3],
    ['Rua João Telles, nº 12 - 3º andar', 3],
    ['Rua Gal. João Teles, 12, apto 3', 3],
    ['Rua Sete de Setembro 12', 4],
    ['R. 7 de Setembro, 12', 4],
    ['12, rue de l’Eglise', 5],
    ['12 St John St', 6],
    ['Freidrich Ebert Anlage 12', 7],
    ['12 W Mall', 8],
    ['ул. Ленина, д. 12, кв. 3', 9],
    ['Kerkstr 12', 10],
    ['12 Saint John Stret', 6]
  ])('%s', (address, y) => expectAt(finder.find(address), [0.2, y], 'house'))

  test.each(['Müllerstr. 12a', 'Müllerstr. 12 A', '12A Müllerstraße'])('%s has a letter', (address) =>
    expectAt(finder.find(address), [0.3, 2], 'house')
  )

  test.each([
    ['12 41st Avenue', /more than one place, such as \w+ 41st Avenue 12/],
    ['12 West 41st Street', /“West 41st Street” was taken to mean West 41st Avenue/],
    ['Müllerweg 12', /was taken to mean Müllerstraße/],
    ['Millerstraße 12', /was taken to mean Müllerstraße/],
    ['Alte Müllerstraße 12', /“Alte Müllerstraße” was taken to mean/],
    ['12 John Street', /was taken to mean Saint John Street/],
    ['F.-Ebert-Anlage 12', /was taken to mean Friedrich-Ebert-Anlage/],
    ['Müllerstraße 12, Berlin', /does not know “Berlin”/],
    ['Müllerstraße 12, 13353', /does not know “13353”/],
    ['Müllerstraße 12, North Ashby', /does not know “North Ashby”/],
    ['Müllerstraße 12, Ashby, 98660', /does not know “98660”/],
    ['Müllerstraße 12-2555', /may be 12 or 2555/],
    ['Müllerstraße', /No house number/]
  ])('%s is doubtful', (address, doubt) => expect(finder.find(address).place?.doubt).toMatch(doubt))

  test.each(['12 West 42nd Avenue', 'Gartenstraße 12, Ashby', 'Ashby', '12', ''])(
    '“%s” is missing',
    (address) =>
      expect(finder.find(address)).toEqual({ missing: expect.stringMatching(/no street/), candidates: [] })
  )

  test('any text gets a place on the Earth or a reason', () => {
    const word = fc.oneof(
      fc.string(),
      fc.constantFrom(...NAMES, '12', '99999', '0', ',', '&', '#', 'Ashby', 'a')
    )
    fc.assert(
      fc.property(fc.array(word, { maxLength: 8 }), (words) => {
        const { place, missing } = finder.find(words.join(' '))
        return place ? Number.isFinite(place.lat + place.lon) : missing !== undefined
      }),
      { seed: 1, numRuns: 500 }
    )
  })
})

describe('the ways that a map gives a number', () => {
  const town = new Town()
  const street = town.street('Mill Lane', [0, 0], [0.5, 0], [1, 0], [1, 1])
  const corner = town.node([0.09, 0.01])
  town.way([corner, [0.11, 0.01], [0.11, 0.03], [0.09, 0.03], corner], {
    'addr:street': 'Mill Lane',
    'addr:housenumber': '2-6'
  })
  const member = town.node([0.2, 0.02], { 'addr:housenumber': '20' })
  town.data.relations.push({
    tags: { type: 'associatedStreet', name: 'Mill Lane' },
    members: [
      { type: 'way', id: street, role: 'street' },
      { type: 'node', id: member, role: 'house' }
    ]
  })
  town.house('Mill Lane', 160, [1, 0.6])
  town.way([town.house('Mill Lane', 31, [0.3, -0.05]), town.house('Mill Lane', 71, [0.9, -0.05])], {
    'addr:interpolation': 'odd'
  })
  town.node([3, 3], { 'addr:place': 'Oakhill', 'addr:housenumber': '7' })
  town.street('High Street', [0.5, -1], [0.5, 0], [0.5, 1])
  const finder = town.finder()

  test('a building with a range', () => expectAt(finder.find('4 Mill Lane'), [0.1, 0.02], 'house'))
  test('an associatedStreet', () => expectAt(finder.find('20 Mill Lane'), [0.2, 0.02], 'house'))
  test('an interpolation line', () => expectAt(finder.find('51 Mill Lane'), [0.6, -0.05], 'between'))
  test('a hamlet with no streets', () => expectAt(finder.find('Oakhill 7'), [3, 3], 'house'))
  test('between near neighbours', () => expectAt(finder.find('12 Mill Lane'), [0.143, 0.01], 'between'))
  test('between far ones, round the bend', () =>
    expectAt(finder.find('140 Mill Lane'), [1, 0.4], 'between', /between numbers 20 and 160/))
  test('beyond the last number', () =>
    expectAt(finder.find('170 Mill Lane'), [1, 0.7], 'street', /from number 160/))
  test('a street with no numbers', () => expectAt(finder.find('5 High St'), [0.5, 0], 'street', /middle/))
  test.each(['Mill Lane & High St', 'corner High Street and Mill Ln', 'High St / Mill Lane'])(
    '%s',
    (address) => expectAt(finder.find(address), [0.5, 0], 'street')
  )
})

describe('a name that several towns use', () => {
  const town = new Town()
  town.boundary('Ashby', [-1, -1], [1.5, 1])
  town.boundary('Birchington', [1.5, -1], [4, 1])
  town.boundary('Cole', [4, -1], [6, 1])
  town.node([20, 0], { place: 'village', name: 'Dunmore' })
  for (const [x, postcode] of [
    [0, '1111'],
    [2, '2222'],
    [20, '4444']
  ]) {
    town.street('Church Road', [x, 0], [x + 1, 0])
    town.house('Church Road', 5, [x + 0.1, 0], { 'addr:postcode': postcode })
  }
  town.house('Church Road', 9, [0.15, 0])
  const finder = town.finder()

  test.each([
    ['5 Church Rd, Ashby', 0.1],
    ['5 Church Rd Birchington', 2.1],
    ['5 Church Rd, Birchingtn', 2.1],
    ['Church Rd 5, 2222', 2.1],
    ['5 Church Rd, Dunmore', 20.1]
  ])('%s', (address, x) => expectAt(finder.find(address), [x, 0], 'house'))

  test('with no town, all are offered, the nearest to the depot first', () => {
    const match = finder.find('5 Church Rd', at(3, 0))
    expectAt(match, [2.1, 0], 'house', /more than one place/)
    expect(match.candidates.map(({ label }) => label)).toEqual([
      'Church Road 5, Birchington',
      'Church Road 5, Ashby',
      'Church Road 5'
    ])
  })

  test('that only one has the number mapped proves nothing', () =>
    expectAt(finder.find('9 Church Rd'), [0.15, 0], 'house', /more than one place/))

  test('a town that lacks the street is doubted', () =>
    expect(finder.find('5 Church Rd, Cole').place?.doubt).toMatch(/does not seem to lie in Cole/))

  test('a town and a postcode that disagree are doubted', () =>
    expect(finder.find('5 Church Rd, 2222 Ashby').place?.doubt).toMatch(/more than one place/))
})

describe('numbering that is learned from the map', () => {
  function parallelStreets(numberAt) {
    const town = new Town()
    town.node([-1, 0], { place: 'town', name: 'Ashby' })
    for (let row = 1; row <= 30; row++) {
      town.street(`${row}th Avenue`, [3, row / 10], [0, row / 10])
      for (const x of row === 15 ? [] : [0.5, 1, 1.5])
        town.house(`${row}th Avenue`, numberAt(x, row), [x, row / 10])
    }
    return town.finder()
  }

  test('on a grid, parallel streets lend their numbers', () => {
    const finder = parallelStreets((x) => 5000 + 500 * x)
    expectAt(finder.find('5550 15th Ave'), [1.1, 1.5], 'between')
  })

  test('where each street counts by itself, they do not', () => {
    const finder = parallelStreets((x, row) => 5000 + 500 * x + ((row * row * 137) % 900))
    expectAt(finder.find('5550 15th Ave'), [1.5, 1.5], 'street', /middle/)
  })

  test('where numbers are metres, they are counted from the end nearer the centre', () => {
    const town = new Town()
    town.node([-1, 0], { place: 'town', name: 'Ashby' })
    for (let row = 0; row < 7; row++) {
      town.street(`Rua ${row + 30}`, [2, row], [0, row])
      if (row > 0) town.house(`Rua ${row + 30}`, 700, [0.7, row])
    }
    const match = town.finder().find('Rua 30, 400')
    expectAt(match, [0.4, 0], 'street', /metres/)
    expect(kmBetween(match.candidates[1], at(1.6, 0))).toBeLessThan(0.015)
  })
})
