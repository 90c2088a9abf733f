// The words of addresses, in lower case and without accents. Each entry lists the spellings of one word, and
// they are all read as the first. Words that share an abbreviation share an entry: Drive and Doctor are "dr".

/** What sort of street it is. */
export const STREET_TYPES = `
  st street stret steet streeet str strasse strase straat saint sankt sint san sant sao santo
  av ave avenue avenu avnue aveneu avenida avda avinguda aven
  rd road | dr drive doctor doutor docteur doktor dott | bd blvd boulevard boul bulevar bulvar bulvari blv bld bvd
  ln lane laan | pl place platz plaza plein plac placa plz pza piazza pzza
  ct court crt | cres crescent cr | hwy highway
  pkwy parkway | sq square | ter terrace terr tce | cir circle | way wy | gdns gardens
  trl trail | xing crossing | aly alley | mall | r rua rue | tv travessa trav travesia | pca praca pc
  al alameda allee all aleja aleje | estr estrada | rod rodovia | lg largo lgo | bc beco | ch chemin chem che
  imp impasse | rte route | quai | crs cours | c calle cll carrer cl close | cra carrera kr
  pso paseo po passeig | rda ronda | cno camino cmno | gta glorieta | psg passage pass pasaje pje
  gr grove gro gracht | expy expressway | fwy freeway | pde parade | vic vicolo vlo | ple piazzale
  ctra carretera | via | vle viale | cso corso | weg | gasse gass | ul ulica ulice
  cd cad cadde caddesi | sk sok sokak sokagi | jl jln jalan | ул улица вул вулиця | пр проспект просп
  пер переулок`

/** Types after which a person is usually called by the surname alone: Via Garibaldi is Via Giuseppe Garibaldi. */
export const SURNAME_TYPES = 'via vle cso vic ple'

/** Types that are written as the end of the name: Hauptstraße, Kerkstraat. */
export const JOINED_TYPES =
  /^(.{2,}?)(strass?e|straat|str|gasse|gass|weg|platz|pl|allee|laan|plein|gracht|gr)$/

export const DIRECTIONS = `
  n north | s south | e east | w west | ne northeast | nw northwest | se southeast | sw southwest`

/** Ranks and honours before a person's name, which people often leave out. */
export const TITLES = `
  prof professor professeur profesor professora profa | gen general gal | cel coronel colonel col
  cap capitao captain capitaine capt | ten tenente | maj major | mal marechal | alm almirante
  brig brigadeiro | sgt sargento | pres presidente president | sen senador | dep deputado | gov governador
  ver vereador | des desembargador | min ministro | eng engenheiro ing | pe padre | com comendador
  cons conselheiro | visc visconde | br barao | dom | dona | jorn jornalista | mons monsenhor
  bgm burgermeister burgemeester | jr junior`

/** Other words that have a short form, and numbers that are written as words in the names of streets. */
export const SHORT_FORMS = `
  mt mount mont | ft fort | ste sainte | sta santa | sra senhora senora | nsa nossa | dist district
  fbg faubourg fg | gde grande | flli fratelli | vw view | lp loop
  1 first primeiro primero premier ier um primo eerste | 2 second segundo dois ii tweede
  3 third terceiro tres iii derde | 4 fourth quatro cuatro quatre quattro iv
  5 fifth cinco | 6 sixth seis | 7 seventh sete siete | 8 eighth oito ocho huit
  9 ninth nove nueve | 10 tenth dez diez | 11 eleventh onze | 12 twelfth doze doce | 13 treze | 14 quatorze
  15 quinze | 20 vinte veinte venti xx`

export const FILLERS =
  'the of de da do das dos del della delle dei degli di du des la le les el los las l d van von der den'

/** Words that a flat's or a floor's number follows, or precedes. */
export const UNITS = `apt apto apartment apartamento appt app flat unit suite room rm whg wohnung top sala loja conj
  bloco bldg building bat batiment piso depto interno lok daire кв`
/** The same, but only after a number or a comma, since they are also in the names of streets: "Am Tor 2". */
export const ENTRANCES = 'ste haus tor stiege portal puerta pta local esc escalera escalier scala int bus lot'
export const FLOORS = 'floor fl level andar etage og stock piano planta hoog kat этаж'

/** Words about a door that say nothing of where the house is. */
export const ASIDES = `no nr num numero sn ground upper lower rear basement bsmt eg hinterhaus fundos terreo rdc cedex
  links rechts gauche droite izq izda izquierda dcha derecha bajo atico cep usa uk д дом`
/** Those of them that make another street of a name: Upper High Street is not High Street. */
export const STREET_PARTS = 'upper lower'

/** What may follow a house number, besides one letter. */
export const NUMBER_ENDINGS = 'bis ter'

/** What stands between the two streets of a crossing, besides "&", "/", "@" and "+". */
export const CROSSING_WORDS = 'and at x corner cnr ecke und et angle esquina esq com con y e angolo hoek'
