import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { readOrders } from './read'
import { textFile, workbookFile } from './testing/files'

const P = '-21.7511;-43.3602'
const HERE = { lat: -21.7511, lon: -43.3602 }

const read = (lines, options) => readOrders(textFile(...lines), 'f.csv', options)

test.each([
  [
    'windows-1252',
    'N. ordine;Ragione sociale;Indirizzo;Latitudine;Longitudine;Peso (kg);Dalle;Alle;Tempo di scarico (min);Note;Telefono;Priorità'
  ],
  [
    'windows-1252',
    'Ordernummer;Klantnaam;Afleveradres;Breedtegraad;Lengtegraad;Gewicht;Tijdvenster van;Tijdvenster tot;Lostijd;Opmerkingen;Telefoonnummer;Prioriteit'
  ],
  [
    'windows-1250',
    'Nr zamówienia;Odbiorca;Adres dostawy;Szerokość geograficzna;Długość geograficzna;Waga [kg];Godzina od;Godzina do;Czas obsługi;Uwagi;Telefon;Priorytet'
  ],
  [
    'windows-1254',
    'SİPARİŞ NO;MÜŞTERİ ADI;TESLİMAT ADRESİ;ENLEM;BOYLAM;AĞIRLIK;BAŞLANGIÇ SAATİ;BİTİŞ SAATİ;SERVİS SÜRESİ (DK);AÇIKLAMA;TELEFON;ÖNCELİK'
  ],
  [
    'utf-8',
    'No. Pesanan;Nama Penerima;Alamat Pengiriman;Lintang;Bujur;Berat (kg);Jam Mulai;Jam Selesai;Waktu Layanan (menit);Catatan;No. HP;Prioritas'
  ],
  [
    'windows-1251',
    '№ заказа;Получатель;Адрес доставки;Широта;Долгота;Вес, кг;Время с;Время до;Время разгрузки, мин;Комментарий;Телефон;Приоритет'
  ],
  [
    'gb18030',
    '订单编号;客户名称;收货地址;纬度;经度;重量（千克）;最早送达时间;最晚送达时间;服务时长（分钟）;备注;联系电话;优先级'
  ],
  [
    'shift_jis',
    '注文番号;お届け先名;お届け先住所;緯度;経度;重量(kg);開始時刻;終了時刻;作業時間(分);備考;電話番号;優先度'
  ]
])('%s: %s', (encoding, header) => {
  const text = `${header}\r\n007;Bakery;Mill Road;${P};3.2;9:00;13:00;5;Ring;020 7946 0001;2`
  const order = {
    ...{ id: '007', name: 'Bakery', address: 'Mill Road', ...HERE, kg: 3.2, window: { from: 540, to: 780 } },
    ...{ serviceMin: 5, notes: 'Ring', phone: '020 7946 0001', priority: 2 }
  }
  expect(read([text])).toEqual({ depot: null, orders: [order], problems: [] })
  expect(readOrders(iconv.encode(text, encoding), 'f.csv').orders).toEqual([order])
})

test.each([
  ['Масса, т', '2.7', 2700],
  ['Вес (г)', '2700', 2.7],
  ['重量（トン）', '2.7', 2700],
  ['重量/克', '2700', 2.7],
  ['重量㎏', '2.7', 2.7],
  ['Peso (tonnellate)', '2.7', 2700],
  ['Tonnage (t)', '2.7', 2700],
  ['Totaalgewicht', '2.7', 2.7],
  ['Вес брутто', '2.7', 2.7],
  ['Weight (approx.)', '2.7', 2.7],
  ['Weight', '2.7吨', 2700],
  ['Вес', '2,7 т', 2700],
  ['重量;单位', '2.7;吨', 2700],
  ['kg;Waga', '2.7;9', 2.7]
])('%s: %s', (header, cells, kg) =>
  expect(read([`lat;lon;${header}`, `${P};${cells}`])).toMatchObject({ orders: [{ kg }], problems: [] })
)

test.each([
  'Weight (τόνοι)',
  'Weight 톤',
  'weight_ตัน',
  'Weight (طن)',
  'Weight (tấn)',
  'Weight in maunds',
  'Вес, ц',
  '重量（斤）',
  '重量(万吨)',
  'Berat (kuintal)',
  'Peso (q.li)',
  'Weight/sacks'
])('the unit in "%s" is asked for', (header) =>
  expect(() => read([`lat;lon;${header}`, `${P};2.7`])).toThrow('--unit weight=t')
)

test('an unknown unit in a cell, a column or a number format is no kg', () => {
  const book = workbookFile({
    Orders: [
      ['lat', 'lon', 'weight'],
      [-21.75, -43.36, { t: 'n', v: 2.7, z: '0.0"톤"' }]
    ]
  })
  const readings = [
    read(['lat;lon;weight', `${P};2.7 톤`]),
    read(['lat;lon;weight;unit', `${P};2.7;톤`]),
    read(['lat;lon;weight;weight unit', `${P};2.7;maund`]),
    readOrders(book, 'f.xlsx')
  ]
  for (const reading of readings)
    expect(reading).toMatchObject({ orders: [], problems: [{ row: 2, severity: 'error' }] })
})

test.each([
  ['9時～12時30分', 540, 750],
  ['с 9:00 до 12:00', 540, 720],
  ['dalle 9:00 alle 12:00', 540, 720],
  ['do 12:00', 0, 720]
])('the window %s', (cell, from, to) =>
  expect(read(['lat;lon;kg;window', `${P};1;${cell}`]).orders[0].window).toEqual({ from, to })
)

test.each(['订单号', '訂單號', '运单号'])('%s, in which two words overlap, is the id', (header) =>
  expect(read([`${header};lat;lon;kg`, `A1;${P};2`]).orders[0].id).toBe('A1')
)
