/**
 * The words of headers in further languages, under the English words that the rules of `names.ts` know. Each line
 * has Italian, Dutch, Polish, Turkish, Indonesian, Russian, Chinese and Japanese, in that order. A word from here
 * gives way to one that those rules know themselves, which is why the English "finish" is here too.
 *
 * A star stands for any further letters. An equals sign marks a word that counts only as the whole header, since it
 * means something else among other words or in another language. Chinese and Japanese words count anywhere.
 */
export const GLOSSARY: Record<string, string> = {
  latitude: 'breedtegraad, szerokość geo*, enlem*, lintang, широта, 纬度, 緯度, 北纬, 北緯',
  longitude: 'lengtegraad, długość geo*, boylam*, bujur, долгота, 经度, 經度, 経度, 东经, 東経',
  breite: 'breedte, szerokość',
  lange: 'lengte, długość',
  coordinates: 'współrzędne, координаты, 经纬度, 緯度経度, 坐标, 座標',
  x: '横坐标',
  y: '纵坐标',
  demand: 'domanda, zapotrzebowanie, permintaan, спрос, потребность, 需求量, 需要量',
  weight:
    'waga, wagi, ciężar, ağırlı*, berat, bobot, вес, веса, масса, массы, 重量, 货重, 貨重, 毛重, 净重, 淨重, 重さ',
  kg: 'chili, chilogrammi, кг, килограмм*, 公斤, 千克, キログラム, キロ',
  g: 'grammi, gramy, г, гр, грамм*, 公克, 克, グラム',
  t: 'tony, tonach, т, тн, тонн*, 公吨, 公噸, 吨, 噸, トン',
  tonnes: 'tonnage, tonnellat*, тоннаж, 吨位, 吨数',
  lb: 'libbre, фунт*, 磅, ポンド',
  jin: '斤',
  mg: 'мг, 毫克',
  '1000': 'тыс, 千, 万',
  total: 'totaal, łączn*, całkowit*, toplam, общий, общая, итого, 总, 總, 総, 合計, 合计',
  each: 'per stuk, jednostkow*, единицы, 单件, 単品',
  max: 'макс*, 最大',
  capacity: 'laadvermogen, ładowność, kapasite*, kapasitas, грузоподъёмность, 载重, 積載',
  volumetric: 'objętościow*, объёмный, 体积重量, 容積重量',
  unit: 'unità, eenheid, jednostka, birim*, satuan, ед изм, единица, 单位, 單位, 単位',
  quantity: 'quantità, aantal, ilość, adet, adedi, miktar*, jumlah, количество, кол во, 数量, 件数, 個数',
  order:
    'ordine, bestelling, zamówieni*, zleceni*, sipariş*, pesanan, заказ, заказа, заявка, заявки, 订单, 訂單, 运单, 注文, 受注, 伝票',
  'order no': 'ordernummer, ordernr, bestelnummer, resi, 单号, 單號, 订单号, 訂單號, 运单号, 運單號',
  no: 'numer, =lp, sıra, numarası, nomor, номер, 编号, 編號, 序号, 番号',
  code: 'codice, kod, kodu, kode, код, 编码, コード',
  customer:
    'klant, ontvanger, klient, klienta, odbiorc*, müşteri*, alıcı*, pelanggan, penerima, клиент*, получател*, контрагент, 客户, 客戶, 收货人, 收件人, 顧客, お客様, 得意先',
  'customer name':
    'ragione sociale, klantnaam, bedrijfsnaam, 顧客名, お客様名, 得意先名, 届け先名, 配送先名, 会社名, 宛名',
  name: 'naam, nazwa, nazwisko, =ad, adı, ad soyad, isim, unvan*, nama, имя, фио, название, наименование, 名称, 名稱, 姓名, 名前, 氏名',
  address: 'indirizzo, *adres, adresi, alamat, адрес, 地址, 住所, 所在地',
  email: 'mailadres, emailadres',
  street: '=via, straat, straatnaam, ulica, sokak, cadde, jalan, улица, 街道',
  'house no': 'civico, huisnummer, huisnr, nr domu, numer domu, kapı no, nomor rumah, дом, 门牌号, 番地',
  district: 'quartiere, wijk, dzielnica, mahalle*, ilçe, kecamatan, район, 区县',
  postcode: '=cap, kod pocztowy, posta kodu, kode pos, kodepos, индекс, 邮编, 邮政编码, 郵便番号',
  city: 'città, località, comune, plaats, woonplaats, stad, miasto, miejscowość, şehir, =il, kota, город, 城市, 市区町村',
  notes:
    'opmerking*, uwagi, =not, notlar, açıklama, catatan, keterangan, примечани*, комментари*, 备注, 備註, 備考, メモ',
  drone: 'dronem, дрон*, 无人机, 無人機, ドローン',
  window:
    'fascia oraria, finestra, tijdvenster, tijdvak, okno czasowe, okno, zaman aralığı, saat aralığı, jendela waktu, окно, интервал, 时间窗, 时间段, 時間帯, 時間指定',
  time: 'ora, orario, tijd, godzina, godziny, czas, saat, saati, waktu, jam, время, 时间, 時間, 時刻',
  start: 'inizio, początek, başlangıç*, mulai, начало, начала, 开始, 開始',
  end: 'finish, =fine, einde, eind, koniec, bitiş*, selesai, конец, окончани*, 结束, 終了',
  'time start':
    '=dalle, =van, vanaf, begintijd, starttijd, tijd van, dostawa od, czas od, =od, godzina od, jam buka, =с, время с, доставка с',
  'time end':
    '=alle, ora fine, orario fine, =tot, eindtijd, tijd tot, dostawa do, czas do, =do, godzina do, =sampai, jam tutup, =до, =по, время до, время по, доставка до',
  'window start': 'tijdvenster van, tijdvak van, okno od, okno czasowe od, окно с, интервал с, 左时间窗',
  'window end':
    'tijdvenster tot, tijdvak tot, okno do, okno czasowe do, окно до, окно по, интервал до, 右时间窗',
  earliest: 'en erken, 最早',
  latest: 'en geç, 最晚, 最迟',
  'service time':
    'tempo di servizio, tempo di scarico, servicetijd, lostijd, stoptijd, czas obsługi, czas rozładunku, servis süresi, hizmet süresi, waktu layanan, waktu pelayanan, waktu bongkar, время обслуживания, время разгрузки, 服务时间, 服务时长, 卸货时间, 作業時間, 滞在時間',
  min: 'minuti, minuten, minuty, dakika, dk, menit, мин, минут*, 分钟, 分',
  s: 'secondi, seconden, sekundy, saniye, detik, сек, секунд*, 秒',
  h: 'uur, ч, часы, часов, 小时',
  type: 'soort, rodzaj, tür, türü, jenis, тип, 类型, 種別, 区分',
  delivery:
    'consegna, levering, dostaw*, teslimat*, teslim, pengiriman, доставки, доставка, 配送, 送货, 收货, 配達, 納品',
  origin:
    'mittente, afzender, ophaaladres, laadadres, nadawc*, gönderen, pengirim, asal, отправител*, 发货人, 寄件人, 起点, 出発',
  warehouse: 'magazzino, magazijn, magazyn*, depo, gudang, склад, склада, 仓库, 倉庫',
  billing: 'fatturazione, factuuradres, fatura, 請求先',
  driver: 'autista, kierowc*, sürücü, sopir, водител*, 司机, ドライバー',
  price: 'prezzo, prijs, cena, fiyat*, tutar*, harga, цена, сумма, стоимость, 价格, 金额, 価格, 金額',
  phone: 'cellulare, telefoon*, telepon, no hp, телефон*, тел, 电话, 電話, 手机',
  volume: 'objętość, hacim, hacmi, объём, кубатура, 体积, 體積, 体積, 容積',
  pallets: 'bancali, palety, palet, паллет*, 托盘, パレット',
  boxes: 'colli, dozen, koli, коробк*, 箱数',
  priority: 'priorità, prioriteit, priorytet, öncelik, prioritas, приоритет, 优先级, 優先度',
  date: 'leverdatum, bezorgdatum, tarih*, tanggal, tgl, дата, 日期, 日付, 配送日, 配達日, 納品日, 希望日',
  status: 'stato, durum*, статус, состояние, 状态, 狀態, 状態, ステータス',
  product:
    'prodotto, articolo, towar, towaru, ürün*, produk, nama barang, товар*, артикул, номенклатура, 商品, 产品, 品名'
}
