import { formatClock, formatCount, formatLoad, formatWindow, formatWindows } from '../../display/format'
import type { Order } from '../../model/day/order'
import { isLatLon } from '../../model/day/place'
import type { RouteSchedule } from '../../model/plan/scheduled'
import { arrivalWindowOf } from '../arrival-window'
import type { Dispatch } from '../dispatch'
import { degreesOf, directionsLink, phoneLinks } from '../links'
import { loadingsOf, type Parcel } from '../loading'
import { markup, type Markup } from '../markup'
import { haltsOf, isService, type Halt, type Leaving, type Step } from '../steps'
import { coordinates, describeStep, parcelOf, placeWarning, whereIs } from '../wording'

/** A card for each place where the truck stands, with what is done there in order. */
export class Cards {
  constructor(
    private readonly dispatch: Dispatch,
    private readonly route: RouteSchedule
  ) {}

  all(): Markup {
    return markup`${haltsOf(this.route).map((halt) => this.card(halt))}`
  }

  private card([first, ...rest]: Halt): Markup {
    const place = this.dispatch.problem.places[first.node]
    const { action, remark } = describeStep(first, this.route, this.dispatch)
    const order = first.kind === 'arrive' ? first.stop.order : undefined
    const isDrivenTo = first.kind === 'arrive' || (first.kind === 'end' && first.place !== 'last-stop')
    const where = order ? whereIs(order) : remark || (first.kind === 'leave' && coordinates(place))
    const link =
      isDrivenTo &&
      isLatLon(place) &&
      markup`<a class="button navigate" href="${directionsLink([place])}" data-place="${degreesOf(place)}" rel="noreferrer" target="_blank">Navigate</a>`
    return markup`<section>
<h2>${order && markup`<span class="stop">${first.visit}</span> `}<bdi>${order ? order.name || order.id : action}</bdi> <time>${this.clock(first.at)}</time></h2>
<div class="where">${where && markup`<p dir="auto">${where}</p>`}${link}</div>
${first.kind === 'leave' && this.loading(first)}${rest.map((step) => this.task(step, order))}</section>
`
  }

  /** `named` is the order whose name and address head the card. */
  private task(step: Step, named?: Order): Markup {
    const { action, remark } = describeStep(step, this.route, this.dispatch)
    const order = isService(step) ? step.stop.order : step.kind === 'launch' ? step.flight.order : undefined
    const isFlown = step.kind === 'launch' || step.kind === 'recover'
    const letter = isFlown && markup`<span class="flight">${step.letter}</span> `
    const subject = isService(step) && markup` <bdi class="id">${step.stop.order.id}</bdi>`
    return markup`<div class="task ${isFlown ? 'drone' : step.kind}">
<label><input type="checkbox" class="step"><b>${letter}${action}${subject}</b> <time>${this.clock(step.at)}</time></label>
<div class="details">${order && this.recipient(step, order, named)}${remark && markup`<p class="quiet">${remark}</p>`}${order && this.contact(order)}</div>
${step.kind === 'reload' && this.loading(step)}</div>
`
  }

  private recipient(step: Step, order: Order, named?: Order): Markup {
    const isElsewhere = !isService(step) || !named || whereIs(order) !== whereIs(named)
    const who = isService(step) ? order.name !== named?.name && order.name : markup`To ${nameOf(order)}`
    const lines = [who, isElsewhere && whereIs(order), parcelOf(order)]
    const windows = formatWindows(order)
    const eta = isService(step) && formatWindow(arrivalWindowOf(step.stop, this.route, this.dispatch))
    return markup`${lines.map((line) => line && markup`<p dir="auto">${line}</p>`)}${
      eta && markup`${windows && markup`<p>Window ${windows}</p>`}<p class="quiet">Expected ${eta}</p>`
    }`
  }

  private contact(order: Order): Markup {
    const [warning, notes, phone = ''] = [
      placeWarning(order, this.dispatch),
      order.notes?.trim(),
      order.phone
    ]
    const links = phoneLinks(phone)
    const isOnlyNumber = links.length === 1 && links[0].written === phone.trim()
    return markup`${[
      notes && markup`<p class="note" dir="auto">${notes}</p>`,
      warning && markup`<p class="warning">${warning}</p>`,
      phone && !isOnlyNumber && markup`<p>Phone: <bdi>${phone}</bdi></p>`,
      links.map(({ written, link }) => markup`<a class="button call" href="${link}">Call ${written}</a>`)
    ]}`
  }

  private loading({ trip }: Pick<Leaving, 'trip'>): Markup {
    const { truck, drone, pickups, loadKg } = loadingsOf(this.route)[trip]
    const list = (title: string, prefix: string, parcels: Parcel[]): Markup | false =>
      parcels.length > 0 &&
      markup`<h3>${title}</h3>
${parcels.map(
  ({ label, order }) =>
    markup`<label><input type="checkbox"><span>${prefix} ${label}: ${nameOf(order)}<br><span class="quiet">${parcelOf(order)}</span></span></label>\n`
)}`
    const room =
      pickups.length > 0 &&
      markup`<p class="quiet">${formatCount(pickups.length, 'pickup')} will need room.</p>`
    return markup`<details><summary>Loading list: ${formatCount(truck.length + drone.length, 'order')}, ${formatLoad(loadKg)}</summary>
${list('Last stop first', 'Stop', truck)}${list('For the drone: keep apart', 'Flight', drone)}${room}</details>
`
  }

  private clock(hours: number): string {
    return formatClock(hours, this.dispatch.problem.parameters)
  }
}

/** As `formatOrder`, but a name that runs from right to left cannot draw the id into it. */
function nameOf({ id, name }: Order): Markup {
  return name ? markup`<bdi>${name}</bdi> <bdi class="id">(${id})</bdi>` : markup`<bdi>${id}</bdi>`
}
