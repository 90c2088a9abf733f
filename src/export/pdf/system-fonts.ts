import { create, type Font } from 'fontkit'
import { readdirSync, readFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { basename, join } from 'node:path'

export function systemFontFolders(): string[] {
  const { WINDIR = 'C:\\Windows', LOCALAPPDATA = homedir() } = process.env
  if (process.platform === 'win32')
    return [join(WINDIR, 'Fonts'), join(LOCALAPPDATA, 'Microsoft/Windows/Fonts')]
  if (process.platform === 'darwin')
    return ['/System/Library/Fonts', '/Library/Fonts', join(homedir(), 'Library/Fonts')]
  return [
    '/usr/share/fonts',
    '/usr/local/share/fonts',
    join(homedir(), '.local/share/fonts'),
    join(homedir(), '.fonts')
  ]
}

/** Installed fonts that between them have as many of the characters as can be had, plainest first. */
export function findFonts(characters: readonly string[], folders: readonly string[]): Font[] {
  const found: Font[] = []
  if (characters.length === 0) return found
  const region = regionOf(characters.join(''))
  let missing = characters
  for (const path of folders.flatMap(fontFiles).sort((a, b) => rank(a) - rank(b))) {
    const font = openIfUseful(path, missing, region)
    if (!font) continue
    found.push(font)
    missing = missing.filter((character) => !hasGlyph(font, character))
    if (missing.length === 0) break
  }
  return found
}

export function hasGlyph(font: Font, character: string): boolean {
  return font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0)
}

function fontFiles(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = join(folder, entry.name)
      if (entry.isDirectory()) return fontFiles(path)
      // A PDF cannot take colour emoji, and LastResort has a placeholder for every character.
      return /\.(ttf|otf|ttc)$/i.test(entry.name) && !/color|lastresort/i.test(entry.name) ? [path] : []
    })
  } catch {
    return []
  }
}

/** The text faces that Linux, Windows and macOS install for the world's scripts. */
const TEXT_FACE = /notosans|msyh|yugoth|malgun|nirmala|leelaw|segoeui|ebrima|pingfang|hiragino|arial ?uni/i
const VARIANT = /bold|italic|oblique|light|thin|black|medium|mono|condensed|bd\./i

function rank(path: string): number {
  const name = basename(path)
  return (VARIANT.test(name) ? 2 : 0) + (TEXT_FACE.test(name) ? 0 : 1)
}

/** Japan, Korea and China draw the same Han characters differently, and a collection has a face for each. */
function regionOf(text: string): RegExp {
  if (/[\p{Script=Hiragana}\p{Script=Katakana}]/u.test(text)) return /jp-/i
  return /\p{Script=Hangul}/u.test(text) ? /kr-/i : /sc-/i
}

function openIfUseful(path: string, missing: readonly string[], region: RegExp): Font | undefined {
  try {
    const file = create(readFileSync(path))
    const faces = 'fonts' in file ? file.fonts : [file]
    const font = faces.find(({ postscriptName }) => region.test(postscriptName ?? '')) ?? faces[0]
    const sample = missing.filter((character) => hasGlyph(font, character)).join('')
    const { noEmbedding, bitmapOnly } = font['OS/2'].fsType
    if (!sample || noEmbedding || bitmapOnly) return undefined
    // A trial, so that a font that cannot be embedded fails here and not halfway through the sheets.
    const subset = font.createSubset()
    for (const glyph of font.layout(sample).glyphs) subset.includeGlyph(glyph)
    subset.encode()
    return font
  } catch {
    return undefined
  }
}
