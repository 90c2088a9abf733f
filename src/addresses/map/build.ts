import { cached } from '../../roads/file/cache'
import { fromRoadFile } from '../../roads/file/network'
import { readFeatures, type Features } from './features'
import type { Gazetteer } from './gazetteer'
import { localitiesOf } from './localities'
import { numberingOf } from './numbering'
import { streetsOf } from './streets'

/** Raise it with any change to what a file turns into, which includes the spellings in `text`. */
const VERSION = 3

export function loadGazetteer(
  path: string,
  cacheFolder: string,
  onShare: (share: number) => void
): Promise<Gazetteer> {
  return fromRoadFile(path, (file) =>
    cached(cacheFolder, VERSION, file, () => gazetteerOf(readFeatures(file, onShare)))
  )
}

export function gazetteerOf(features: Features): Gazetteer {
  const streets = streetsOf(features)
  const numbering = numberingOf(streets, features)
  return { origin: features.origin, streets, numbering, ...localitiesOf(features) }
}
