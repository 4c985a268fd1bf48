import { refuse, type Refusal } from '../../kernel/refusal'
import { phrase, sentences, type Phrase } from '../../messages/phrase'
import type { ClauseId } from '../../rulebook/clause-id'
import { packFor, whyOff } from '../../rulebook/packs'
import { blockSectionOf } from '../../station/block-section'
import type { BlockSection, Setup } from '../../station/setup'
import { timeSeenFrom, type Day } from '../../station/time'
import { TRACK_PACKS, type ToTell } from './pack'
import { isCertified, type Run } from './report'
import type { Sent, TrackReport } from './state'

const systemOf = (setup: Setup, { on }: TrackReport): BlockSection['system'] =>
  blockSectionOf(setup, on.blockSectionId).system

/** The clause by which every train in the section must first stop; null where there is none. */
export function stopAllTrains(setup: Setup, report: TrackReport): ClauseId | null {
  const rule = packFor(setup, TRACK_PACKS).stopAllTrains
  return rule?.systems.includes(systemOf(setup, report)) ? rule.clause : null
}

export function toTell(setup: Setup, report: TrackReport): ToTell[] {
  return packFor(setup, TRACK_PACKS).tell.filter(
    ({ systems }) => systems?.includes(systemOf(setup, report)) ?? true,
  )
}

export function stillToTell(setup: Setup, report: TrackReport): string[] {
  const everyone = isCertified(report) ? [] : toTell(setup, report).map(({ whom }) => whom)
  return everyone.filter((whom) => !report.told.some((one) => one.whom === whom))
}

export const isFootplateDue = ({ phase }: TrackReport): boolean =>
  phase === 'noFaultSeen' || phase === 'footplated'

/** Why one report lets nothing of this kind over the line; null if a caution order will do. */
export function barOn(setup: Setup, report: TrackReport, run: Run = 'train'): Refusal | null {
  const off = whyOff(setup, TRACK_PACKS)
  if (off) return refuse(off, [])
  if (report.phase === 'restricted') return null
  const { cites, memoBeforeMovement } = packFor(setup, TRACK_PACKS)
  const stopping = stopAllTrains(setup, report)
  if (report.phase === 'faultFound')
    return refuse(phrase('track.bar.faultFound'), [cites.unsafe, cites.certificate, 'Reading.21'])
  if (report.unsafe && !(run === 'footplate' && isFootplateDue(report)))
    return refuse(phrase('track.bar.unsafe'), [cites.unsafe, 'Reading.20'])
  if (stopping && !report.allStopped) return refuse(phrase('track.bar.notStopped'), [stopping, cites.closing])
  if (memoBeforeMovement && !report.memoIn) return refuse(phrase('track.bar.noMemo'), [cites.memo])
  return report.km === null ? refuse(phrase('track.bar.noPlace'), [cites.closing, 'Reading.22']) : null
}

/** `withBar` is off where the bar is already shown beside it. */
export function stateOfReport(setup: Setup, report: TrackReport, withBar = true): Phrase {
  const { phase, restrictedKmph, memoIn } = report
  if (phase === 'memoDue') return sentences(phrase('track.state.normal'), phrase('track.state.noMemo'))
  if (restrictedKmph !== null)
    return sentences(
      phrase('track.state.restricted', { speedKmph: restrictedKmph }),
      !memoIn && phrase('track.state.noMemo'),
    )
  return sentences(
    withBar && (barOn(setup, report)?.reason ?? phrase('track.state.cautionOnly')),
    !withBar && phase === 'unsafe' && phrase('did.track.trackConfirmedUnsafe'),
    (phase === 'noFaultSeen' || phase === 'footplated') && phrase(`track.state.${phase}`),
    !memoIn && !(withBar && packFor(setup, TRACK_PACKS).memoBeforeMovement) && phrase('track.state.noMemo'),
  )
}

export const oldOrderText = ({ train, at, speedKmph }: Sent, today: Day): Phrase =>
  sentences(
    phrase('track.orderOutdated', { train, time: timeSeenFrom(today, at) }),
    speedKmph !== null && phrase('track.sentAt', { speedKmph }),
  )
