import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { TileType } from 'pmtiles'
import { afterAll, expect, test } from 'vitest'
import { Random } from '../model/random'
import { BasemapFile } from './basemap'
import { filledTile, writePmtiles } from './testing/write-pmtiles'

const folder = mkdtempSync(join(tmpdir(), 'tandem-basemap-'))
afterAll(() => rmSync(folder, { recursive: true }))

const tile = filledTile('water')
const sound = writePmtiles(tile, TileType.Mvt, {
  vector_layers: [{ id: 'roads' }],
  attribution: '<a href="https://example.org">&copy; Mapmakers</a>'
})

function opened(bytes) {
  writeFileSync(join(folder, 'map.pmtiles'), bytes)
  return new BasemapFile(join(folder, 'map.pmtiles'))
}

test('a basemap tells what it holds, and gives its tiles unpacked', async () => {
  const file = opened(sound)
  expect(await file.describe()).toEqual({
    kind: 'vector',
    covered: { west: -180, south: -85, east: 180, north: 85 },
    minZoom: 0,
    maxZoom: 0,
    attribution: '© Mapmakers'
  })
  expect([await file.tile(0, 0, 0), await file.tile(1, 0, 0)]).toEqual([new Uint8Array(tile), undefined])
  expect(await opened(writePmtiles(tile, TileType.Png, {})).describe()).toMatchObject({ kind: 'raster' })
})

test('what cannot be drawn is refused with the cause', async () => {
  const foreign = writePmtiles(tile, TileType.Mvt, { vector_layers: [{ id: 'parcels' }] })
  await expect(opened('id,lat,lon').describe()).rejects.toThrow(
    'The basemap map.pmtiles is not a .pmtiles file.'
  )
  await expect(opened(sound.subarray(0, -3)).describe()).rejects.toThrow(/is cut short/)
  await expect(opened(foreign).describe()).rejects.toThrow(/cannot draw/)
  await expect(new BasemapFile(join(folder, 'gone')).describe()).rejects.toThrow(/is not there/)
})

test('a damaged basemap gives a tile or a refusal', async () => {
  const random = new Random(3)
  const outcomes = new Set()
  for (let round = 0; round < 100; round++) {
    const bytes = Buffer.from(sound)
    bytes[random.below(bytes.length)] = random.below(256)
    const file = opened(bytes)
    outcomes.add(
      await file
        .describe()
        .then(() => file.tile(0, 0, 0))
        .then(
          () => 'read',
          (error) => error.name
        )
    )
  }
  expect(outcomes).toEqual(new Set(['read', 'Refusal']))
})
