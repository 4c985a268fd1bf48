import type { ReceivedPn } from '../../kernel/private-numbers'
import type { Refusal } from '../../kernel/refusal'
import type { Case } from '../../kernel/rule'
import { checkNotInFuture } from '../../kernel/time-check'
import type { FormId } from '../../rulebook/schema'
import type { Hop } from '../../station/lines'
import type { Means, Setup } from '../../station/setup'
import { CLOCKS_DIFFER_MS } from '../../station/typed-time'
import { authorityFor, bareLeg, type Authority, type LastMove } from '../pilots/public'

/** What the SM reads out, and the device writes on the form. */
export interface Dictation {
  pn: string
  means: Means | null
  /** Of the station's series. Empty if it was not read out. */
  serial: string
  /** Null until it is answered. */
  lastMove: Omit<LastMove, 'pilot'> | 'none' | null
}

interface Movement {
  train: string
  engine: string
  lastVehicle: string
  hop: Hop
  operatingInCharge?: ReceivedPn
}

/** The same code fills the station's copy, so the two read alike. */
export function writeAuthority(
  { position, moment }: Case<unknown>,
  setup: Setup,
  form: FormId,
  movement: Movement,
  dictation: Dictation,
): Authority {
  const { hop, lastVehicle, operatingInCharge = null } = movement
  const { pn, means, serial, lastMove } = dictation
  const record = {
    name: '',
    statedAt: null,
    rows: 0,
    lastTrip: null,
    lastMove: lastMove && lastMove !== 'none' ? { ...lastMove, pilot: '' } : null,
  }
  const leg = { ...bareLeg(hop, 'single', 0, ''), pn, lastVehicle, serial: serial || null }
  const issue = {
    position: { ...position, setup, sections: { [hop.sectionId]: record } },
    at: moment.now,
    pilot: movement,
    means,
    pnReceived: operatingInCharge,
    notes: [],
  }
  return { ...authorityFor(form, leg, issue), use: 'written' }
}

/** The time is by the station's clock. */
export const lastPilotByNow = ({
  moment,
  command: { lastMove },
}: Case<Pick<Dictation, 'lastMove'>>): Refusal | null =>
  checkNotInFuture(
    { ...moment, now: moment.now + CLOCKS_DIFFER_MS },
    lastMove === 'none' ? null : lastMove?.at,
    'lastMove',
  )
