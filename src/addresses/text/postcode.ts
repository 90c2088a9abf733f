/** Canadian, British, Brazilian, Portuguese, Polish and long American postcodes, which are two words. */
const SPLIT =
  /\b([a-z]\d[a-z]) (\d[a-z]\d)\b|\b([a-z]{1,2}\d[a-z\d]?) (\d(?!st|nd|rd|th)[a-z]{2})\b|\b(\d{5})-(\d{3,4})\b|\b(\d{2})-(\d{3})(?= \p{L}+\s*(?:,|$))/giu

/** The British and Canadian form, the Dutch, and the long American and Brazilian. */
const DISTRICT = /^(?:([a-z]{1,2}\d[a-z\d]?) ?\d[a-z]\w?|(\d{4}) ?[a-z]{1,2}|(\d{5})-?\d{3,4})$/i

/** The address with each postcode as one word. */
export function joinPostcodes(address: string): string {
  return address.replace(SPLIT, (postcode) => postcode.replace(/[ -]/, ''))
}

/** "LS6" for "LS6 1AA". A code of this kind covers a few houses, so a map knows many more districts than codes. */
export function postalDistrictOf(postcode = ''): string | undefined {
  return DISTRICT.exec(postcode)?.slice(1).find(Boolean)
}
