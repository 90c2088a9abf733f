import { PLACE_FORMS, type Field } from '../../contract/importing'
import { weightUnitIn } from '../cells/weight'
import type { Cell } from '../table/table'
import { DETAIL_RULES, isDetail, type Detail } from './detail-names'
import { headerWords } from './translate'
import {
  ADDRESS,
  CLOSES,
  CUSTOMER,
  DESTINATION,
  DRONE,
  EARLIEST,
  ELSEWHERE,
  HOURS,
  KEY,
  LAT,
  LATEST,
  LON,
  NAME,
  NOT_A_WEIGHT,
  NOT_THE_CUSTOMER,
  NOT_WEIGHED,
  OPENS,
  ORDER,
  ORIGIN,
  PAIR,
  PER_ITEM,
  SIZE,
  STRENGTH,
  TIME,
  TOTAL,
  WEIGHT,
  WINDOW,
  both,
  has,
  is,
  type Rule
} from './vocabulary'

const { none, doubtful, likely, sure } = STRENGTH

const addressPart = (words: string): Rule[] => [
  [has(`${ELSEWHERE.source}|ids?`), none],
  [has(words), sure]
]

/** The first rule that matches decides. Fractions break ties that need no question. */
const RULES: Record<Exclude<Field, Detail>, Rule[]> = {
  lat: [
    [PAIR, none],
    [SIZE, none],
    [both(LAT, ORIGIN), doubtful],
    [both(LAT, DESTINATION), sure + 0.5],
    [LAT, sure],
    [/\bbreite\b|lat$/, likely]
  ],
  lon: [
    [PAIR, none],
    [SIZE, none],
    [both(has(`${LON.source}|long`), ORIGIN), doubtful],
    [both(LON, DESTINATION), sure + 0.5],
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
    [both(has('x'), ORIGIN), doubtful],
    [has('x|xcoord\\w*|coordx|posx|easting|rechtswert|ostwert'), likely],
    [is('east|utm e'), likely]
  ],
  y: [
    [SIZE, none],
    [both(has('y'), ORIGIN), doubtful],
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
    [NOT_WEIGHED, none],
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
    [LATEST, none],
    [EARLIEST, likely + 0.5],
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
    [EARLIEST, none],
    [has('updated?|status|scan'), none],
    [LATEST, likely + 0.5],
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
    [
      has(
        'fee|charge|cost|price|taxa|level|type|code|id|no|tipo|travel|driving|drive|start|end|inicio|fim|fin'
      ),
      none
    ],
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
    [ELSEWHERE, none],
    [both(NAME, has(`${CUSTOMER}|ship ?to|shipping`)), sure + 0.5],
    [is(`names?|nome|nombre|nom|(kunden|firmen|customer)name|${CUSTOMER}`), sure],
    [NAME, likely + 0.5],
    [
      is(
        'label|title|titulo|alias|site|place|location|local|lugar|lieu|bezeichnung|contact|destination|destino'
      ),
      likely
    ]
  ],
  address: [
    [has('e ?mail|ip|id|type'), none],
    [ELSEWHERE, none],
    [both(ADDRESS, has(`${NAME.source}|label|title|alias|code`)), likely - 0.5],
    [ADDRESS, sure],
    [has('street|rua|logradouro|calle|rue|strasse'), likely],
    [is('(libelle )?voie'), likely]
  ],
  house_number: [
    [ELSEWHERE, none],
    [has('(house|street|building) (no|nr|num|number)|haus ?(nr|nummer)|hnr'), sure],
    [is('(address )?(no|nr|n|nro|num|number|numero)( ext\\w*)?'), likely]
  ],
  address2: addressPart(
    '(add?resse?|addr|street|direccion) (line )?2|complemento?|complement d adresse|adresszusatz|apt|apartment|suite'
  ),
  district: addressPart('district|suburb|neighbou?rhood|bairro|barrio|colonia|quartier|ortsteil'),
  postcode: addressPart('zip( ?code)?|post(al)? ?code|cep|c ?p|codigo postal|code postal|plz|postleitzahl'),
  city: addressPart('city|town|cidade|municipio|localidade?|ciudad|poblacion|comuna|ville|commune|ort|stadt'),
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
  const rules = isDetail(field) ? DETAIL_RULES[field] : RULES[field]
  const strength = rules.find(([pattern]) => pattern.test(words))?.[1] ?? none
  // "Load (t)" is a weight, where "Load" may be a load's number.
  return field === 'kg' && strength === doubtful && weightUnitIn(words) ? likely : strength
}

/** Details do not count: a title such as "Date" or "Phone" must not pass for a header. */
export function fieldsNamedIn(cells: Cell[]): Set<Field> {
  const names = cells.filter((cell) => typeof cell === 'string' && /\p{L}/u.test(cell)).map(headerWords)
  return new Set(
    (Object.keys(RULES) as Field[]).filter((field) => names.some((words) => strengthOf(field, words)))
  )
}

export function namesAPlace(fields: Set<Field>): boolean {
  return PLACE_FORMS.some((form) => form.every((field) => fields.has(field)))
}
