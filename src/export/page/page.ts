import { createHash } from 'node:crypto'
import { pairColour } from '../../display/colours'
import { formatClock, formatCount, formatKm, formatLoad } from '../../display/format'
import { pairTitle } from '../../display/pair'
import { isLatLon } from '../../model/day/place'
import type { RouteSchedule } from '../../model/plan/scheduled'
import type { Dispatch } from '../dispatch'
import { markup, Markup } from '../markup'
import { backLabel } from '../wording'
import { Cards } from './cards'
import { SCRIPT } from './script'
import { STYLE } from './style'

const sha256 = (text: string): string => createHash('sha256').update(text).digest('base64')

/** The page loads nothing, and runs no script but its own. */
const POLICY = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${sha256(SCRIPT)}'`

/** One file for one driver's phone. All of it reads without the script, which only remembers the ticks. */
export function writePage(dispatch: Dispatch, route: RouteSchedule): string {
  const { name, problem, cautions } = dispatch
  const { stops, flights } = route
  const clock = (hours: number): string => formatClock(hours, problem.parameters)
  const cards = new Cards(dispatch, route).all()
  const counts = [
    formatCount(stops.at(-1)?.visit ?? 0, 'stop'),
    flights.length > 0 && formatCount(flights.length, 'flight'),
    route.trips.length > 1 && formatCount(route.trips.length, 'trip'),
    formatKm(route.truckKm)
  ]
  // Pages opened from files may share one storage, so each route's ticks are kept under its own digest.
  const digest = sha256(name + route.pair + cards.text)
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="generator" content="Tandem">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta name="format-detection" content="telephone=no">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${pairTitle(route)}: ${name}</title>
<style>${new Markup(STYLE)}</style>
</head>
<body data-route="${digest}" style="--pair: ${pairColour(route.pair - 1)}">
<header>
<p class="quiet" dir="auto">${name}</p>
<h1>${pairTitle(route)}</h1>
<p class="hours">Leave <b>${clock(route.departure)}</b> · ${backLabel(route)} <b>${clock(route.back)}</b></p>
<p class="counts quiet">${counts.map((count) => count && markup`<span>${count} ·</span> `)}<span>${formatLoad(route.loadKg)}</span></p>
${cautions.map((caution) => markup`<p class="warning">${caution}</p>`)}
<p id="forgets" class="quiet">This viewer does not keep your ticks. To keep them, open the file in a browser.</p>
</header>
<main>
${cards}</main>
<footer id="tools" hidden>
${isLatLon(problem.day.depot) && MAP_APPS}
<button id="clear" type="button">Clear all ticks</button>
</footer>
<nav id="progress" aria-label="Progress" hidden><span id="count" role="status"></span><button id="next" type="button">Show next</button></nav>
<script>${new Markup(SCRIPT)}</script>
</body>
</html>
`.text
}

/** The script puts a place's degrees where a link has PLACE. With no link, those of the page stay. */
const MAP_APPS = markup`<label>Navigate with <select id="app">
<option value="">Google Maps</option>
<option value="https://maps.apple.com/?dirflg=d&amp;daddr=PLACE">Apple Maps</option>
<option value="https://waze.com/ul?navigate=yes&amp;ll=PLACE">Waze</option>
<option value="geo:PLACE?q=PLACE">Another app (Android)</option>
</select></label>`
