import { CUSTOMER, DRONE, ORDER, ORIGIN, PER_ITEM, TOTAL, has } from './vocabulary'

// What a header says about its column, beyond the field that it names.

/** The words less those that name where an order leaves from. A shop is such a place once the order's own is known. */
export function withoutOrigin(words: string): string {
  return words.replace(new RegExp(`${ORIGIN.source}|\\b(store|shop|restaurant)\\b`, 'g'), '')
}

/** Whether the column tells when something happened to the order, and not when to deliver it. */
export function namesARecord(words: string): boolean {
  return /\b(order(ed)?|creat\w+|updated|modified|purchased?|paid|cancell?ed|fulfilled|timestamp|pick ?up|pedido|emissao|commande|erstellt|bestell\w+)\b/.test(
    words
  )
}

export function isPerItem(words: string): boolean {
  return PER_ITEM.test(words) && !TOTAL.test(words)
}

export function namesWholeOrder(words: string): boolean {
  return !isPerItem(words) && (TOTAL.test(words) || has(ORDER).test(words))
}

/** Whether an id is the customer's, which several orders may share. */
export function namesCustomer(words: string): boolean {
  return has(`${CUSTOMER}|kunden\\w*`).test(words) && !has(ORDER).test(words)
}

/** Whether the column says what carries the order, and not yes or no. */
export function namesVehicle(words: string): boolean {
  return /\b(served? by|service by|mode|vehicle)\b/.test(words) && !DRONE.test(words)
}

export function namesLongitudeFirst(words: string): boolean {
  return /(lon|lng).*lat|\bx y\b/.test(words)
}

/** Whether a yes in the column forbids the drone. "Drone (yes/no)" does not. */
export function forbidsDrone(words: string): boolean {
  return /\b(no|not|non|nao|sem|sin|sans|pas de|keine?|ohne) (\w+ )?(dron|drohne|fly|vo[al]|uav|flug)|\b(truck only|forbidden|banned|prohibi\w+|proibido|interdit|\w*verbot\w*|excluded|ineligible|not allowed)\b/.test(
    words
  )
}
