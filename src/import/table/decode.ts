import { isUtf8 } from 'node:buffer'
import { analyse } from 'chardet'
import iconv from 'iconv-lite'
import { Refusal } from '../../model/refusal'

export interface Decoded {
  /** With `\n` for every line end. */
  text: string
  encoding: string
  /** Whether the encoding is a guess that a person should check. */
  doubtful: boolean
}

const MARKS: [encoding: string, mark: number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]]
]

const WESTERN = 'áàâãäåæçéèêëíîïñóôõöøœúùûüß'
/** What Excel saves as CSV, Macintosh CSV and MS-DOS CSV, with the letters that each is used for. */
const LATIN_PAGES: [encoding: string, letters: string][] = [
  ['windows-1252', WESTERN],
  ['macintosh', WESTERN],
  ['cp850', WESTERN],
  ['windows-1250', 'áąäćčďéęěíłńňóöőřśšťúůüűýźżž'],
  ['windows-1254', 'âçğıİöşü']
]
const SIGNS = '°ºª’‘“”–—€£´·²³×«»¿¡\u00a0'
const SAMPLE_BYTES = 1 << 16

export function decode(bytes: Uint8Array, chosen?: string): Decoded {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  if (chosen && !iconv.encodingExists(chosen)) throw new Refusal(`There is no encoding called "${chosen}".`)
  const known = chosen ?? unicodeOf(buffer)
  const { encoding, doubtful } = known ? { encoding: known, doubtful: false } : codePageOf(buffer)
  const decoded = iconv.decode(buffer, encoding)
  const damaged = decoded.includes('\ufffd')
  const text = damaged && encoding === 'utf-8' ? decodeMixed(buffer) : decoded
  return { text: text.replace(/\r{1,2}\n|\r/g, '\n'), encoding, doubtful: doubtful || damaged }
}

/** UTF-8 to which another program has added text in the Western code page. */
function decodeMixed(buffer: Buffer): string {
  const runs = buffer.toString('latin1').replace(/^\xef\xbb\xbf/, '')
  return runs.replace(/[\x80-\xff]+/g, (run) => {
    const bytes = Buffer.from(run, 'latin1')
    return isUtf8(bytes) ? bytes.toString() : iconv.decode(bytes, 'windows-1252')
  })
}

function unicodeOf(buffer: Buffer): string | undefined {
  const marked = MARKS.find(([, mark]) => mark.every((byte, i) => buffer[i] === byte))
  if (marked) return marked[0]
  const start = buffer.subarray(0, 1024)
  const zeros = (parity: number): number => start.filter((byte, i) => byte === 0 && i % 2 === parity).length
  if (Math.abs(zeros(0) - zeros(1)) > start.length / 8) return zeros(1) > zeros(0) ? 'utf-16le' : 'utf-16be'
  // A code page seldom forms valid UTF-8 by chance, so a few broken bytes are damage to UTF-8.
  const text = buffer.toString()
  if (!text.includes('\ufffd')) return 'utf-8'
  return count(text, /[^\p{ASCII}\ufffd]/gu) > 2 * count(text, /\ufffd/g) ? 'utf-8' : undefined
}

function codePageOf(buffer: Buffer): Omit<Decoded, 'text'> {
  const first = Math.max(0, buffer.findIndex((byte) => byte > 127) - 1)
  const sample = buffer.subarray(first, first + SAMPLE_BYTES)
  const raw = sample.toString('latin1')
  const oddities = LATIN_PAGES.map(([encoding, letters]) =>
    odditiesIn(iconv.decode(sample, encoding), letters)
  )
  const best = oddities.indexOf(Math.min(...oddities))
  // Other scripts write whole words in high bytes. Latin accents are too few in a table for chardet to judge.
  const inWords = (raw.match(/[\x80-\xff]{4,}/g) ?? []).join('').length
  const plainlyLatin = oddities[best] === 0 && /[\x80-\xff][a-z]|[a-z][\x80-\xff]/.test(raw)
  const other = !plainlyLatin && 3 * inWords > count(raw, /[\x80-\xff]/g) ? otherScriptOf(raw) : undefined
  return { encoding: other ?? LATIN_PAGES[best][0], doubtful: Boolean(other) || best > 0 || oddities[0] > 0 }
}

function otherScriptOf(raw: string): string | undefined {
  const phrases = Buffer.from((raw.match(/[\x80-\xff][\x40-\xff ]*/g) ?? []).join(' '), 'latin1')
  return analyse(phrases)
    .map(({ name }) => name.toLowerCase())
    .filter((name) => !name.startsWith('utf') && iconv.encodingExists(name))
    .find((name) => !iconv.decode(phrases, name).slice(0, -1).includes('\ufffd'))
}

/** Counts what a wrong code page leaves: foreign letters, capitals inside words, and signs inside words. */
function odditiesIn(text: string, letters: string): number {
  const usual = letters + letters.toUpperCase() + SIGNS
  const foreign = (text.match(/\P{ASCII}/gu) ?? []).filter((character) => !usual.includes(character))
  return foreign.length + count(text, /\p{Ll}[^\P{Lu}A-Z]|\p{L}[^\p{L}\p{ASCII}’´–\u00a0]\p{L}/gu)
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0
}
