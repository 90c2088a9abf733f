import { CLOSES, ELSEWHERE, MONEY, OPENS, STRENGTH, WEIGHT, both, has, is, type Rule } from './vocabulary'

const { none, doubtful, likely, sure } = STRENGTH

const DATE = has('date|day|data|fecha|dia|jour|\\w*datum|liefertag|liefertermin')
const DELIVERY = has('deliver\\w*|entrega|livraison|liefer\\w*')
const PLANNED = has('ship\\w*|dispatch\\w*|due|requested|scheduled|planned|service|visit|route')
const SECOND = has('2|second')
const STATUS = has('\\w*status|situacao|estado|statut|etat')

/** The names of the fields that an order can do without. A doubt about one never stops a file from being read. */
export const DETAIL_RULES = {
  from2: [[both(SECOND, has(OPENS)), likely]],
  to2: [[both(SECOND, has(CLOSES)), likely]],
  phone: [
    [has(`${ELSEWHERE.source}|driver|courier|fax`), none],
    [
      has(
        '\\w*phone|tel|telef\\w+|fone|mobile|cell|celular|movil|portable|handy|whats ?app|contact (no|number)'
      ),
      sure
    ]
  ],
  volume: [
    [has(`${WEIGHT.source}|${MONEY.source}|max|capacity|id|type`), none],
    [has('vol|volume|volumen|cubagem|cube|m 3|cbm'), sure],
    [has('pallets?|palett?e[sn]?'), likely + 0.5],
    [has('boxes|cartons|kartons|crates|cases|totes|cajas|caixas|caisses|kisten'), likely]
  ],
  priority: [[has('prio|priority|prioridade?|priorite|prioritat|urgency|urgent'), sure]],
  skills: [
    [has('skills?|habilidades?|competences?|fahigkeiten|vehicle features'), sure],
    [is('needs|requires|(vehicle )?requirements?|equipment'), likely]
  ],
  ready: [[is('ready( (at|from|by|to load|for loading))?|release( time)?|available at'), sure]],
  date: [
    [has('birth|expiry|paid|payment|invoice|cancel\\w*'), none],
    [both(DATE, DELIVERY), sure + 0.5],
    [both(DATE, PLANNED), sure],
    [is(`${DATE.source}|deliver on|del date`), likely],
    [DATE, doubtful]
  ],
  status: [
    [STATUS, sure],
    [is('(is )?(cancell?ed|delivered)|cancell?ed (at|on)|(order|delivery) state'), likely],
    [is('state'), doubtful]
  ],
  item: [
    [has(`${WEIGHT.source}|${MONEY.source}|qty|quantity|count|total|type|category|status`), none],
    [has('sku|line ?item|product|produto|producto|produit|produkt|artikel\\w*|article'), sure],
    [is('item( (name|title|description|code|no|number))?'), likely]
  ]
} satisfies Record<string, Rule[]>

export type Detail = keyof typeof DETAIL_RULES
export const DETAILS = Object.keys(DETAIL_RULES) as Detail[]

export function isDetail(field: string): field is Detail {
  return field in DETAIL_RULES
}
