import { PLACE_FORMS } from '../../contract/importing'
import { isPickup } from '../cells/labels'
import type { ImportContext } from '../import-context'
import { isDepotWord } from '../rows/depot'
import { most } from '../statistics'
import { textOf } from '../table/table'
import { matchAddress, matchStreetByValues } from './address'
import type { Column } from './column'
import { matchDetails } from './details'
import { Matcher, type Matched } from './matcher'
import { NO_COORDINATES, matchPlace } from './place'
import { matchService, matchWindow } from './times'
import { matchUnitByValues } from './unit'
import { remarkOnUnread } from './unread'
import { matchWeight } from './weight'

/** Says which column holds which field. What it cannot tell becomes the context's question. */
export function matchColumns(columns: Column[], context: ImportContext): Matched {
  const matcher = new Matcher(columns, context)
  matchPlace(matcher)
  matchWeight(matcher)
  matcher.match('drone')
  matchService(matcher)
  matchWindow(matcher)
  matchLabels(matcher)
  matchDetails(matcher)
  matchStreetByValues(matcher)
  matchUnitByValues(matcher, columns)
  if (![...PLACE_FORMS.flat(), 'address' as const].some((field) => matcher.matched[field]))
    context.ask(NO_COORDINATES, [])
  remarkOnUnread(matcher)
  if (columns.every(({ header }) => !header)) guessLabels(matcher)
  return matcher.matched
}

function matchLabels(matcher: Matcher): void {
  const marksDepot = ({ cells, words }: Column): boolean =>
    isDepotWord(words.replace(/^\w{1,3} /, '')) || cells.some(isDepotWord)
  const types = matcher.candidates('type')
  matcher.match('type', [
    ...types.filter(marksDepot),
    ...types.filter(({ cells }) => cells.some(isPickup)),
    ...types
  ])
  matchAddress(matcher)
  const ids = matcher.candidates('id')
  matcher.match('id', [...ids.filter(isDistinct), ...ids])
  matcher.match('notes')
  matcher.match('name')
}

/** With no header, a first column of distinct codes is the id, and the first column of words is the name. */
function guessLabels(matcher: Matcher): void {
  const [first] = matcher.free
  const isCode =
    first?.index === 0 &&
    isDistinct(first) &&
    most(first.cells, (cell) => /^[\w/#-]*\d[\w/-]*$/.test(textOf(cell)))
  if (isCode && !matcher.isChosen('id')) matcher.match('id', [first])
  const words = matcher.free.filter(({ cells }) => most(cells, (cell) => /\p{L}{4}/u.test(textOf(cell))))
  if (!matcher.isChosen('name')) matcher.match('name', words)
}

function isDistinct({ cells }: Column): boolean {
  return new Set(cells.map((cell) => textOf(cell))).size > 0.8 * cells.length
}
