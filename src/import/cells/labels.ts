import { textOf, type Cell } from '../table/table'
import { parseNumber } from './number'
import { keyMatching, wordsOf } from './words'
import { parseYesNo } from './yes-no'

// Cells that hold one of a few words. The patterns are spelt as `wordsOf` spells: folded, and with no accents.

const PICKUP =
  /^(pick ?up|collect(ion)?|coleta|recolha|recogida|enlevement|collecte|abholung|ritiro|ophalen|odbior|toplama|penjemputan|забор|取货|取件|集荷)$/

export function isPickup(cell: Cell): boolean {
  return PICKUP.test(wordsOf(cell))
}

/** In rising order, so that a word's place is its priority. */
const PRIORITIES = [
  /^(l|low|baix[ao]|baj[ao]|basse|faible|niedrig|bassa|laag|niski|dusuk|rendah|низкии|低)$/,
  /^(m|med|medium|normale?|standard|regular|medi[ao]|moyenne|mittel|normaal|sredni|orta|sedang|среднии|обычныи|中|普通)$/,
  /^(h|high|express|alt[ao]|haute|hoch|hoog|wysoki|yuksek|tinggi|высокии|高)$/,
  /^(c|critical|urgente?|very high|highest|critic[ao]|dringend|spoed|pilny|acil|срочныи|紧急|緊急)$/
]

export function parsePriority(cell: Cell): number | undefined {
  const number = parseNumber(cell)
  if (number !== undefined) return number
  const level = PRIORITIES.findIndex((words) => words.test(wordsOf(cell)))
  const yes = parseYesNo(cell)
  return level >= 0 ? level : yes === undefined ? undefined : Number(yes)
}

const STATES = {
  cancelled:
    /^(wc |order )?(cancell?ed( by \w+)?|cancel|void(ed)?|refunded|cancelad[ao]|anulad[ao]|annulee?|storniert|annullat[ao]|geannuleerd|anulowan[aeoy]|iptal( edildi)?|(di)?batal(kan)?|отменен[ао]?|отмена|已?取消|キャンセル(済み?)?)$/,
  delivered:
    /^(wc |order )?(delivered|completed?|fulfilled|done|entregue|entregad[ao]|concluid[ao]|completad[ao]|livree?|terminee?|geliefert|zugestellt|abgeschlossen|consegnat[ao]|geleverd|bezorgd|dostarczon[aeoy]|teslim edildi|terkirim|selesai|доставлен[ао]?|выполнен[ао]?|已送达|已签收|已完成|配達済み?|配送済み?|(配達)?完了)$/
}

/** Whether a status says that the order needs no visit, and why. */
export function parseClosed(cell: Cell): keyof typeof STATES | undefined {
  // A remark may follow, as in "Cancelled - no stock" and "Delivered (signed)".
  return keyMatching(STATES, wordsOf(textOf(cell).split(/ - |[(:]/)[0]))
}

export function isPhoneNumber(cell: Cell): boolean {
  return /^\+?[\d ()./-]{7,}$/.test(textOf(cell)) && textOf(cell).replace(/\D/g, '').length >= 7
}

/** Words with a house number before or after them. "Shop 2" is too short to pass. */
export function isStreetLine(cell: Cell): boolean {
  const text = textOf(cell).slice(0, 200)
  return /^\d+\w?,? \p{L}+\.? \p{L}+|\p{L}+\.? \p{L}{2,}\.?,? (\p{L}{1,2}\.? ?)?\d+|\p{L}{9}\.? \d+|[路街号丁]/u.test(
    text
  )
}
