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
    'of|the|in|to|for|de|d[aou]s?|des|di|der|la|le|el|em|en|ed|ing|ung',
    'tot|ttl|ges|all|liq|br|bru|brt|act|calc|val|value|amt|amount|min|mean|med|medio|moyen|final|raw|new|old|out|adj|std|col',
    'pkg|pack\\w*|box|bag|pallet|carton|ship\\w*|line|row|ord|del|pick ?up|drop\\w*|freight|sku|nfe?|cx|vol|volumes?',
    'carga|caixa|caja|pacote|paquete|bultos?|envio|colis|paket|sendung|ladung|mercadoria|mercancia|marchandise|produ\\w+',
    KEY
  ].join('|')
)
/** The word for the weight, whole or with a suffix joined to it. */
const WEIGHT_WORD =
  /^(?:\w*weights?|wt|wgt|wght|pesos?|poids|pds|\w*gewichte?|gew|mass?[ae]?|demand[aes]?|bedarf|(?:pay)?load)(?: |$)|^(?:\w*weight|peso|poids|\w*gewicht)/

function isQualifier(word: string): boolean {
  return QUALIFIER.test(word) || /^(брутто|нетто)$/.test(word)
}

/** Whether an unknown word stands where headers put a unit, or is in a script in which it could be one. */
export function namesUnknownUnit({ header, words }: Column): boolean {
  const [, bracketed, last] =
    /[([]\s*([\p{L}\p{M}.]+)\s*[)\]]|(?:[,/]| in | em | en ) ?([\p{L}\p{M}]+)\.?$/u.exec(
      header.normalize('NFKC')
    ) ?? []
  const word = headerWords(bracketed ?? last ?? '')
  if (word && !isQualifier(word)) return true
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
  // After "of" or "per" comes what is weighed.
  const [own] = after.split(/\b(?:of|per|for|d[aeiou]s?|del|der|p[ao]r|pro|je)\b/)
  const isUnknown = (word: string): boolean =>
    /\p{L}/u.test(word) && !isQualifier(word) && !PLAIN_SUFFIX.test(word)
  return own.split(' ').filter(isUnknown).at(-1)
}
