import { wordsOf } from '../cells/words'
import type { Column } from './column'
import { headerWords } from './translate'
import { CUSTOMER, KEY, ORDER, PER_ITEM, TOTAL, WEIGHT, has, is } from './vocabulary'

// What the words of a weight's header say of its unit, when they name none that is known.

/** Words that say which weight it is, and so are no unit. */
const QUALIFIER = has(
  `(net|est|avg|sum|real|brut|opt|approx|aprox|liquid|requ|obrig|oblig)\\w*|(?!hundred)\\w{3,}(ed|ly)|invoice|qty|quantity|day|gross|lordo|actual|average|num\\w*|decimal|float|load|cargo|goods|demand|product|${WEIGHT.source}|${TOTAL.source}|${PER_ITEM.source}|${ORDER}|${CUSTOMER}`
)
/** Further words and short forms that follow "weight" in headers: what is weighed, and how the figure came about. */
const PLAIN_SUFFIX = is(
  [
    'the|in|des|la|le|el|em|en|ed|ing|ung|[abcxy]',
    'tot|ttl|ges|all|liq|br|bru|brt|act|calc|val|value|amt|amount|min|mean|med|medio|moyen|final|raw|new|old|out|adj|std|col',
    'req|ca|inc|exc|reel|previsto|prevu|entregue|\\w{3,}[ai]do|forecast|scale|size|input|data|info|field|clean|norm|int|dbl',
    'tmp|src|api|erp|sap|wms|tms|eff|exp|rev|cur|orig|original|manual',
    '\\w+day|mon|tue|wed|thu|fri|sat|sun',
    'pkg|pack\\w*|box|bag|pallet|carton|ship\\w*|line|row|ord|del|dlv|pick ?up|drop\\w*|freight|sku|nfe?|cx|vol|volumes?',
    'carga|caixa|caja|pacote|paquete|bultos?|envio|colis|paket|sendung|ladung|mercadoria|mercancia|marchandise|produ\\w+',
    'ped|ent|cde|coll[oi]|paczk\\w+|przesylk\\w+|barang|груза|товара|посылки',
    KEY
  ].join('|')
)
/** These lead on to what is weighed, or how, as in "with packaging". At a header's end, "to" is the German tonne. */
const LINK =
  /\b(?:of|per|for|to|at|as|by|on|and|or|with(?:out)?|w|(?:in|ex)[ck]l?|a|d[aeiou]s?|del|der|p[ao]r|pro|je|mit|ohne|avec|sans|co[mn]|sem|sin) /
/** The word for the weight, whole or with a suffix joined to it. */
const WEIGHT_WORD =
  /^(?:\w*weights?|wt|wgt|wght|pesos?|poids|pds|\w*gewichte?|gew|mass?[ae]?|demand[aes]?|bedarf|(?:pay)?load)(?: |$)|^(?:\w*weight|peso|poids|\w*gewicht)/
/** Headers put a unit in brackets, or last after a comma, a slash or "in". */
const PLACE_OF_UNIT = /[([]\s*([\p{L}\p{M}.]+)\s*[)\]]|(?:[,/]| in | em | en ) ?([\p{L}\p{M}]+)\.?$/u

function isQualifier(word: string): boolean {
  return QUALIFIER.test(word) || /^(брутто|нетто)$/.test(word)
}

/** Whether an unknown word stands where headers put a unit, or is in a script in which it could be one. */
export function namesUnknownUnit(column: Column): boolean {
  return hasUnknownWordInPlaceOfUnit(column) || hasForeignSign(column) || endsInSymbol(column)
}

function hasUnknownWordInPlaceOfUnit({ header }: Column): boolean {
  const [, bracketed, last] = PLACE_OF_UNIT.exec(header.normalize('NFKC')) ?? []
  const word = headerWords(bracketed ?? last ?? '')
  // A short word in brackets is a unit even if it is a plain one, as "bag" is. After a slash it is what is weighed.
  const isPlain = PLAIN_SUFFIX.test(word) && (word.length > 3 || header.includes('/'))
  return word !== '' && !isQualifier(word) && !isPlain
}

/** "@" is the arroba, and "#" the pound in the United States. After "Demand", "#" is a count. */
function endsInSymbol({ header, words }: Column): boolean {
  return /[@#][)\]]?$/.test(header) && !/demand/.test(words)
}

function hasForeignSign({ header, words }: Column): boolean {
  const foreign = words.split(' ').filter((word) => /[^\p{sc=Latin}\d]/u.test(word))
  // In a header that is all in another script, a longer word more likely says what is weighed.
  const isShort = (word: string): boolean => word.length <= (/\p{sc=Han}/u.test(word) ? 1 : 3)
  return WEIGHT.test(wordsOf(header)) ? foreign.length > 0 : foreign.some(isShort)
}

/** The last word after "weight" that is not known to say which weight it is: the "xyz" of `weight_xyz_total`. */
export function unknownSuffix({ words }: Column): string | undefined {
  const parts = words.split(' ')
  const at = parts.findIndex((word) => WEIGHT_WORD.test(word))
  if (at < 0) return undefined
  const after = parts.slice(at).join(' ').replace(WEIGHT_WORD, '')
  const [own] = after.split(LINK)
  const isUnknown = (word: string): boolean =>
    /\p{L}/u.test(word) && !isQualifier(word) && !PLAIN_SUFFIX.test(word)
  return own.split(' ').filter(isUnknown).at(-1)
}
