import type { FactOf, Recorded } from '../../kernel/facts'
import type { Position, SectionRecord } from '../../kernel/position'
import { inEnglish } from '../../messages/language'
import { phrase, say, sentences } from '../../messages/phrase'
import { isRunningLine } from '../../station/block-section'
import { LIMITS } from '../../station/limits'
import { isPlace, lineOf, sectionName, sectionOf, STATION } from '../../station/lines'
import { personOf, personWith, put, withoutRepeats, type Section, type Setup } from '../../station/setup'
import { lineOfPilot } from '../pilots/holds'
import type { Pilot } from '../pilots/pilot'
import { differencesIn, differenceText, needsReference } from '../setup/differences'
import type { Correction, RecordFact } from './facts'

/** The crews on a line whose cautions have changed carry an order that is no longer true (Precaution 8). */
function withOutdatedOrders(position: Position, sectionIds: string[]): Position {
  const lines = sectionIds.map((id) => lineOf(position.setup, id))
  const pilots = position.pilots.map((pilot) =>
    lines.includes(lineOfPilot(position.setup, pilot)) ? { ...pilot, cautionOutdated: true } : pilot,
  )
  return { ...position, pilots }
}

const cautionsOf = ({ speedKmph, crossings, cautions }: Section): string =>
  JSON.stringify([speedKmph, crossings, cautions])

export function withSetup(position: Position, given: Setup): Position {
  const setup = withoutRepeats(given)
  const before = (id: string): Section | null =>
    isPlace(position.setup, id) ? sectionOf(position.setup, id) : null
  const records = setup.sections.map(({ id, from }): [string, SectionRecord] => {
    const record = { statedAt: null, rows: 0, lastMove: null, lastTrip: null, ...position.sections[id] }
    // A section that now starts somewhere else is another piece of line.
    const moved = before(id)?.from === from ? {} : { statedAt: null, lastMove: null }
    return [id, { ...record, ...moved, name: sectionName(setup, id) }]
  })
  const reshaped = position.setup.sections.some(({ id, from, end, system }) => {
    const now = setup.sections.find((section) => section.id === id)
    return now?.from !== from || now.end !== end || now.system !== system
  })
  const recautioned = setup.sections.filter(
    (section) => cautionsOf(before(section.id) ?? section) !== cautionsOf(section),
  )
  const failures = Object.entries(position.failures).filter(
    ([id]) => isPlace(setup, id) && lineOf(setup, id) === id,
  )
  const after: Position = {
    ...position,
    setup,
    formerStaff: [
      ...position.formerStaff,
      ...position.setup.staff.filter(({ id, name }) => personWith(setup, id)?.name !== name).map(personOf),
    ].slice(-LIMITS.staffWithReliefs),
    sections: { ...position.sections, ...Object.fromEntries(records) },
    failures: Object.fromEntries(failures),
    restrictions: position.restrictions.filter(({ sectionId }) => isPlace(setup, sectionId)),
    recentParties: position.recentParties.filter(({ blockSectionId }) =>
      setup.blockSections.some(({ id }) => id === blockSectionId),
    ),
    memosDue: position.memosDue.filter(({ on }) => setup.packs.track !== null && isRunningLine(setup, on)),
    standingTrains: position.standingTrains.filter(({ on }) => isRunningLine(setup, on)),
    // A pilot that came home cannot be put back on a line that is no longer as it was.
    arrivals: position.arrivals.filter(({ place }) => !reshaped || place !== STATION),
  }
  return withOutdatedOrders(
    after,
    recautioned.map(({ id }) => id),
  )
}

function changesToDeclare(
  position: Position,
  { setup, reference }: FactOf<'setupChanged'>,
): Position['setupChanges'] {
  const { listed, more } = position.setupChanges
  const differences = differencesIn(position, setup).filter(({ weight }) => weight)
  const order = reference && needsReference(differences) && phrase('did.setup.reference', { reference })
  const fresh = differences.map((difference, index) =>
    inEnglish(() => say(sentences(differenceText(difference), index === differences.length - 1 && order))),
  )
  const all = [...listed, ...fresh]
  return { listed: all.slice(0, LIMITS.reminders), more: more + Math.max(0, all.length - LIMITS.reminders) }
}

/** Only names and times change. No correction touches what a pilot holds. */
function corrected(pilot: Pilot, { pilotId, cell, was, value, row }: Correction): Pilot {
  if (pilot.id !== pilotId) return pilot
  if (typeof value === 'number') return pilot.since === was ? { ...pilot, since: value } : pilot
  if (cell === 'train' || cell === 'engine') return { ...pilot, [cell]: value }
  if (cell !== 'pnGiven') return pilot
  return {
    ...pilot,
    legs: pilot.legs.map((leg) => (row && leg.rows.includes(row) ? { ...leg, pn: value } : leg)),
  }
}

/** At an operating in-charge's siding, the pilot's name is corrected on the board as well as in the register. */
function correctedAtPost({ device }: Position, { pilotId, cell, value }: Correction): Position['device'] {
  if (!device || (cell !== 'train' && cell !== 'engine')) return device
  const visitors = device.post.visitors.map((one) =>
    one.id === pilotId ? { ...one, [cell]: String(value) } : one,
  )
  return { ...device, post: { ...device.post, visitors, declared: null } }
}

function withCorrection(position: Position, fact: Correction): Position {
  const sections = Object.entries(position.sections).map(([id, record]): [string, SectionRecord] => {
    const { lastMove } = record
    const isLastMove =
      fact.cell === 'arrivedAt' && fact.row?.startsWith(`${id}/`) && lastMove?.at === fact.was
    return [id, isLastMove ? { ...record, lastMove: { ...lastMove, at: Number(fact.value) } } : record]
  })
  return {
    ...position,
    pilots: position.pilots.map((pilot) => corrected(pilot, fact)),
    device: correctedAtPost(position, fact),
    sections: Object.fromEntries(sections),
  }
}

export function applyToRecords(
  position: Position,
  { fact, number, happenedAt }: Recorded<RecordFact>,
): Position {
  switch (fact.type) {
    case 'setupChanged':
      return { ...withSetup(position, fact.setup), setupChanges: changesToDeclare(position, fact) }
    case 'limitReached': {
      const unknown = Object.entries(position.sections).map(
        ([id, record]) =>
          [id, fact.sectionIds.includes(id) ? { ...record, statedAt: null } : record] as const,
      )
      return { ...position, sections: Object.fromEntries(unknown) }
    }
    case 'positionStated': {
      const record = position.sections[fact.sectionId]
      if (!record) return position
      const lastMove = fact.lastMove ? { ...fact.lastMove, pilot: '' } : record.lastMove
      return {
        ...position,
        sections: { ...position.sections, [fact.sectionId]: { ...record, statedAt: happenedAt, lastMove } },
      }
    }
    case 'restrictionImposed': {
      const { sectionId, caution } = fact
      const restrictions = put(position.restrictions, { id: number, sectionId, caution, ...fact.joined })
      return withOutdatedOrders({ ...position, restrictions }, [sectionId])
    }
    case 'restrictionLifted':
      return { ...position, restrictions: position.restrictions.filter(({ id }) => id !== fact.restriction) }
    case 'entryCorrected':
      return withCorrection(position, fact)
    case 'noteWritten':
    case 'pnSheetRecorded':
    case 'pnCancelled':
    case 'papersReprinted':
    case 'pinSet':
      return position
  }
}
