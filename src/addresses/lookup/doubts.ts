import type { Gazetteer } from '../map/gazetteer'
import { takenToMean } from '../match'
import { asWritten, type Word } from '../text/words'
import type { Reading } from './readings'

/** Says why the street of a reading may be the wrong one. */
export class StreetDoubts {
  /** The first two characters of the map's postcodes. */
  private readonly postalAreas = new Set<string>()
  /** Where postcodes are longer, four digits are the number of a flat. */
  private readonly hasShortPostcodes: boolean

  constructor({ localities }: Gazetteer) {
    const postcodes = [...localities].filter(([, { isPostcode }]) => isPostcode).map(([key]) => key)
    for (const postcode of postcodes) this.postalAreas.add(postcode.slice(0, 2))
    this.hasShortPostcodes =
      2 * postcodes.filter((postcode) => /^\d{4}(?!\d)/.test(postcode)).length > postcodes.length
  }

  /** A slip in the name is forgiven if the map has the very place. */
  about(reading: Reading, words: Word[], isMapped: boolean): string | undefined {
    const { street, span, differs, whereabouts } = reading
    const { touching } = whereabouts
    if (touching.length === 0 && (!differs || (differs === 'slip' && isMapped)))
      return this.aboutTown(reading, words)
    const written = words.filter((word, i) => (i >= span.start && i < span.end) || touching.includes(word))
    return takenToMean(written, street.names[0])
  }

  private aboutTown({ street, span, whereabouts, fits }: Reading, words: Word[]): string | undefined {
    const [name] = street.names
    const { localities } = whereabouts
    const fitting = localities.filter((_, i) => fits[i] > 0)
    const isConfirmed = fitting.length > 0
    // In "Getafe, Madrid" the town that fits is only the province. A postcode that fits rules that out.
    const isNarrower = (at: number): boolean =>
      at >= span.end && fitting.every(({ locality, start }) => at < start && !locality.isPostcode)

    // Postcodes are often mistyped or out of date, so one from nearby does not count against a town that fits.
    const elsewhere = localities.find(
      ({ locality, start }, i) =>
        fits[i] < 0 &&
        (!isConfirmed ||
          (locality.bounded && !fits.includes(1)) ||
          (!locality.isPostcode && isNarrower(start)))
    )
    if (elsewhere) return `This ${name} does not seem to lie in ${elsewhere.locality.name}.`
    if (!isConfirmed && localities.length > 0)
      return `The map does not show that this ${name} lies in ${localities[0].locality.name}.`

    const unknown = whereabouts.unknown.filter((word) =>
      /\d/.test(word.text)
        ? this.mayBePostcode(word.text) && (!isConfirmed || this.isOfOtherArea(word.text))
        : !isConfirmed || isNarrower(words.indexOf(word))
    )
    if (unknown.length === 0) return undefined
    return `The map does not know “${asWritten(unknown)}”, so this may be the ${name} of another town.`
  }

  private mayBePostcode(text: string): boolean {
    return this.hasShortPostcodes || !isFourDigits(text)
  }

  /** Two towns may share a name, and then only the postcode shows that the other one is meant. */
  private isOfOtherArea(text: string): boolean {
    return text.length <= 9 && this.postalAreas.size > 0 && !this.postalAreas.has(text.slice(0, 2))
  }
}

function isFourDigits(text: string): boolean {
  return /^\d{4}$/.test(text)
}
