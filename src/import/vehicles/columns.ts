import { weightUnitOf } from '../cells/weight'
import { wordsOf } from '../cells/words'
import { textOf, type Cell } from '../table/table'

// The patterns are spelt as `wordsOf` spells, and are tried on a header without its units and filler words.

/** In order of preference, since a table may have them all. */
const NAMES = [
  /^(name|nome|nombre|nom)$/,
  /^(vehicle|van|truck|veiculo|vehiculo|vehicule|fahrzeug)$/,
  /^((licen[cs]e |number )?plate( number)?|reg(istration)?( number)?|placa|matricula|kennzeichen|immatriculation)$/,
  /^(driver( name)?|motorista|conductor|chauffeur|fahrer)$/,
  /^(external )?id$/,
  /^(type|kind|model|tipo|modelo|modele|typ)$/
]

const HEADERS = {
  count: /^(count|quantity|qty|how many|number vehicles|quantidade|cantidad|quantite|anzahl)$/,
  available: /^(available|active|enabled|on duty|working|disponivel|disponible|ativo|activo|verfugbar)$/,
  off: /^(off|unavailable|disabled|out service)$/,
  capacity:
    /^((load |weight |max )?capacity( weight| 1)?|payload|max(imum)? (weight|load|payload)|capacidade?|capacite|charge utile|kapazitat|nutzlast)$/,
  volume: /^((max |load )?volume[n]?( capacity)?|capacity volume|pallets|boxes)$/,
  emptyWeight: /^((empty|[ck][eu]rb|unladen)( weight)?|tar[ae]( weight)?|leergewicht)$/,
  baseCost:
    /^((base|fixed|daily) costs?( day)?|cost day|day rate|custo fixo|cost[eo] fijo|cout fixe|fixkosten)$/,
  costPerKm: /^(cost|custo|coste|costo|cout|kosten|rate) (km|mi|mile)$|^(km|mile|mileage) (cost|rate)$/,
  costPerHour:
    /^(cost|custo|coste|costo|cout|kosten|rate) (h|hr|hour|hora|heure|stunde)$|^hourly (cost|rate)$|^(hourly )?wage( h| hour)?$/,
  speed: /^((average |avg )?speed|velocidade?|vitesse|geschwindigkeit)( km h)?$/,
  serviceMin: /^(service|service time|time door)$/,
  stopMin: /^(parking|stop)( time)?$/,
  reloadMin: /^reload(ing)?( time)?$/,
  skills: /^(skills?|features|tags|equipment|capabilities|habilidades|competences|ausstattung)$/,
  drone: /^((has |with |carries )?drones?( count)?|dron|drohne)$/,
  start: /^((shift|work|day) (time )?)?(start|from|begin|inicio|debut|beginn)( time)?$|^(departure|leaves)$/,
  end: /^((shift|work|day) (time )?)?(end|to|until|fim|fin|ende)( time)?$|^back by$/,
  shift: /^(shift|working hours|work(ing)? time|turno|horario|horaires|schicht)$/,
  maxHours: /^(max(imum)? (hours|duration)|longest route)( h| hours)?$/,
  breakMinutes: /^(break|lunch|pausa|pause)( duration| length)?$/,
  breakWindow: /^(break|lunch) (window|between|begins|starts)$/,
  breakFrom: /^(break|lunch) (time )?(start|from|earliest)( time)?$/,
  breakTo: /^(break|lunch) (time )?(end|to|until|latest)( time)?$/,
  depot: /^(depot|deposito|base|start location)( coordinates)?$/,
  lat: /^((depot|deposito|start|base) )?(lat|latitude?)$/,
  lon: /^((depot|deposito|start|base) )?(lon|lng|long|longitude?)$/,
  x: /^((depot|start) )?x( km)?$/,
  y: /^((depot|start) )?y( km)?$/,
  finish: /^(finish(es)?|end location)$/,
  finishLat: /^(finish|end) (lat|latitude)$/,
  finishLon: /^(finish|end) (lon|lng|long|longitude)$/,
  co2PerKm: /^co 2 km$/
}

export type Field = 'name' | keyof typeof HEADERS

const FILLER =
  /^(per|por|par|pro|a|an|at|in|of|the|today|vehicle|truck|van|min|mins|minutes|kmh|kph|mph|eur|usd|gbp|brl|r)$/
const VOLUME_UNIT = /\b(m 3|m|cbm|ft 3|cu ft|l|litres|liters|pallets|boxes|paletes|caixas)$/

export interface Column {
  index: number
  header: string
  /** The header's words, with its units. */
  words: string
}

export interface Columns {
  read: Partial<Record<Field, Column>>
  unread: Column[]
}

/** What each column of a header holds. Of two that hold the same, the first is read. */
export function columnsOf(header: Cell[]): Columns {
  const all = header.map((cell, index) => ({ index, header: textOf(cell), words: wordsOf(cell) }))
  const names = NAMES.flatMap((name) => all.filter(({ words }) => name.test(subjectOf(words) || words)))
  const read: Columns['read'] = names.length > 0 ? { name: names[0] } : {}
  for (const column of all) {
    const field = fieldOf(column.words)
    if (field) read[field] ??= column
  }
  const taken = new Set(Object.values(read))
  return { read, unread: all.filter((column) => !taken.has(column)) }
}

function subjectOf(words: string): string {
  return words
    .split(' ')
    .filter((word) => !FILLER.test(word) && !weightUnitOf(word))
    .join(' ')
}

function fieldOf(words: string): Field | undefined {
  const named = (subject: string): Field | undefined =>
    (Object.keys(HEADERS) as (keyof typeof HEADERS)[]).find((field) => HEADERS[field].test(subject))
  const subject = subjectOf(words)
  const field = named(subject)
  if (field) return field
  // "Capacity (pallets)" is a volume.
  const measured = named(subject.replace(VOLUME_UNIT, '').trim())
  return measured === 'capacity' || measured === 'volume' ? 'volume' : undefined
}
