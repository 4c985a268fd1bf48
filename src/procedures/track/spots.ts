import { english } from '../../messages/phrase'
import { packFor, packIn } from '../../rulebook/packs'
import { blockSectionOf, journeyOver, type Heading, type Journey } from '../../station/block-section'
import { inOrderMet, liesBelow, stretchOf, writeKm } from '../../station/kilometre'
import type { Setup } from '../../station/setup'
import { isFootplateDue } from './bars'
import { TRACK_PACKS, type Passage } from './pack'
import type { Spot } from './papers/order'
import type { Run } from './report'
import type { TrackReport } from './state'

export interface Trip {
  heading: Heading
  run: Run
  poorVisibility: boolean
  /** Where it starts, if not from the station. */
  start?: { km: number; place: string }
}

/** `doubtKm` is how far beyond `fromKm` the train may be standing, at a station known only by its masts. */
type Departure = Journey & { doubtKm: number }

/** Which of the pack's ways of passing a spot applies. */
export function passageOver(setup: Setup, report: TrackReport, { run, poorVisibility }: Trip): Passage {
  const pack = packFor(setup, TRACK_PACKS)
  if (report.restrictedKmph !== null)
    return { clause: pack.cites.certificate, overKmph: report.restrictedKmph }
  const automatic = blockSectionOf(setup, report.on.blockSectionId).system === 'automatic'
  const first = (automatic ? pack.automaticTrain : undefined) ?? pack.train
  if (run === 'engineerByRail' && pack.engineerByRail) return pack.engineerByRail
  if (run !== 'footplate' || !pack.footplate || !isFootplateDue(report))
    return (report.passed ? pack.laterTrain : undefined) ?? first
  const { overKmph, poorVisibilityKmph = overKmph } = pack.footplate
  const { stopShortMetres, stopShortMasts, atTheStop } = first
  return {
    ...pack.footplate,
    overKmph: poorVisibility ? poorVisibilityKmph : overKmph,
    ...(report.unsafe && { stopShortMetres, stopShortMasts, atTheStop }),
  }
}

function stopOrder(
  { km: spot, stopKm }: Omit<Spot, 'orders'>,
  passage: Passage,
  journey: Journey,
): string | null {
  const { stopShortMetres: metres, stopShortMasts: masts } = passage
  if (stopKm === null) return null
  if (stopKm === journey.fromKm) return english('order.examineFirst', { spot, place: journey.from })
  if (!metres) return english('order.stop', { km: spot })
  const stop = english('order.stopShort', { km: writeKm(stopKm), spot, metres })
  return masts ? `${stop} ${english('order.orSooner', { masts, spot })}` : stop
}

/** A place is named as it was reported. Only what lies before or beyond it is a worked-out kilometre (Reading 22). */
function ordersFor(spot: Omit<Spot, 'orders'>, passage: Passage, journey: Journey): string[] {
  const { km, fromKm, toKm, overKmph: speed } = spot
  const { start, beforeMetres, stopShortMetres, atTheStop, beyondMetres } = passage
  const fromTheStart = (fromKm - journey.fromKm) * journey.sign <= 0
  const stop = stopOrder(spot, passage, journey)
  const orders = [
    start,
    speed !== null &&
      beforeMetres !== undefined &&
      (fromTheStart
        ? english('order.slowFromStart', { speed, place: journey.from })
        : english('order.slowFrom', { speed, km: writeKm(fromKm) })),
    stop,
    stop && atTheStop,
    speed !== null &&
      (beyondMetres !== undefined
        ? english('order.slowTo', { speed, km: writeKm(toKm) })
        : stopShortMetres
          ? english('order.slowFromStop', { speed, km })
          : english('order.passPoint', { speed, km })),
  ]
  return orders.filter((order) => typeof order === 'string')
}

