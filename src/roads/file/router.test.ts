import { describe, expect, test } from 'vitest'
import { Random } from '../../model/random'
import { CUT_OFF, noRoadNear } from '../causes'
import { Town, at, gridCity } from '../testing/towns'
import { writePbf } from '../testing/write-pbf'
import { lengthKm } from './lines'
import { buildNetwork } from './network'
import { FileRouter } from './router'

const routerOf = (town, dialect?) => new FileRouter(buildNetwork(writePbf(town, dialect)))
const round = (value) => Math.round(value * 1000) / 1000

/** Km there and km back. */
async function kmBetween(town, from, to, dialect?) {
  const { km } = await routerOf(town, dialect).table([at(...from), at(...to)], {})
  return [round(km[1]), round(km[2])]
}

//  d──c
//  │  │
//  a──b
const square = (b?) => new Town({ a: [0, 0], b: [1, 0, b], c: [1, 1], d: [0, 1] })

describe('direction', () => {
  test.each([
    [{}, [0.5, 0.5]],
    [{ oneway: 'yes' }, [0.5, 3.5]],
    [{ oneway: '-1' }, [3.5, 0.5]],
    [{ junction: 'roundabout' }, [0.5, 3.5]],
    [{ junction: 'roundabout', oneway: 'no' }, [0.5, 0.5]],
    [{ junction: 'roundabout', oneway: 'alternating' }, [0.5, 3.5]],
    [{ oneway: 'alternating' }, [0.5, 0.5]],
    [{ 'access:backward': 'no' }, [0.5, 3.5]],
    [{ 'motor_vehicle:forward': 'no' }, [3.5, 0.5]],
    [{ access: 'no', 'goods:forward': 'yes' }, [0.5, 3.5]],
    [{ 'vehicle:forward': 'no', motorcar: 'yes' }, [0.5, 0.5]],
    [{ 'maxheight:backward': '2' }, [0.5, 3.5]],
    [{ oneway: 'yes', 'oneway:motor_vehicle': 'no' }, [0.5, 0.5]],
    [{ oneway: 'yes', 'oneway:bicycle': 'no' }, [0.5, 3.5]]
  ])('two places on a street tagged %o', async (tags, km) => {
    expect(
      await kmBetween(square().streets('ab', tags).streets('bcda'), [0.25, 0.01], [0.75, -0.02])
    ).toEqual(km)
  })

  test('a place at a junction is left and reached by any of its streets', async () => {
    const town = square().streets('ab bc cd da', { oneway: 'yes' }).streets('ac', { oneway: 'yes' })
    expect(await kmBetween(town, [0, 0], [1, 1])).toEqual([1.414, 2])
  })

  test('a ring that meets no other street', async () => {
    const town = square().streets('abcda', { junction: 'roundabout' })
    expect(await kmBetween(town, [0.5, 0], [1, 0.5])).toEqual([1, 3])
  })

  test.each([
    { raw: true },
    { plain: true },
    { perBlock: 1 },
    { locationsOnWays: true },
    { locationsOnWays: true, features: ['LocationsOnWays'] }
  ])('a file written as %o', async (dialect) => {
    const town = square({ barrier: 'bollard' }).streets('abc cda')
    expect(await kmBetween(town, [0.5, 0], [1, 0.5], dialect)).toEqual([3, 3])
  })
})

