import type { Ink } from '../../../kernel/books/register'
import { pnWords, quoted } from '../../../kernel/books/words'
import type { Books } from '../../../kernel/effects'
import type { Messages } from '../../../kernel/private-numbers'
import type { FactOf } from '../../../kernel/registry'
import { phrase, sentences, type Phrase } from '../../../messages/phrase'
import { placeName, STATION, type PlaceId } from '../../../station/lines'
import { dateAndTimeOf, timeOf } from '../../../station/time'
import type { PilotFact } from '../facts'
import { legsAbandoned, legsCancelledBy, legsTo, unusedOf } from '../legs'
import { pilotName } from '../pilot'
import { messagesAt } from '../pn-messages'
import { arrivalTakenBackBy } from '../take-back'
import {
  arrival,
  leaving,
  moved,
  onRowsOf,
  reaching,
  vouched,
  type Writing,
  isIrregularMove,
} from './register'
import { sharedWith } from './two-pilots'
import { givenBy, permissionText, proofText } from './words'
import { namesOnPapers, pnsIn, whoConfirmed, withPns, writes } from './writing'

const named = ({ position }: Writing, place: PlaceId): { place: string } => ({
  place: placeName(position.setup, place),
})
const spokenAt = ({ position, pilot }: Writing, step: string, place = pilot.at): Messages =>
  messagesAt(position.setup, pilot, step, place)

const irregular = (): { irregular: true } => ({ irregular: true })
const onEveryRow = ({ pilot }: Writing, remarks: Phrase[]): Ink[] => onRowsOf(pilot.legs, { remarks })
const mishapOnItsRow = ({ pilot }: Writing, remarks: Phrase[]): Ink[] =>
  onRowsOf(pilot.legs.slice(0, 1), { remarks, irregular: true })

const serialsCancelled = ({ pilot, fact }: Writing): string[] =>
  legsCancelledBy(pilot, fact).flatMap(({ serial }) => serial ?? [])

const cancellation = writes<FactOf<'authorityCancelled' | 'unusedAuthorityCancelled'>>({
  says(writing) {
    const serial = [...new Set(serialsCancelled(writing))].join(', ')
    return sentences(
      serial ? phrase('did.cancelled', { serial }) : phrase('did.permissionCancelled'),
      quoted(writing.fact.reason),
    )
  },
  line(writing) {
    const [first] = legsCancelledBy(writing.pilot, writing.fact)
    return first ? { about: first.permission, cancels: serialsCancelled(writing) } : {}
  },
  register: ({ pilot, fact }, remarks) =>
    onRowsOf(legsCancelledBy(pilot, fact), {
      remarks,
      cancelsRow: true,
      cells: fact.pnReceived ? { pnReceived: fact.pnReceived.pn } : {},
    }),
})

const stabled = (writing: Writing): Phrase => phrase('did.stabled', named(writing, writing.pilot.at))

