import { t } from '../../messages/phrase'
import { holdersOf } from '../../procedures/operating-in-charge/yard'
import type { Paper } from '../../procedures/pilots/papers/paper'
import { untoldReports } from '../../procedures/push-back/push-back'
import { reportsOn } from '../../procedures/track/report'
import type { Position } from '../position'

/** Whether a paper still has its use. One that has not prints only as a record copy (Precaution 5). */
export function isInForce(position: Position, entry: number, paper: Paper): boolean {
  const { pilots, pushBacks, signals, duty, device } = position
  if (device)
    return (
      device.working?.authority === entry || holdersOf(device.post).some(({ opened }) => opened === entry)
    )
  switch (paper.kind) {
    case 'push-back-order':
      return pushBacks.some(
        (one) =>
          one.permission?.entry === entry &&
          one.phase !== 'incomplete' &&
          untoldReports(position, one).length === 0,
      )
    case 'signal-memo':
      return signals.some(({ advice, acknowledged }) => advice?.entry === entry && !acknowledged)
    // The tablet may never hear of the train again, so these last out the duty that issued them.
    case 'speed-caution-order':
      return entry > duty.firstEntry
    case 'track-caution-order':
      return (
        entry > duty.firstEntry &&
        reportsOn(position, paper.on).some(({ lineRevised }) => lineRevised < entry)
      )
    case 'pilot-in-memo':
      return [...pilots, ...pushBacks].some(({ reception }) => reception?.entry === entry)
    case 'caution-order':
      return pilots.some(({ cautionOrder }) => cautionOrder?.entry === entry)
    default: {
      const serial = paper.kind === 'authority' && paper.serial
      return pilots.some(({ legs }) =>
        legs.some((leg) => (serial ? leg.serial === serial : leg.permission === entry)),
      )
    }
  }
}

/** Read out, and not handed over. */
export function isSpoken(paper: Paper): boolean {
  if (paper.kind === 'push-back-order') return paper.number === null
  return paper.kind === 'spoken-cautions' || (paper.kind === 'authority' && paper.use === 'dictated')
}

/** A set of papers goes by the name of its first. */
export function titleOf([first]: Paper[]): string {
  if (!first) return ''
  if (first.kind === 'authority') return t('paper.name.authority', { serial: first.serial ?? '' })
  if (!('number' in first)) return t(`paper.name.${first.kind}`)
  return first.number === null
    ? t('paper.name.spoken-push-back')
    : t('paper.name.caution-order', { number: first.number })
}
