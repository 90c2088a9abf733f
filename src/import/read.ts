import type { Order } from '../model/order'
import type { Place } from '../model/place'
import { Refusal } from '../model/refusal'

export interface Reading {
  depot: Place | null
  orders: Order[]
  problems: { row: number; severity: 'error' | 'warning'; message: string }[]
}

export interface ReadingOptions {
  depot?: Place
}

/** Reads the plain CSV and the benchmark's instance files. */
export function readOrders(bytes: Uint8Array, fileName: string, options: ReadingOptions = {}): Reading {
  const lines = new TextDecoder().decode(bytes).trim().split(/\r?\n/)
  const [header, ...rows] = lines.map((line) => line.split(/,|\t+/))
  const reading: Reading = { depot: options.depot ?? null, orders: [], problems: [] }
  for (const cells of rows) {
    const cell = (...names: string[]): string => cells[header.findIndex((name) => names.includes(name))] ?? ''
    const place = cell('lat')
      ? { lat: Number(cell('lat')), lon: Number(cell('lon')) }
      : { x: Number(cell('x', 'X')), y: Number(cell('y', 'Y')) }
    const drone = cell('drone', 'ServiceBy')
    if (/^d(epot)?$/.test(cell('type', 'Type'))) reading.depot ??= place
    else
      reading.orders.push({
        id: cell('id', 'StringID'),
        ...place,
        kg: Number(cell('kg', 'Demand')),
        ...(cell('name') && { name: cell('name') }),
        ...(drone && { drone: drone === 'yes' || drone === 'D/T' })
      })
  }
  if (reading.orders.length === 0) throw new Refusal(`${fileName} has no orders.`)
  return reading
}
