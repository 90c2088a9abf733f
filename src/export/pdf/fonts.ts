import boldUrl from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf?inline'
import regularUrl from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf?inline'
import { create, type Font } from 'fontkit'
import { findFonts, hasGlyph } from './system-fonts'

const REPLACEMENT = '\ufffd'
/** They steer joining and direction, and have no shape that a font could lack. */
const INVISIBLE = /\p{Cf}/u
const PLAIN = /^[ -~\u00a0-\u00ff]*$/

/** A stretch of text that one font prints. */
export interface FontRun {
  text: string
  font: Font
}

/** The fonts travel inside the bundle, so no installation can be without them. */
function bundled(dataUrl: string): Font {
  return create(Buffer.from(dataUrl.slice(dataUrl.indexOf(',') + 1), 'base64')) as Font
}

/** The text as it is printed: accents composed, line ends as `\n`, other control characters as spaces. */
export function printable(text: string): string {
  return text
    .normalize('NFC')
    .replace(/\r\n?|[\u2028\u2029]/g, '\n')
    .replace(/[^\P{Cc}\n]/gu, ' ')
    .replace(/[\p{Variation_Selector}\u00ad\ufeff]/gu, '')
}

/** DejaVu Sans, which has Latin, Greek, Cyrillic, Hebrew and Arabic, and installed fonts for the rest. */
export class Fonts {
  private readonly regular = bundled(regularUrl)
  private readonly bold = bundled(boldUrl)
  private readonly fallbacks: Font[] = []

  /** `texts` are all that users wrote; `folders` are searched only for characters that DejaVu lacks. */
  constructor(texts: readonly string[], folders: readonly string[]) {
    this.fallbacks = findFonts(this.missingFrom(texts.join(' ')), folders)
  }

  /** The characters that no font has. */
  missingFrom(text: string): string[] {
    if (PLAIN.test(text)) return []
    return [...new Set(printable(text))].filter(
      (character) => character !== '\n' && !INVISIBLE.test(character) && !this.fontFor(character, false)
    )
  }

  runs(text: string, bold: boolean): FontRun[] {
    const own = bold ? this.bold : this.regular
    if (PLAIN.test(text)) return [{ text, font: own }]
    const runs: FontRun[] = []
    for (const character of text) {
      const last = runs.at(-1)
      // A mark or a joiner is shaped together with the letter before it.
      const follows = last && /[\p{M}\p{Cf}]/u.test(character) && hasGlyph(last.font, character)
      const font = follows ? last.font : this.fontFor(character, bold)
      if (!font && INVISIBLE.test(character)) continue
      const run = font ? { text: character, font } : { text: REPLACEMENT, font: own }
      if (last?.font === run.font) last.text += run.text
      else runs.push(run)
    }
    return runs
  }

  private fontFor(character: string, bold: boolean): Font | undefined {
    if (bold && hasGlyph(this.bold, character)) return this.bold
    return [this.regular, ...this.fallbacks].find((font) => hasGlyph(font, character))
  }
}
