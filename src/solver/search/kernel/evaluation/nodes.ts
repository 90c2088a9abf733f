import { SLACK } from '../common'
import { hasOpenRoutes, hasPickups, hasSeveralWindows } from '../features'
import { day, nodes } from '../host'

export const nodeCount = day.nodeCount()
/** In place of a node's index: where an open route ends. It is no distance from anywhere. */
export const NOWHERE = -1

export class Window {
  opens: f64
  closes: f64
  next: Window | null

  constructor(node: i32, number: i32) {
    this.opens = nodes.opens(node, number)
    this.closes = nodes.closes(node, number)
    this.next = number + 1 < nodes.windowCount(node) ? new Window(node, number + 1) : null
  }
}

/** A place, and what is ordered there. A depot has nothing to deliver, and is always open. */
export class Node {
  x: f64
  y: f64
  index: i32
  /** The index of the first order at the same place. */
  door: i32
  kg: f64
  /** When its first window opens, and when its last does and closes. */
  opens: f64
  lastOpens: f64
  lastCloses: f64
  firstWindow: Window
  private isCollected: bool
  volume: f64
  ready: f64
  /** What it counts against a plan to leave the order unserved. It is 1 for an order with no priority. */
  loss: f64

  constructor(index: i32) {
    const known = max(0, index)
    const lastWindow = nodes.windowCount(known) - 1
    this.x = nodes.x(known)
    this.y = nodes.y(known)
    this.index = index
    this.door = nodes.door(known)
    this.kg = nodes.kg(known)
    this.opens = nodes.opens(known, 0)
    this.lastOpens = nodes.opens(known, lastWindow)
    this.lastCloses = nodes.closes(known, lastWindow)
    this.firstWindow = new Window(known, 0)
    this.isCollected = nodes.isPickup(known)
    this.volume = nodes.volume(known)
    this.ready = nodes.ready(known)
    this.loss = nodes.loss(known)
  }

  get isPickup(): bool {
    return hasPickups && this.isCollected
  }

  /** A route's start, reloads and end stand wherever its vehicle has them. */
  moveTo(place: Node): void {
    this.x = place.x
    this.y = place.y
    this.index = place.index
    this.door = place.door
  }

  /** The window in which service begins for one who is here at `clock`; the last, if all have closed. */
  windowAt(clock: f64): Window {
    let window = this.firstWindow
    while (hasSeveralWindows && window.next && clock > window.closes + SLACK) window = window.next as Window
    return window
  }
}

export function isNowhere(node: Node): bool {
  return hasOpenRoutes && node.index === NOWHERE
}

/** Whether the two orders have no time in common at which both could be served. */
export function windowsKeepApart(a: Node, b: Node): bool {
  for (let one: Window | null = a.firstWindow; one; one = one.next)
    for (let other: Window | null = b.firstWindow; other; other = other.next)
      if (one.closes > other.opens && other.closes > one.opens) return false
  return true
}
