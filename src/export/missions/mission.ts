import { isLatLon, type LatLon } from '../../model/day/place'
import type { Problem } from '../../model/day/problem'
import { Vicinity } from '../../model/day/vicinity'
import { toPolygon, type Zone } from '../../model/day/zone'
import type { RouteSchedule, ScheduledFlight } from '../../model/plan/scheduled'
import { round } from '../deliveries'
import { inDegrees } from '../ways'

// The format is QGroundControl's "Plan File Format", and the numbers are those of MAVLink's common message set.

const COMMAND = { waypoint: 16, land: 21, takeOff: 22, changeSpeed: 178 }
const FRAME = { noPlace: 2, aboveHome: 3 }
const ALTITUDE_ABOVE_HOME = 1
const AUTOPILOT_PX4 = 12
const QUADROTOR = 2
const GROUND_SPEED = 1
const THROTTLE_UNCHANGED = -1

/** Autopilots hold few fences, so a mission has only the zones this near to the box around its flight. */
export const FENCE_REACH_KM = 2

/**
 * Takes off, holds over the door for as long as the schedule has it there, and lands. It releases no parcel: how a
 * drone does that, and from what height it is safe, is for the pilot to say.
 */
export function missionOf(
  problem: Problem,
  { vehicle }: RouteSchedule,
  flight: ScheduledFlight,
  heightM: number
): object {
  const [from, door, to] = placesOf(problem, flight)
  const speed = metresPerSecond(vehicle.drone.speedKmh)
  // The autopilot holds a speed over the ground, which in a wind differs from leg to leg.
  const speedOver = (km: number, hours: number): number => (hours > 0 ? metresPerSecond(km / hours) : speed)
  const outSpeed = speedOver(flight.outKm, flight.arrive - flight.takeOff)
  const backSpeed = speedOver(flight.backKm, flight.back - flight.serviceEnd)
  const items = [
    itemAt(COMMAND.takeOff, from, heightM),
    speedItem(outSpeed),
    itemAt(COMMAND.waypoint, door, heightM, flight.serviceEnd - flight.arrive),
    ...(backSpeed === outSpeed ? [] : [speedItem(backSpeed)]),
    itemAt(COMMAND.waypoint, to, heightM, flight.landed - flight.back),
    itemAt(COMMAND.land, to, 0)
  ]
  return {
    fileType: 'Plan',
    version: 1,
    groundStation: 'Tandem',
    mission: {
      version: 2,
      firmwareType: AUTOPILOT_PX4,
      vehicleType: QUADROTOR,
      globalPlanAltitudeMode: ALTITUDE_ABOVE_HOME,
      cruiseSpeed: speed,
      hoverSpeed: speed,
      // The ground's height is not known. It only places the mission on the station's own display.
      plannedHomePosition: [from.lat, from.lon, 0],
      items: items.map((item, i) => ({ type: 'SimpleItem', doJumpId: i + 1, autoContinue: true, ...item }))
    },
    geoFence: fencesOf(zonesNear(problem, flight), from),
    rallyPoints: { version: 2, points: [] }
  }
}

/** The zones in force that a flight's mission fences off. */
export function zonesNear(problem: Problem, flight: ScheduledFlight): Zone[] {
  const vicinity = new Vicinity(placesOf(problem, flight))
  return problem.day.noFlyZones.filter(
    (zone) => !zone.off && zone.corners.every(isLatLon) && vicinity.kmTo(zone) <= FENCE_REACH_KM
  )
}

function placesOf({ places }: Problem, { from, node, to }: ScheduledFlight): LatLon[] {
  return [from, node, to].map((each) => inDegrees(places[each]))
}

const metresPerSecond = (kmh: number): number => round(kmh / 3.6, 2)

function speedItem(speed: number): object {
  const params = [GROUND_SPEED, speed, THROTTLE_UNCHANGED, 0, 0, 0, 0]
  return { command: COMMAND.changeSpeed, frame: FRAME.noPlace, params }
}

/** The fourth parameter is the heading, which `null` leaves to the autopilot. */
function itemAt(command: number, { lat, lon }: LatLon, heightM: number, holdHours = 0): object {
  const height = round(heightM, 1)
  return {
    command,
    frame: FRAME.aboveHome,
    params: [Math.round(3600 * holdHours), 0, 0, null, lat, lon, height],
    Altitude: height,
    AltitudeMode: ALTITUDE_ABOVE_HOME,
    AMSLAltAboveTerrain: null
  }
}

function fencesOf(zones: Zone[], origin: LatLon): object {
  const pairOf = ({ lat, lon }: LatLon): number[] => [lat, lon]
  const exclusion = { version: 1, inclusion: false }
  const circles = zones.flatMap(({ circle }) => circle ?? [])
  return {
    version: 2,
    circles: circles.map(({ centre, radiusKm }) => ({
      ...exclusion,
      circle: { center: pairOf(inDegrees(centre)), radius: round(1000 * radiusKm, 1) }
    })),
    polygons: zones
      .filter(({ circle }) => !circle)
      .map((zone) => ({ ...exclusion, polygon: clockwise(zone, origin).map(pairOf) }))
  }
}

/** The format wants a fence's corners clockwise. The shoelace sum is positive when they run the other way. */
function clockwise(zone: Zone, origin: LatLon): LatLon[] {
  const { corners } = toPolygon(zone, origin)
  const sum = corners.reduce((total, a, i) => {
    const b = corners[(i + 1) % corners.length]
    return total + a.x * b.y - b.x * a.y
  }, 0)
  const places = zone.corners.map(inDegrees)
  return sum > 0 ? places.reverse() : places
}
