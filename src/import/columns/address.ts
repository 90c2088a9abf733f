import { ADDRESS_PARTS, PLACE_FORMS, type Field } from '../../contract/importing'
import { isStreetLine } from '../cells/labels'
import { most } from '../statistics'
import { labelOf, sampleOf, type Column } from './column'
import type { Matcher } from './matcher'
import { strengthOf } from './names'
import { ELSEWHERE, STRENGTH, has } from './vocabulary'

/** "2 large boxes" and "North route 1" have the look of a street and its number. */
const NO_STREET = has('description|contents?|goods|(line)?items?|products?|route|zone|vehicle|driver|notes?')

function holdsStreets(column: Column): boolean {
  return (
    !ELSEWHERE.test(column.words) && !NO_STREET.test(column.words) && most(sampleOf(column), isStreetLine)
  )
}

export function hasAddresses(matcher: Matcher): boolean {
  return Boolean(
    matcher.matched.address ?? matcher.candidates('address')[0] ?? matcher.free.find(holdsStreets)
  )
}

export function matchAddress(matcher: Matcher): void {
  // Under a name such as "Address name", only the values tell a street from the name of a site.
  const named = matcher
    .candidates('address')
    .filter((column) => strengthOf('address', column.words) >= STRENGTH.likely || holdsStreets(column))
  const streets = named.filter((column) => holdsStreets(column) && !strengthOf('address2', column.words))
  matcher.match('address', [...streets, ...named])
  const isPart = (field: Field, column: Column): boolean =>
    field !== 'house_number' ||
    strengthOf(field, column.words) >= STRENGTH.sure ||
    standsAsHouseNumber(column, matcher)
  for (const field of ADDRESS_PARTS.filter((field) => field !== 'address'))
    matcher.match(
      field,
      matcher.candidates(field).filter((column) => isPart(field, column))
    )
}

/** A bare "Number" is the house's where it follows the street, or precedes one that has none and is not the id. */
function standsAsHouseNumber(column: Column, matcher: Matcher): boolean {
  const street = matcher.matched.address
  if (column.index - 1 === street?.index) return true
  return (
    column.index + 1 === street?.index &&
    !holdsStreets(street) &&
    matcher.candidates('id').some((id) => id !== column)
  )
}

/** With no coordinates, or with a postcode, a town or an "Address name" and no street, the street is under a name that is not known. */
export function matchStreetByValues(matcher: Matcher): void {
  const { matched, context } = matcher
  const hasCoordinates = PLACE_FORMS.flat().some((field) => matched[field])
  if (matched.address || matcher.isChosen('address')) return
  const namesSite = matched.name && strengthOf('address', matched.name.words)
  if (hasCoordinates && !namesSite && !ADDRESS_PARTS.some((field) => matched[field])) return
  matcher.match('address', matcher.free.filter(holdsStreets))
  if (!matched.address && matched.postcode && !matched.city && !matched.district)
    context.remarks.add(
      `No column holds the street, and ${labelOf(matched.postcode)} alone is not read as an address.`
    )
}
