// The words of headers in English, Portuguese, Spanish, French and German, as `wordsOf` spells them.
// `glossary.ts` translates other languages into these.

/** A doubtful name needs the planner's word, a likely one needs values that fit, and a sure one neither. */
export const STRENGTH = { none: 0, doubtful: 1, likely: 2, sure: 3 } as const

export type Rule = [pattern: RegExp, strength: number]

export const has = (words: string): RegExp => new RegExp(`\\b(${words})\\b`)
export const is = (words: string): RegExp => new RegExp(`^(${words})$`)
export const both = (a: RegExp, b: RegExp): RegExp =>
  new RegExp(`^(?=.*(?:${a.source}))(?=.*(?:${b.source}))`)

export const LAT = has('lat|\\w*latitude?|latitudine|latdeg|latt?itude|breitengrad|geogra\\w+ breite')
export const LON = has(
  'lon|lng|\\w*longitude?|longitudine|londeg|longt?itude|lae?ngengrad|geogra\\w+ lae?nge'
)
export const PAIR = new RegExp(
  `${both(LAT, has(`${LON.source}|long`)).source}|\\b(lat(lon|lng|long)|(lon|lng|long)lat)\\b`
)
export const ORIGIN = has(
  'depot|deposito|warehouse|origin|origem|origen|origine|pick ?up|coleta|recogida|enlevement|abholung|sender|remetente|source|from|start|hub|lager'
)
export const DESTINATION = has(
  'drop ?(off)?|dest|destination|destino|delivery|entrega|livraison|ship ?to|shipping'
)
/** Somewhere that the truck does not go to deliver. */
export const ELSEWHERE = has(
  `${ORIGIN.source}|bill|billing|billto|invoice|cobranca|factura(cion|tion)|rechnungs\\w*`
)
export const SIZE = has('cm|mm|inch|inches')
export const WEIGHT = has(
  '\\w*weights?\\w{0,5}|wt|wgt|wght|pesos?\\w{0,5}|poids\\w{0,4}|pds|\\w*gewicht\\w{0,4}|gew|mass|massa|masa|masse'
)
export const NOT_A_WEIGHT = has(
  'volumetri\\w+|volumen\\w+|dim|dimensional|cubado|cubic|chargeable|billable|taxable|max|maximum|maximo|limit|capacity|capacidade?|tare|tara|price|preco|precio|prix|preis|cost|rate|class|uom|m 3|importe|monto|costo|custo|valor\\b.* pesos|priority|penalty|cumul\\w*|acumul\\w*|kumul\\w*|running'
)
export const NOT_WEIGHED = has(
  'units|pieces|pcs|items|packages|parcels|crates|cases|boxes|cartons|pallets?|palett?es?|cajas|caixas|cbm|litres?|liters?|litros?|kwh?'
)
export const PER_ITEM =
  /\b(unit|(line)?item|piece|per|each|unitari[oa]|unitaire|por|par|pro|je|(stue?ck|einzel)\w*)\b/
export const TOTAL = has('totale?|gesamt\\w*|sum|summe')
export const WINDOW =
  'window|tw|slot|janela|ventana|franja|fenetre|creneau|plage|\\w*fenster|time ?(window|slot)'
export const HOURS = has(`${WINDOW}|time|hours?|hora|horario|heure|horaire|\\w*zeit`)
export const TIME = has(
  `${HOURS.source}|deliver|delivery|entrega|livraison|\\w*lieferung|complete|arrive|arrival|visit|service|atendimento|recebimento|recepcion`
)
export const OPENS =
  'from|start|begin|after|open|opens|opening|early|earliest|ready|desde|inicio|inicial|abertura|apertura|debut|ouverture|von|ab|beginn|fruhest\\w+'
export const CLOSES =
  'to|end|until|till|by|before|close|closes|closing|late|latest|due|deadline|ate|hasta|fim|termino|fin|final|limite|fechamento|cierre|fermeture|jusqu a|bis|ende|spatest\\w+'
export const EARLIEST = has('earliest|fruhest\\w+|au plus tot')
export const LATEST = has('latest|spatest\\w+|au plus tard')
export const DRONE = has('dron|drones?|drohnen?\\w*|uav|fly|flyable|voar|volar|voler|flug\\w*|fliegen')
export const KEY = 'id|ids|no|nr|n|num|number|numero|nummer|ref|reference|referencia|referenz|code|cod|codigo'
export const ORDER =
  'order|pedido|orden|encomenda|commande|auftrag|bestellung|delivery|entrega|shipment|stop|job|node|parcel|package|consignment|albaran|folio|guia|bl|lieferung'
export const CUSTOMER =
  'customer|cust|client|cliente|kunde|recipient|consignee|destinatario|destinataire|empfanger|company|empresa|firma|societe|business|store|shop|loja|tienda|razao social|razon social|raison sociale'
export const ADDRESS = has('\\w*add?resse?|addr|endereco|morada|direccion|domicilio|\\w*anschrift')
export const MONEY = has(
  'price|preco|precio|prix|preis|cost|costo|custo|fee|importe|monto|montant|valor|value|betrag|subtotal|tax|taxes|discount|eur|usd|gbp|brl'
)
export const RUNNING_TOTAL = has('running|elapsed|so far|cum|\\w*[ck]umul\\w*|laufend\\w*')
export const NAME = has('names?|nome|nombre|nom')
export const NOT_THE_CUSTOMER = has(
  'driver|person|courier|motorista|conductor|chauffeur|fahrer|product|produto|producto|produit|(line)?item|file|city|street|route|vehicle|zip|postal|post|phone|house|de colis'
)
