import { distance } from 'fastest-levenshtein'
import type { Field } from '../../contract/importing'
import { MINUTES_PER_DAY } from '../../model/day/order'
import { isDate } from '../cells/date'
import { parseNumber } from '../cells/number'
import { parseDuration, parseMoment, timeUnitIn } from '../cells/time'
import { parseYesNo } from '../cells/yes-no'
import { most } from '../statistics'
import { quote, textOf, type Cell } from '../table/table'
import { labelOf, sampleOf, type Column } from './column'
import { RULES_OF_THE_DAY, subjectOf, type Matcher } from './matcher'
import { strengthOf } from './names'
import { namesARecord } from './qualifiers'
import { fits, misfitIn, numbersOf } from './values'
import { RUNNING_TOTAL, STRENGTH } from './vocabulary'

// A column that would have changed the plan must not go unread in silence.

const RULES: Field[] = [...RULES_OF_THE_DAY, 'volume', 'priority', 'skills', 'ready']
const LABELS: Field[] = ['address', 'name', 'notes', 'phone', 'date']
const WINDOW_FIELDS: Field[] = ['from', 'to', 'window']

/** Few windows open before five in the morning. */
const EARLY_MINUTE = 300

const KNOWN_WORDS =
  'service duration window start earliest latest deadline drone weight volume priority skills ready address customer notes phone delivery latitude longitude minutes servico servicio janela ventana creneau zeitfenster endereco direccion gewicht'.split(
    ' '
  )

/** The words, with those put right that are one slip of the finger from a known word. */
export function respelt(words: string): string {
  const letters = (word: string): string => [...word].sort().join('')
  const isNear = (word: string, known: string): boolean =>
    distance(word, known) <= (letters(word) === letters(known) ? 2 : 1) && word[0] === known[0]
  return words.replace(/[a-z]{4,}/g, (word) => KNOWN_WORDS.find((known) => isNear(word, known)) ?? word)
}

export function remarkOnUnread(matcher: Matcher): void {
  for (const column of matcher.free.filter(({ cells }) => cells.length > 0)) {
    const remark = byName(column, matcher) ?? byValues(column, matcher) ?? byNearName(column, matcher)
    const { remarks } = matcher.context
    if (remark && ![...remarks].some((other) => other.includes(labelOf(column)))) remarks.add(remark)
  }
}

function isOpen(field: Field, matcher: Matcher): boolean {
  return !matcher.matched[field] && !matcher.isChosen(field)
}

function byName(column: Column, matcher: Matcher): string | undefined {
  const unread = `The column ${labelOf(column)} was not read`
  const strength = (field: Field): number => (matcher.isChosen(field) ? 0 : strengthOf(field, column.words))
  if (strength('service_min') && isOpen('service_min', matcher) && fits('service_min', column))
    return `${unread}: it looks like a running total, not each order's service time.`
  if (
    strength('date') >= STRENGTH.likely &&
    isOpen('date', matcher) &&
    !fits('date', column) &&
    hasSeveralValues(column)
  )
    return `${unread}: its values are not dates with a year. Its rows may be for several days.`
  if (column.words === 'pickup' && fits('drone', column) && column.cells.some(parseYesNo))
    return `${unread}. If a yes in it marks an order to collect, read it as the type.`
  const field = RULES.find((field) => strength(field) >= STRENGTH.sure)
  if (!field || (field === 'service_min' && RUNNING_TOTAL.test(column.words))) return undefined
  if (!fits(field, column))
    return `${unread}: ${quote(misfitIn(field, column))} cannot be ${subjectOf(field)}.`
  const isSecondWindow =
    WINDOW_FIELDS.includes(field) && !WINDOW_FIELDS.some((field) => matcher.isChosen(field))
  return isSecondWindow
    ? `${unread}. Several windows go in one cell, as in 08:00-10:00; 14:00-16:00.`
    : undefined
}

function byValues(column: Column, matcher: Matcher): string | undefined {
  if (namesARecord(column.words)) return undefined
  const { from, to, window } = matcher.matched
  const lacksWindow = !window && !(from && to) && !WINDOW_FIELDS.some((field) => matcher.isChosen(field))
  const cells = sampleOf(column)
  const isService =
    !/travel|driv|lead|transit|wait/.test(column.words) &&
    (most(cells, isSpan) ||
      (/^min|\bmin(ute)?s?$/.test(column.words) && timeUnitIn(column.words) && fits('service_min', column)))
  if (isService && isOpen('service_min', matcher))
    return `The minutes in ${labelOf(column)} are not read as a service time.`
  if (isService || !lacksWindow) return undefined
  const isNamed = WINDOW_FIELDS.some((field) => strengthOf(field, column.words)) && !most(cells, isDate)
  if (most(cells, isTimeOfDay)) return `The times in ${labelOf(column)} are not read as a window.`
  if (isNamed && !/lead|transit|travel/.test(column.words) && most(cells, mayBeTime))
    return `The times in ${labelOf(column)} are read neither as a window nor as a service time.`
  const next = matcher.free.find(({ index }) => index === column.index + 1)
  return next && spanMinutes(column, next)
    ? `${labelOf(column)} and ${labelOf(next)} look like a window in minutes, and are not read.`
    : undefined
}

/** Whether in each row the two are minutes of one day, half an hour or more apart. */
function spanMinutes(opens: Column, closes: Column): boolean {
  const [starts, ends] = [opens, closes].map(numbersOf)
  return (
    starts.length > 1 &&
    starts.length === ends.length &&
    starts.every((start, i) => start % 5 === 0 && start + 30 <= ends[i] && ends[i] <= MINUTES_PER_DAY) &&
    most(starts, (start) => start >= EARLY_MINUTE)
  )
}

function byNearName(column: Column, matcher: Matcher): string | undefined {
  const words = respelt(column.words)
  const field = [...RULES, ...LABELS].find(
    (field) =>
      isOpen(field, matcher) &&
      strengthOf(field, words) > Math.max(STRENGTH.doubtful, strengthOf(field, column.words)) &&
      fits(field, column)
  )
  return (
    field && `The column ${labelOf(column)} was not read, but its name is nearly that of ${subjectOf(field)}.`
  )
}

function hasSeveralValues({ cells }: Column): boolean {
  return cells.some((cell) => textOf(cell) !== textOf(cells[0]))
}

/** As in "10 min". */
function isSpan(cell: Cell): boolean {
  return /\d ?(min|sec)/i.test(textOf(cell)) && parseDuration(cell) !== undefined
}

const PART_OF_DAY =
  /^([ap]m|morning|afternoon|evening|manh[aã]|ma[nñ]ana|tarde|matin|apr[eè]s.midi|(vor|nach)mittags?|午後|下午)$/i

/** As in "8-12" and "13.30-17.00". */
const HOURS_RANGE = /^(0?[5-9]|1\d|2[0-3])(\.[0-5]\d)? ?[-–] ?(0?[6-9]|1\d|2[0-4])(\.[0-5]\d)?$/

function isTimeOfDay(cell: Cell): boolean {
  const moment = parseMoment(cell)
  if (moment) return 'minute' in moment && moment.minute > 0
  return (
    (/\b\d\d?(:\d|h\d\d| ?[ap]m\b)/i.test(textOf(cell)) && !isDate(cell) && textOf(cell).length < 40) ||
    PART_OF_DAY.test(textOf(cell)) ||
    HOURS_RANGE.test(textOf(cell))
  )
}

function mayBeTime(cell: Cell): boolean {
  return (parseNumber(cell) ?? 0) > 0 || /^\d/.test(textOf(cell))
}
