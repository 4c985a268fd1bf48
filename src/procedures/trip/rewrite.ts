import { needed, refuse } from '../../kernel/refusal'
import { english, phrase } from '../../messages/phrase'
import { writeAuthority } from '../device/public'
import type { TripRule } from './case'
import { BLANKS_FILLED, paperworkOf, type Filling } from './permission'
import type { Working } from './state'
import { lineOfTrip, subjectOf } from './working'

// An authority with a slip in it is cancelled, and written again on the same permission.

interface Rewriting extends Filling {
  engine: string
  lastVehicle: string
  paperTakenBack: boolean
  reason: string
}

/** The number that the SM read out, without what writing again has added to it. */
export const smsSerialIn = ({ written, rewritten, trip }: Working): string => {
  const serial = (written?.serial ?? '').replace(new RegExp(`/R${rewritten}$`), '')
  return serial === subjectOf(trip) ? '' : serial
}

/** The station's series is not ours to count on, so the new number is the SM's, or else the trip's, with "/R1" after it. */
export const nextSerial = ({ trip, rewritten }: Working, serial: string): string =>
  `${serial || subjectOf(trip)}/R${rewritten + 1}`

export const rewriteAuthority: TripRule<'rewriteAuthority', Rewriting> = {
  checks: {
    writtenHere: ({ working }) =>
      working.written ? null : refuse(phrase('trip.rewrite.notOurs'), ['Reading.2']),
    paperTakenBack: ({ command }) => needed(!command.paperTakenBack, 'paperWithdrawn', 'Reading.2'),
    engineNamed: ({ command }) => needed(command.engine === '', 'engine'),
    lastVehicleGiven: ({ command }) => needed(command.lastVehicle === '', 'lastVehicle', 'XVII.B.4.i'),
    ...BLANKS_FILLED,
    explained: ({ command }) => needed(command.reason === '', 'reason'),
  },
  facts: (subject) => {
    const { working, command } = subject
    const { trip, written } = working
    const { engine, lastVehicle, operatingInCharge, reason } = command
    const paperwork = paperworkOf(subject)
    if (!paperwork?.form || !written) return []
    const paper = writeAuthority(
      subject,
      lineOfTrip(trip),
      paperwork.form,
      { train: trip.train, engine, lastVehicle, hop: paperwork.hop, operatingInCharge },
      { ...command, pn: written.pn, serial: nextSerial(working, command.serial) },
    )
    const note = written.serial
      ? english('paper.rewritten', { serial: written.serial })
      : english('paper.rewritten.unnumbered')
    return [
      { type: 'tripAuthorityRewritten', lastVehicle, reason, papers: [{ ...paper, notes: [note] }] },
      ...(engine === trip.engine ? [] : [{ type: 'tripEngineChanged', engine } as const]),
    ]
  },
}