describe('access', () => {
  const [through, around] = [
    [1, 1],
    [3, 3]
  ]

  test.each([
    [{ highway: 'footway' }, around],
    [{ highway: 'footway', access: 'yes' }, around],
    [{ highway: 'cycleway', motor_vehicle: 'yes' }, through],
    [{ highway: 'construction' }, around],
    [{ highway: 'track' }, around],
    [{ highway: 'track', motor_vehicle: 'yes' }, through],
    [{ access: 'private' }, around],
    [{ access: 'no', goods: 'yes' }, through],
    [{ access: 'yes', motor_vehicle: 'agricultural;forestry' }, around],
    [{ access: 'destination' }, around],
    [{ hgv: 'no' }, around],
    [{ maxweight: '2' }, around],
    [{ maxweight: '7.5' }, through],
    [{ maxheight: `6'6"` }, around],
    [{ maxheight: 'default' }, through],
    [{ maxwidth: '1,8' }, around],
    [{ maxheight: '4', 'maxheight:physical': '2.2' }, around],
    [{ 'maxwidth:physical': '2' }, around],
    [{ width: '180 cm' }, around],
    [{ est_width: '1.5' }, around],
    [{ width: '3' }, through],
    [{ maxlength: '5' }, around],
    [{ maxweightrating: '2800 kg' }, around],
    [{ 'maxweightrating:hgv': '2' }, through],
    [{ access: 'taxi' }, around],
    [{ motor_vehicle: 'restricted' }, around],
    [{ 'access:forward': 'destination' }, [3, 1]],
    [{ construction: 'yes' }, around],
    [{ construction: 'minor' }, through],
    [{ impassable: 'yes' }, around],
    [{ 'hov:lanes': 'designated|designated' }, around],
    [{ 'hov:lanes': 'designated|yes' }, through],
    [{ 'hov:lanes:forward': 'designated' }, [3, 1]],
    [{ hov: 'designated' }, around],
    [{ hov: 'designated', 'hov:lanes': 'designated|' }, through],
    [{ oneway: 'reversible' }, around]
  ])('a short cut tagged %o', async (tags, km) => {
    expect(await kmBetween(square().streets('ab', tags).streets('bcda'), [0, 0], [1, 0])).toEqual(km)
  })

  test('a street for local traffic serves its own places, with no time added', async () => {
    const town = square().streets('ab', { access: 'destination' }).streets('bcda')
    const { km, hours } = await routerOf(town).table([at(0, 0.5), at(0.25, 0)], {})
    expect(round(km[1])).toBe(0.75)
    expect(hours[1]).toBeCloseTo(0.75 / 25 + 6 / 3600, 5)
  })

  test.each([
    [{ barrier: 'bollard' }, around],
    [{ barrier: 'bollard', motor_vehicle: 'yes' }, through],
    [{ access: 'no' }, around],
    [{ access: 'no', motor_vehicle: 'yes' }, through],
    [{ maxheight: '2' }, around],
    [{ highway: 'crossing' }, through],
    [{ barrier: 'bollard', bollard: 'rising' }, through],
    [{ barrier: 'bollard', bollard: 'rising', motor_vehicle: 'no' }, around],
    [{ barrier: 'lift_gate' }, through],
    [{ barrier: 'gate', access: 'private' }, around],
    [{ barrier: 'kissing_gate' }, around],
    [{ barrier: 'height_restrictor', maxheight: '2' }, around]
  ])('a node tagged %o', async (tags, km) => {
    expect(await kmBetween(square(tags).streets('abc cda'), [0.5, 0], [1, 0.5])).toEqual(km)
  })
})

describe('speed', () => {
  test.each([
    [{}, 25],
    [{ maxspeed: '20' }, 16],
    [{ maxspeed: '100' }, 32],
    [{ highway: 'primary', maxspeed: '50 mph' }, 64.374],
    [{ highway: 'primary', maxspeed: 'DE:urban' }, 40],
    [{ highway: 'primary', maxspeed: 'signals' }, 50],
    [{ highway: 'primary', maxspeed: '80', 'maxspeed:forward': '30' }, 24],
    [{ highway: 'primary', surface: 'gravel' }, 25]
  ])('on a street tagged %o', async (tags, kmh) => {
    const { km, hours } = await routerOf(square().streets('ab', tags)).table([at(0, 0), at(1, 0)], {})
    expect(km[1] / hours[1]).toBeCloseTo(kmh, 2)
  })

  test('the quicker road is taken, though it is longer', async () => {
    const town = square().streets('ab', { highway: 'living_street' }).streets('bcda', { highway: 'trunk' })
    expect(await kmBetween(town, [0, 0], [1, 0])).toEqual([3, 3])
  })
})

describe('turn restrictions', () => {
  //     e──f
  //     │  │
  //  a──b──c──d
  //     │
  //     g
  const town = () =>
    new Town({ a: [0, 0], b: [1, 0], c: [2, 0], d: [3, 0], e: [1, 1], f: [2, 1], g: [1, -2] }).streets(
      'ab bc cd be ef fc bg'
    )
  const km = async (restricted, from, to) => (await kmBetween(restricted, from, to))[0]

  test.each([
    ['ab b be', { restriction: 'no_left_turn' }, 3.25],
    ['ab b bc', { restriction: 'only_straight_on' }, 3.25],
    ['ab b be', { 'restriction:motorcar': 'no_left_turn' }, 3.25],
    ['ab b be', { 'restriction:bus': 'no_left_turn' }, 1.75],
    ['ab b be', { restriction: 'no_left_turn', except: 'psv;goods' }, 1.75],
    ['ab b bg', { restriction: 'no_right_turn' }, 1.75],
    ['ab c be', { restriction: 'no_left_turn' }, 1.75],
    ['ab b zz', { restriction: 'only_left_turn' }, 1.75]
  ])('%s tagged %o', async (members, tags, there) => {
    expect(await kmBetween(town().restrict(members, tags), [0.5, 0], [1.25, 1])).toEqual([there, 1.75])
  })

  test('an "only" with two ways to go allows both, and no other', async () => {
    const restricted = town().restrict('ab b be', { restriction: 'only_left_turn' })
    restricted.relations[0].members.push(town().restrict('ab b bc', {}).relations[0].members[2])
    expect(await km(restricted, [0.5, 0], [1, 0.5])).toBe(1)
    expect(await km(restricted, [0.5, 0], [1.5, 0])).toBe(1)
    expect(await km(restricted, [0.5, 0], [1, -0.5])).toBe(3)
  })

  test('they hold in a file that has its ways twice', async () => {
    const restricted = town().restrict('ab b be', { restriction: 'no_left_turn' })
    restricted.ways.push(...restricted.ways)
    expect(await km(restricted, [0.5, 0], [1.25, 1])).toBe(3.25)
  })

  test('one by way of a street binds only those who come from its start', async () => {
    const restricted = town().restrict('ab bc fc', { restriction: 'no_left_turn' })
    expect(await km(restricted, [0.5, 0], [2, 0.25])).toBe(3.25)
    expect(await km(restricted, [1, -0.5], [2, 0.25])).toBe(1.75)
    expect(await km(restricted, [0.5, 0], [2.5, 0])).toBe(2)
    expect(await km(restricted, [0.5, 0], [1.5, 0])).toBe(1)
  })

  test('an "only" by way of a street binds from its start to its end', async () => {
    const restricted = town().restrict('ab bc fc', { restriction: 'only_left_turn' })
    expect(await km(restricted, [0.5, 0], [1, 0.5])).toBe(4)
    expect(await km(restricted, [0.5, 0], [2.5, 0])).toBe(6)
  })

  test('overlapping ones all hold', async () => {
    const restricted = town()
      .restrict('ab be ef fc', { restriction: 'no_right_turn' })
      .restrict('ab bc fc', { restriction: 'no_left_turn' })
      .restrict('bc cd cd', { restriction: 'no_u_turn' })
      .restrict('ef f ef', { restriction: 'no_u_turn' })
      .restrict('be e be', { restriction: 'no_u_turn' })
      .restrict('bc c bc', { restriction: 'no_u_turn' })
    // To the end of bg and back, which is the first place left to turn round.
    expect(await km(restricted, [0.5, 0], [2, 0.25])).toBe(5.75)
  })
})