export const BOOKS: Books<PilotFact> = {
  pilotPermitted: {
    ...writes({
      says: permissionText,
      line: ({ fact: { locoPilot } }) => (locoPilot ? { locoPilot } : {}),
      register: null,
      names: (fact) => ({ ...namesOnPapers(fact), person: fact.locoPilot }),
    }),
    ledger: withPns((writing) => {
      const { pilot, fact, number } = writing
      const { serial, place } = givenBy(writing)
      const leg = fact.legs.find(({ permission }) => permission === number)
      const known = fact.dispatch ? { ...pilot, trip: leg?.serial ?? null } : pilot
      return {
        given: fact.pnGiven,
        received: fact.pnReceived,
        purpose: phrase('ledger.for.authority', { serial, place }),
        messages: spokenAt({ ...writing, pilot: known }, 'permitMove', leg?.to),
        ...(fact.dispatch && { givenTo: phrase('ledger.locoPilot') }),
      }
    }),
  },
  assistanceSent: writes({
    says: ({ fact }) => phrase('did.assisting', { other: fact.assisting.name, name: fact.orderedBy }),
    register: ({ fact }, remarks) => onRowsOf(fact.legs, { remarks }),
    names: ({ orderedBy }) => ({ person: orderedBy }),
  }),
  moveRecorded: {
    ...writes({
      says(writing) {
        const { from, to, basis, note, copied } = writing.fact
        return sentences(
          to === null
            ? phrase('did.found', named(writing, from))
            : phrase(`did.moved.${basis}`, named(writing, to)),
          ...(copied?.sharedWith ?? []).map(sharedWith),
          quoted(note),
        )
      },
      line: ({ fact }) => ({ irregular: isIrregularMove(fact) }),
      register: moved,
    }),
    ledger: withPns(({ fact }) => ({
      given: fact.pnGiven,
      purpose: phrase('ledger.for.moveRecorded'),
      fromPaper: true,
    })),
  },
  pilotLeft: writes({
    says: (writing) =>
      sentences(
        phrase('did.left', named(writing, writing.pilot.legs[0]?.to ?? writing.pilot.at)),
        writing.fact.acknowledged && phrase('did.acknowledged'),
      ),
    register: (writing) => leaving(writing, writing.pilot.legs[0], writing.happenedAt),
  }),
  authorityCancelled: {
    ...cancellation,
    ledger: withPns((writing) => ({
      received: writing.fact.pnReceived,
      purpose: phrase('ledger.for.authorityCancelled'),
      messages: spokenAt(writing, 'cancelAuthority'),
    })),
  },
  unusedAuthorityCancelled: {
    ...cancellation,
    ledger: withPns((writing) => ({
      received: writing.fact.pnReceived,
      purpose: phrase('ledger.for.authorityCancelled'),
      messages: spokenAt(
        writing,
        'cancelUnused',
        unusedOf(writing.pilot, writing.fact.permission)[0]?.sectionId,
      ),
    })),
  },
  pilotReceived: writes({
    says: ({ position, everyone, fact: { by, line, lineOccupied } }) =>
      sentences(
        phrase(`did.received.${by}`, { line }),
        lineOccupied && phrase('did.lineOccupied'),
        ...everyone.stabledOn(position, line),
      ),
    register: ({ pilot }, remarks) => onRowsOf(legsTo(pilot, STATION).slice(-1), { remarks }),
  }),
  pilotArrived: {
    ...writes({
      says: (writing) =>
        sentences(
          phrase('did.arrived', named(writing, writing.fact.place)),
          proofText(writing.fact.confirmation),
        ),
      register: arrival,
      names: ({ lastVehicle, confirmation }) => ({ number: lastVehicle, ...whoConfirmed(confirmation) }),
    }),
    ledger: withPns((writing) => {
      const { place, confirmation } = writing.fact
      return {
        ...pnsIn(confirmation),
        purpose: phrase('ledger.for.arrival', named(writing, place)),
        messages: spokenAt(writing, 'arrive', place),
        fromPaper: writing.fact.copied !== undefined,
      }
    }),
  },
  lastVehicleDiffered: writes({
    says: (writing) =>
      phrase('did.lastVehicleDiffered', {
        ...named(writing, writing.fact.place),
        seen: writing.fact.seen,
        advised: writing.fact.advised,
      }),
    line: irregular,
    register: mishapOnItsRow,
  }),
  adviceCorrected: writes({
    says: ({ fact }) =>
      sentences(phrase('did.adviceCorrected', { vehicle: fact.lastVehicle }), quoted(fact.reason)),
    register: onEveryRow,
    names: ({ lastVehicle }) => ({ number: lastVehicle, flag: 'correction' }),
  }),
  arrivedIncomplete: writes({
    says: (writing) =>
      sentences(
        phrase('did.incomplete', { ...named(writing, writing.fact.place), time: timeOf(writing.happenedAt) }),
        quoted(writing.fact.note),
      ),
    line: irregular,
    register: mishapOnItsRow,
  }),
  lineExamined: writes({
    says: ({ fact }) => phrase('did.lineExamined', { name: fact.examinedBy }),
    register: (writing, remarks) => reaching(writing, writing.fact.place, null, remarks),
    names: ({ examinedBy }) => ({ person: examinedBy }),
  }),
  arrivalTakenBack: writes({
    says: ({ fact }) => sentences(phrase('did.takenBack'), quoted(fact.reason)),
    line: irregular,
    register: (writing, remarks) =>
      onRowsOf(arrivalTakenBackBy(writing)?.legs ?? [], {
        strikes: { entry: writing.fact.arrival, cell: null },
        remarks: [
          ...remarks,
          phrase('remark.struckBy', { name: writing.by.name, time: dateAndTimeOf(writing.happenedAt) }),
        ],
        irregular: true,
      }),
    names: () => ({ flag: 'correction' }),
  }),
  pilotTurnedBack: {
    ...writes({
      says: (writing) =>
        sentences(
          phrase('did.turnedBack', { ...named(writing, writing.pilot.at), time: timeOf(writing.happenedAt) }),
          quoted(writing.fact.reason),
        ),
      register: ({ pilot, fact, happenedAt }, remarks) =>
        onRowsOf([...pilot.legs.slice(0, 1), ...legsAbandoned(pilot)], {
          ...vouched(fact.confirmation, happenedAt),
          remarks,
        }),
      names: ({ confirmation }) => whoConfirmed(confirmation),
    }),
    ledger: withPns((writing) => ({
      ...pnsIn(writing.fact.confirmation),
      purpose: phrase('ledger.for.pilotTurnedBack'),
      messages: spokenAt(writing, 'turnBack'),
    })),
  },
  pilotFailed: writes({
    says: ({ fact, happenedAt }) => phrase('did.failed', { where: fact.where, time: timeOf(happenedAt) }),
    line: irregular,
    register: mishapOnItsRow,
  }),
  shuntingBegan: {
    ...writes({
      says: (writing) =>
        sentences(
          phrase('did.shuntingBegan', named(writing, writing.pilot.at)),
          ...pnWords(writing.fact.pnGiven, null),
        ),
      register: ({ fact, happenedAt }) => onRowsOf(fact.legs.slice(0, 1), { cells: { leftAt: happenedAt } }),
    }),
    ledger: withPns((writing) => ({
      given: writing.fact.pnGiven,
      purpose: phrase('ledger.for.shuntingBegan'),
      messages: spokenAt(writing, 'beginShunting'),
    })),
  },
  shuntingEnded: {
    ...writes({
      says: () => phrase('did.shuntingEnded'),
      register: ({ pilot, fact, happenedAt }, remarks) =>
        onRowsOf(pilot.legs.slice(0, 1), {
          cells: { arrivedAt: happenedAt, pnReceived: fact.pnReceived.pn },
          remarks,
        }),
    }),
    ledger: withPns((writing) => ({
      received: writing.fact.pnReceived,
      purpose: phrase('ledger.for.shuntingEnded'),
      messages: spokenAt(writing, 'endShunting'),
    })),
  },
  sidingMemoNoted: writes({
    says: ({ fact }) => phrase(fact.held ? 'did.sidingMemoGot' : 'did.sidingMemoReturned'),
    register: onEveryRow,
  }),
  inChargeRelieved: writes({
    says: ({ pilot, fact }) => phrase('did.relieved', { was: pilot.inCharge.name, name: fact.inCharge.name }),
    register: onEveryRow,
    names: ({ inCharge }) => ({ person: inCharge.name }),
  }),
  engineChanged: writes({
    says: ({ fact: { engine, reason } }) =>
      sentences(phrase('did.engineChanged', { engine }), quoted(reason)),
    register: onEveryRow,
    names: ({ engine }) => ({ engine }),
  }),
  pilotStabled: writes({ says: stabled, register: onEveryRow }),
  engineLeft: writes({ says: stabled, register: null }),
  pilotsCoupled: writes({
    says({ position, pilot, fact }) {
      const other = position.pilots.find(({ id }) => id === fact.attached)
      return phrase('did.coupled', {
        lead: pilotName(pilot),
        other: other ? pilotName(other) : '',
        vehicle: fact.lastVehicle,
      })
    },
    register: ({ fact }, remarks) => onRowsOf(fact.legs, { remarks }),
    names: ({ engine, lastVehicle }) => ({ engine, number: lastVehicle }),
  }),
  cautionOrderReissued: writes({
    says: ({ fact: { papers, means } }) =>
      sentences(
        phrase('did.cautionReissued', {
          number: papers.find((paper) => paper.kind === 'caution-order')?.number ?? '',
        }),
        means && phrase('remark.by', { means: phrase(`means.${means}`) }),
      ),
    register: onEveryRow,
  }),
}
