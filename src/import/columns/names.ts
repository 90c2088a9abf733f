import { PLACE_FORMS, type Field } from '../../model/importing'
import { weightUnitIn } from '../cells/weight'
import { wordsOf } from '../cells/words'
import type { Cell } from '../table/table'

// Headers in English, Portuguese, Spanish, French and German, as `wordsOf` spells them.

/** A doubtful name needs the planner's word, a likely one needs values that fit, and a sure one neither. */
export const STRENGTH = { none: 0, doubtful: 1, likely: 2, sure: 3 } as const
const { none, doubtful, likely, sure } = STRENGTH

const has = (words: string): RegExp => new RegExp(`\\b(${words})\\b`)
const is = (words: string): RegExp => new RegExp(`^(${words})$`)
const both = (a: RegExp, b: RegExp): RegExp => new RegExp(`^(?=.*(?:${a.source}))(?=.*(?:${b.source}))`)

const LAT = has('lat|\\w*latitude?|latitudine|latdeg|latt?itude|breitengrad|geogra\\w+ breite')
const LON = has('lon|lng|\\w*longitude?|longitudine|londeg|longt?itude|lae?ngengrad|geogra\\w+ lae?nge')
const PAIR = new RegExp(
  `${both(LAT, has(`${LON.source}|long`)).source}|\\b(lat(lon|lng|long)|(lon|lng|long)lat)\\b`
)
const ORIGIN = has(
  'depot|deposito|warehouse|origin|origem|origen|origine|pick ?up|coleta|recogida|enlevement|abholung|sender|remetente|source|from|start|hub|lager'
)
const SIZE = has('cm|mm|inch|inches')
const WEIGHT = has(
  '\\w*weights?\\w{0,5}|wt|wgt|wght|pesos?\\w{0,5}|poids\\w{0,4}|pds|\\w*gewicht\\w{0,4}|gew|mass|massa|masa|masse'
)
const NOT_A_WEIGHT = has(
  'volumetri\\w+|volumen\\w+|dim|dimensional|cubado|cubic|chargeable|billable|taxable|max|maximum|maximo|limit|capacity|capacidade?|tare|tara|price|preco|precio|prix|preis|cost|rate|class|uom|m 3'
)
const PER_ITEM = /\b(unit|item|piece|per|each|unitari[oa]|unitaire|por|par|pro|je|(stue?ck|einzel)\w*)\b/
const TOTAL = has('totale?|gesamt\\w*|sum|summe')
const WINDOW = 'window|tw|slot|janela|ventana|franja|fenetre|creneau|plage|\\w*fenster|time ?(window|slot)'
const HOURS = has(`${WINDOW}|time|hours?|hora|horario|heure|horaire|\\w*zeit`)
const TIME = has(`${HOURS.source}|deliver|delivery|entrega|livraison|\\w*lieferung`)
const OPENS =
  'from|start|begin|after|open|opens|opening|early|earliest|ready|desde|inicio|inicial|abertura|apertura|debut|ouverture|von|ab|beginn|fruhest\\w+'
const CLOSES =
  'to|end|until|till|by|before|close|closes|closing|late|latest|due|deadline|ate|hasta|fim|termino|fin|final|limite|fechamento|cierre|fermeture|jusqu a|bis|ende|spatest\\w+'
const DRONE = has('dron|drones?|drohnen?\\w*|uav|fly|flyable|voar|volar|voler|flug\\w*|fliegen')
const KEY = 'id|ids|no|nr|n|num|number|numero|nummer|ref|reference|referencia|referenz|code|cod|codigo'
const ORDER =
  'order|pedido|orden|encomenda|commande|auftrag|bestellung|delivery|entrega|shipment|stop|job|node|parcel'
const CUSTOMER =
  'customer|cust|client|cliente|kunde|recipient|consignee|destinatario|destinataire|empfanger|company|empresa|firma|societe|business|store|shop|loja|tienda|razao social|razon social|raison sociale'
