/** The plain form with an example of each column. The byte-order mark makes Excel read and save it as UTF-8. */
export const TEMPLATE = `\ufeff${[
  'id,name,address,lat,lon,kg,drone,from,to,service_min,notes,type',
  'DEPOT,Warehouse,,-21.7642,-43.3496,,,,,,,depot',
  'A1,Bakery,12 Mill Road,-21.7511,-43.3602,3.2,yes,09:00,12:00,5,Ring twice,',
  'A2,Hardware shop,40 Station Street,-21.7702,-43.3411,48.5,no,,,10,,',
  'A3,Pharmacy,7 Market Square,-21.7855,-43.3588,0.9,,,,,,'
].join('\r\n')}\r\n`
