import { gzipSync } from 'node:zlib'
import { Compression, TileType } from 'pmtiles'
import { message } from './write-pbf'

const HEADER_BYTES = 127

/** A `.pmtiles` file of the whole world in one tile: https://github.com/protomaps/PMTiles/tree/main/spec/v3 */
export function writePmtiles(tile: Uint8Array, type: TileType, metadata: object): Buffer {
  const data = gzipSync(tile)
  const directory = gzipSync(message((pbf) => [1, 0, 1, data.length, 1].forEach((n) => pbf.writeVarint(n))))
  const sections = [directory, gzipSync(JSON.stringify(metadata)), Buffer.alloc(0), data]
  const header = Buffer.alloc(HEADER_BYTES)
  header.write('PMTiles\x03')
  let offset = HEADER_BYTES
  for (const [i, { length }] of sections.entries()) {
    header.writeUInt32LE(offset, 8 + 16 * i)
    header.writeUInt32LE(length, 16 + 16 * i)
    offset += length
  }
  header.set([Compression.Gzip, Compression.Gzip, type], 97)
  for (const [i, degrees] of [-180, -85, 180, 85].entries()) header.writeInt32LE(degrees * 1e7, 102 + 4 * i)
  return Buffer.concat([header, ...sections])
}

/** A vector tile whose one layer has one square over all of it. */
export function filledTile(layerName: string): Uint8Array {
  const square = [9, 0, 0, 26, 8192, 0, 0, 8192, 8191, 0, 15]
  const feature = message((pbf) => {
    pbf.writeVarintField(3, 3)
    pbf.writePackedVarint(4, square)
  })
  const layer = message((pbf) => {
    pbf.writeVarintField(15, 2)
    pbf.writeStringField(1, layerName)
    pbf.writeBytesField(2, feature)
  })
  return message((pbf) => pbf.writeBytesField(3, layer))
}
