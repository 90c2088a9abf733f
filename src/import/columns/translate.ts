import { wordsOf } from '../cells/words'
import { textOf, type Cell } from '../table/table'
import { GLOSSARY } from './glossary'

const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u

/** As `wordsOf`, and with plain forms for wide letters, signs such as ㎏, and the Polish ł and Turkish ı. */
function plainWords(text: string): string {
  return wordsOf(text.replace(/[ºª]/g, '').normalize('NFKC')).replaceAll('ł', 'l').replaceAll('ı', 'i')
}

function patternOf(entry: string): string {
  const words = plainWords(entry)
  if (entry.startsWith('=')) return `^${words}$`
  if (UNSPACED.test(words)) return words
  const [before, after] = [entry.startsWith('*'), entry.endsWith('*')].map((open) => (open ? '\\S*' : ''))
  return `(?<!\\S)${before}${words}${after}(?!\\S)`
}

/** The longest come first, so that 千克 (kg) is not read as 克 (g). */
const ENTRIES = Object.entries(GLOSSARY)
  .flatMap(([english, entries]) => entries.split(', ').map((entry) => ({ english, entry })))
  .sort((a, b) => b.entry.length - a.entry.length)
const ANY_ENTRY = new RegExp(ENTRIES.map(({ entry }) => `(${patternOf(entry)})`).join('|'), 'g')

/** Whether the header is a word such as "Via" or "Cap", which English has too. */
export function isAmbiguous(header: string): boolean {
  return ENTRIES.some(({ entry }) => entry.startsWith('=') && plainWords(entry) === plainWords(header))
}

export function isInGlossary(header: string): boolean {
  return headerWords(header) !== plainWords(header)
}

/** The words of a header, with those of the glossary in English: 货重（吨） is "weight t". */
export function headerWords(cell: Cell): string {
  return plainWords(textOf(cell).slice(0, 200))
    .replace(ANY_ENTRY, (_, ...groups) => ` ${ENTRIES[groups.findIndex(Boolean)].english} `)
    .replace(/ +/g, ' ')
    .trim()
}