const NAME = has('names?|nome|nombre|nom')
const NOT_THE_CUSTOMER = has(
  'driver|motorista|conductor|chauffeur|fahrer|product|produto|producto|produit|item|file|city|street|route|vehicle|zip|postal|post|phone|house|de colis'
)

type Rule = [pattern: RegExp, strength: number]

/** The first rule that matches decides. Fractions break ties that need no question. */
const RULES: Record<Field, Rule[]> = {
  lat: [
    [PAIR, none],
    [SIZE, none],
    [both(LAT, ORIGIN), doubtful],
    [LAT, sure],
    [/\bbreite\b|lat$/, likely]
  ],
  lon: [
    [PAIR, none],
    [SIZE, none],
    [both(has(`${LON.source}|long`), ORIGIN), doubtful],
    [LON, sure],
    [is('long'), sure],
    [/\b(long|lae?nge)\b|(lon|lng|long)$/, likely]
  ],
  coordinates: [
    [both(PAIR, ORIGIN), doubtful],
    [PAIR, sure],
    [ORIGIN, none],
    [
      has(
        '\\w*coord\\w*|\\w*koord\\w*|gps|geo\\w*|wkt|location|position|localizacao|ubicacion|standort|point'
      ),
      likely
    ]
  ],
  x: [
    [SIZE, none],
    [has('x|xcoord\\w*|coordx|posx|easting|rechtswert|ostwert'), likely],
    [is('east|utm e'), likely]
  ],
  y: [
    [SIZE, none],
    [has('y|ycoord\\w*|coordy|posy|northing|hochwert|nordwert'), likely],
    [is('north|utm n'), likely]
  ],
  kg: [
    [NOT_A_WEIGHT, none],
    [both(WEIGHT, TOTAL), sure],
    [both(WEIGHT, PER_ITEM), likely + 0.5],
    [WEIGHT, sure],
    [
      has(
        'kgs?|kilos?|quilos?|kilogram\\w*|lbs?|pounds|libras|tons|tonnes|tonnen|toneladas|grams|gramas|gramos|grammes|gramm|oz|ounces'
      ),
      sure
    ],
    [has('demands?|demanda|demande|bedarf|payload'), likely],
    [has('load|carga|charge|ladung|last'), doubtful]
  ],
  unit: [[has('units?|uom|um|un|unid|unidade?|unite|\\w*einheit'), likely]],
  quantity: [
    [
      has(
        'qty|quantity|qtde?|quantidade|cantidad|quantite|qte|menge|anzahl|stue?ck(zahl)?|pieces|pcs|items|units|count|parcels|packages|volumes|colis|bultos'
      ),
      likely
    ]
  ],
  drone: [
    [both(DRONE, has('id|time|min|kg|cost|speed')), none],
    [is('service by'), sure],
    [DRONE, sure],
    [has('truck only|mode|vehicle|served? by'), likely]
  ],
  from: [
    [is('from|earliest( time)?|ready time|tw (start|from|open)'), sure],
    [both(has(WINDOW), is(`.* (${OPENS})( min\\w*| \\d)?|(${OPENS}) .*`)), sure],
    [both(TIME, has(OPENS)), likely],
    [
      is(
        `(${OPENS}|not before|de|das)( at| min\\w*| h| \\d)?|(hora|horario|heure|entrega|janela|creneau) de|start(time|zeit)`
      ),
      likely
    ]
  ],
  to: [
    [is('to|latest( time)?|due time|tw (end|to|close)'), sure],
    [both(has(WINDOW), is(`.* (${CLOSES})( min\\w*| \\d)?|(${CLOSES}) .*`)), sure],
    [is('not before'), none],
    [both(TIME, has(CLOSES)), likely],
    [
      is(
        `(${CLOSES}|not after|due date|a|as)( at| min\\w*| h| \\d)?|(hora|horario|heure|creneau) a|end(time|zeit)`
      ),
      likely
    ]
  ],
  window: [
    [is(`(time |delivery )?(${WINDOW})( de \\w+| horaria| horaire)?`), sure],
    [has('lead|transit|travel'), none],
    [HOURS, likely]
  ],
  service_min: [
    [is('(service|svc|stop) ?(time|duration|min\\w*|sec\\w*)( \\w+){0,2}'), sure],
    [has('fee|charge|cost|price|taxa|level|type|code|id|no|tipo|travel|driving|drive'), none],
    [
      has(
        'service|servico|servicio|atendimento|descarga|dechargement|unload\\w*|dwell|duration|duracao|duracion|duree|\\w*dauer|(service|stand|stopp?|entlade)zeit|(time|tempo|tiempo|temps) (at|on|de|d) (stop|site|parada|arret)'
      ),
      likely
    ]
  ],
  type: [
    [is('(is |e |es |ist )?(depot|deposito|warehouse)'), likely],
    [has('type|tipo|typ|kind|art|role|nodetype'), likely]
  ],
  id: [
    [NOT_THE_CUSTOMER, none],
    [both(has(ORDER), has(KEY)), sure + 0.5],
    [is('(auftrags?|bestell|lieferschein|sendungs?) ?(nr|nummer|id)|order(id|no|number)'), sure + 0.5],
    [
      is(`id|string ?id|identifier|identificador|identifiant|ref|reference|referencia|referenz|${ORDER}`),
      sure
    ],
    [
      is(
        `code|codigo|cod|no|nr|n|kunden ?(nr|nummer)|(${KEY}) (d[aeou] )?(${CUSTOMER})|(${CUSTOMER}) ?(${KEY})`
      ),
      likely + 0.5
    ],
    [has('id|ref|tracking|invoice|nota fiscal|nf'), likely]
  ],
  name: [
    [NOT_THE_CUSTOMER, none],
    [both(NAME, has(CUSTOMER)), sure + 0.5],
    [is(`names?|nome|nombre|nom|(kunden|firmen|customer)name|${CUSTOMER}`), sure],
    [NAME, likely + 0.5],
    [is('label|title|place|location|local|lugar|lieu|bezeichnung|contact|destination|destino'), likely]
  ],
  address: [
    [has('e ?mail|ip|id|type'), none],
    [ORIGIN, none],
    [has('\\w*add?resse?|addr|endereco|morada|direccion|domicilio|\\w*anschrift'), sure],
    [has('street|rua|logradouro|calle|rue|strasse'), likely]
  ],
  notes: [
    [
      has(
        'notes?|comments?|remarks?|instructions?|obs|observa\\w+|notas|instruc\\w+|comenta\\w+|commentaires?|remarques?|consignes?|bemerkung\\w*|anmerkung\\w*|hinweis\\w*|notiz\\w*|kommentar\\w*'
      ),
      sure
    ]
  ]
}

export function strengthOf(field: Field, words: string): number {
  const strength = RULES[field].find(([pattern]) => pattern.test(words))?.[1] ?? none
  // "Load (t)" is a weight, where "Load" may be a load's number.
  return field === 'kg' && strength === doubtful && weightUnitIn(words) ? likely : strength
}

export function fieldsNamedIn(cells: Cell[]): Set<Field> {
  const names = cells.filter((cell) => typeof cell === 'string' && /\p{L}/u.test(cell)).map(wordsOf)
  return new Set(
    (Object.keys(RULES) as Field[]).filter((field) => names.some((words) => strengthOf(field, words)))
  )
}

export function namesAPlace(fields: Set<Field>): boolean {
  return PLACE_FORMS.some((form) => form.every((field) => fields.has(field)))
}

export function isPerItem(words: string): boolean {
  return PER_ITEM.test(words) && !TOTAL.test(words)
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