/** A spot behind the station of departure is not ahead of the engine, though the rest of the train may still cross it. */
function behindTheStart(spot: Omit<Spot, 'orders'>, journey: Journey): Spot {
  const { km, stopKm, toKm, overKmph: speed } = spot
  const reachesIn = (toKm - journey.fromKm) * journey.sign > 0
  const orders = [
    english('order.behind', { km, place: journey.from }),
    stopKm !== null && english('order.behind.examine'),
    speed !== null && english('order.behind.pass', { speed }),
    speed !== null && reachesIn && english('order.slowTo', { speed, km: writeKm(toKm) }),
  ]
  return {
    ...spot,
    cautious: false,
    entryKmph: null,
    stopKm: null,
    orders: orders.filter((order) => typeof order === 'string'),
  }
}

/** "Before" and "beyond" depend on the direction. A mast may be anywhere in its kilometre (Reading 22). */
function spotFor(report: TrackReport, passage: Passage, journey: Departure, whole: Journey): Spot[] {
  const stretch = stretchOf(report.km ?? '')
  if (!stretch || report.km === null) return []
  const [near, far] = journey.sign > 0 ? [stretch.fromKm, stretch.toKm] : [stretch.toKm, stretch.fromKm]
  const along = (km: number, metres: number): number => Math.round(km * 1000 + journey.sign * metres) / 1000
  const { entryKmph, beforeMetres, stopShortMetres, overKmph, beyondMetres = 0 } = passage
  const stopKm = stopShortMetres === undefined ? null : along(near, -stopShortMetres)
  const slowKm = along(near, -Math.max(beforeMetres ?? 0, stopShortMetres ?? 0))
  const ahead = (km: number): number => (km - journey.fromKm) * journey.sign
  const spot = {
    km: report.km,
    reason:
      report.restrictedKmph === null
        ? report.what
          ? english('order.reported.what', { what: report.what })
          : english('order.reported')
        : english('order.restricted', { speedKmph: report.restrictedKmph }),
    cautious: passage.start !== undefined,
    entryKmph: entryKmph ?? null,
    fromKm: ahead(slowKm) > 0 && ahead(slowKm) < journey.doubtKm ? journey.fromKm : slowKm,
    // A stop that would lie behind the train is made before it starts.
    stopKm: stopKm !== null && ahead(stopKm) < journey.doubtKm ? journey.fromKm : stopKm,
    toKm: along(far, beyondMetres),
    overKmph: overKmph ?? null,
  }
  const isBehind = whole.sign > 0 ? liesBelow(stretch, whole.fromKm) : stretch.fromKm > whole.fromKm
  if (isBehind) return [behindTheStart(spot, whole)]
  const isBeyond = whole.sign > 0 ? stretch.fromKm > whole.toKm : liesBelow(stretch, whole.toKm)
  const beyond = isBeyond ? [english('order.beyond', { km: report.km, place: whole.to })] : []
  return [{ ...spot, orders: [...beyond, ...ordersFor(spot, passage, journey)] }]
}

/** The reports, worked out for one trip, in the order that the train meets them. */
export function spotsFor(
  setup: Setup,
  reports: readonly TrackReport[],
  trip: Trip,
  adapt: (passage: Passage) => Passage = (passage) => passage,
): Spot[] {
  const [first] = reports
  // Without their pack the reports bar the line, and there is no way over them to word.
  if (!first || !packIn(setup, TRACK_PACKS)) return []
  const whole = journeyOver(setup, first.on, trip.heading)
  const { stationMasts, neighbourMasts } = blockSectionOf(setup, first.on.blockSectionId)
  const masts = stretchOf((trip.heading === 'outward' ? stationMasts : neighbourMasts) ?? '')
  const journey = trip.start
    ? { ...whole, fromKm: trip.start.km, from: trip.start.place, doubtKm: 0 }
    : { ...whole, doubtKm: masts ? masts.toKm - masts.fromKm : 0 }
  const spots = reports.flatMap((report) =>
    spotFor(report, adapt(passageOver(setup, report, trip)), journey, whole),
  )
  return inOrderMet(spots, journey.sign > 0)
}