describe('places off the roads', () => {
  const town = () =>
    new Town({ a: [0, 0], b: [3, 0], c: [0, 0.3], d: [1, 0.3], e: [0, 2], f: [1, 2], g: [3, -2] })
      .streets('ab cd ef')
      .streets('bg', { oneway: 'yes' })

  test('are named with their cause, and the rest is measured', async () => {
    const places = [at(0, 0), at(0.5, 2), at(9, 9), at(3, -1.5), at(2, 0.49), at(2, 0.51), at(0.5, 0.3)]
    const { km, offRoad } = await routerOf(town()).table(places, {})
    expect(offRoad).toEqual([
      { node: 1, cause: CUT_OFF },
      { node: 2, cause: noRoadNear() },
      { node: 3, cause: CUT_OFF },
      { node: 5, cause: noRoadNear() }
    ])
    expect([km[4], km[6]].map(round)).toEqual([2, 0.5])
  })

  test('a depot among them is refused', async () => {
    await expect(routerOf(town()).table([at(9, 9)], {})).rejects.toThrow(/depot .* off the roads. No road/)
    await expect(routerOf(town()).table([at(0, 2)], {})).rejects.toThrow(/depot .* cut off/)
  })

  test('a large island serves a depot of its own', async () => {
    const islands = new Town({ a: [0, 0], b: [90, 0], c: [0, 5], d: [60, 5] }).streets('ab cd')
    const { km, offRoad } = await routerOf(islands).table([at(0, 5), at(2, 5), at(2, 0)], {})
    expect([round(km[1]), offRoad]).toEqual([2, [{ node: 2, cause: CUT_OFF }]])
  })

  test('a car ferry joins an island', async () => {
    const joined = town().lines('ae', { route: 'ferry', motor_vehicle: 'yes' })
    expect(await kmBetween(joined, [0.5, 0], [0.5, 2])).toEqual([3, 3])
  })

  test.each([{ tunnel: 'yes' }, { highway: 'motorway' }])('no truck stops on %o', async (tags) => {
    const hill = new Town({ a: [0, 0], b: [1, 0], c: [1, 0.3], d: [0, 0.3] })
      .streets('ab', tags)
      .streets('bcda')
    expect((await kmBetween(hill, [0, 0], [0.5, 0]))[0]).toBe(0.8)
  })

  test.each([{}, { locationsOnWays: true }])('a way is cut where a file %o lacks a node', async (dialect) => {
    expect(await kmBetween(square().streets('azb bcda'), [0, 0], [1, 0], dialect)).toEqual([3, 3])
  })
})

test('in a city every path is as long as its cell, whatever else is asked', async () => {
  const random = new Random(7)
  const router = routerOf(gridCity(15))
  const places = Array.from({ length: 20 }, () => at(1.4 * random.next(), 1.4 * random.next()))
  const { km, offRoad } = await router.table(places, {})
  const paths = await router.paths(
    places[0],
    places.flatMap((from) => places.map((to) => [from, to])),
    {}
  )
  expect(offRoad).toEqual([])
  for (const [cell, path] of paths.entries()) expect(lengthKm(path)).toBeCloseTo(km[cell], 3)
  expect(km.some((cell, i) => Math.abs(cell - km[(i % 20) * 20 + Math.floor(i / 20)]) > 0.1)).toBe(true)
  expect((await router.table([places[3], places[8]], {})).km[1]).toBe(km[3 * 20 + 8])
})
