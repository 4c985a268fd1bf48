import type { Position } from '../../../kernel/position'
import type { ReceivedPn } from '../../../kernel/private-numbers'
import { english } from '../../../messages/phrase'
import type { FormId, Signer } from '../../../rulebook/schema'
import { sidingsPack } from '../../../rulebook/sidings'
import {
  isOutward,
  isStopBoard,
  placeName,
  sectionName,
  sectionOf,
  STATION,
  type Hop,
  type PlaceId,
} from '../../../station/lines'
import { pnInWords } from '../../../station/private-number'
import type { Means, Setup } from '../../../station/setup'
import { dateOf, dayOf, timeOf, timeSeenFrom, type Instant } from '../../../station/time'
import type { Leg, Particulars } from '../pilot'
import type { Authority } from './paper'

/** The forms print the word "Siding" themselves. */
function sidingBlank(setup: Setup, place: PlaceId): string {
  const name = placeName(setup, place)
  return isStopBoard(setup, place) ? english('paper.boardBlank', { name }) : name.replace(/\s+siding$/i, '')
}

function placeBlanks(setup: Setup, hop: Hop): Record<string, string> {
  return {
    station: setup.name,
    siding: sidingBlank(setup, isOutward(hop) ? hop.to : hop.from),
    from: placeName(setup, hop.from),
    to: placeName(setup, hop.to),
  }
}

function lastPilotBlanks(
  { setup, sections }: Position,
  sectionId: string,
  at: Instant,
): Record<string, string> {
  const last = sections[sectionId]?.lastMove
  const nil = english('paper.nil')
  return {
    lastFrom: last ? placeName(setup, last.from) : nil,
    lastTo: last ? placeName(setup, last.to) : nil,
    lastSection: last ? english('paper.sectionBlank', { section: sectionName(setup, sectionId) }) : nil,
    lastTime: last ? timeSeenFrom(dayOf(at), last.at) : nil,
  }
}

/** A form with nothing filled in. */
export function blankForm(form: FormId, signer: Signer = sidingsPack().forms[form].signer): Authority {
  return {
    kind: 'authority',
    form,
    use: 'blank',
    serial: null,
    section: '',
    wording: { ...sidingsPack().forms[form], signer },
    signature: sidingsPack().signatures[signer],
    blanks: {},
    red: false,
    notes: [],
  }
}

/** Beyond the first section, an authority is written by whoever answers for the pilot where it starts. */
function signerOf(setup: Setup, form: FormId, leg: Hop & { red?: boolean }): Signer {
  if (leg.red) return 'sm'
  if (form === 'in-charge-to-siding' && leg.from !== STATION) return 'pilot-in-charge'
  const leavesInCharge =
    form === 'section-onward' && !isOutward(leg) && sectionOf(setup, leg.sectionId).system === 'in-charge'
  return leavesInCharge ? 'operating-in-charge' : sidingsPack().forms[form].signer
}

/** The form that will be written at the siding for a hop, with only its places filled in. */
export function formToCarry(setup: Setup, form: FormId, hop: Hop): Authority {
  const blank = blankForm(form, signerOf(setup, form, hop))
  return { ...blank, section: sectionName(setup, hop.sectionId), blanks: placeBlanks(setup, hop) }
}

export interface Issue {
  position: Position
  at: Instant
  pilot: Pick<Particulars, 'train' | 'engine'>
  means: Means | null
  pnReceived: ReceivedPn | null
  notes: string[]
}

export function authorityFor(form: FormId, leg: Leg, issue: Issue): Authority {
  const { position, at, pilot, means, pnReceived, notes } = issue
  const carried = formToCarry(position.setup, form, leg)
  return {
    ...carried,
    use: carried.wording.signer === 'sm' ? 'written' : 'dictated',
    serial: leg.serial,
    red: leg.red,
    notes,
    blanks: {
      ...carried.blanks,
      ...lastPilotBlanks(position, leg.sectionId, at),
      date: dateOf(at),
      time: timeOf(at),
      train: pilot.train,
      engine: pilot.engine,
      lastVehicle: leg.lastVehicle ?? '',
      mode: means ? english(`means.${means}`) : leg.red ? english('paper.noMeans') : '',
      pn: leg.pn ?? '',
      pnWords: pnInWords(leg.pn ?? ''),
      operatingInCharge: pnReceived?.from ?? '',
      theirPn: pnReceived?.pn ?? '',
      theirPnWords: pnInWords(pnReceived?.pn ?? ''),
    },
  }
}

/** The series letter is the tablet's, so that a replacement tablet never repeats a number. */
export function authoritySerial({ serials }: Position, offset: number): string {
  return `${serials.series}-${String(serials.authorities + offset + 1).padStart(4, '0')}`
}
