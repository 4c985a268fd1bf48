import { phrase, sentences, type Phrase } from '../../messages/phrase'
import { ofCustody } from '../../procedures/custody/books'
import { isCustodyFact, type CustodyFact } from '../../procedures/custody/facts'
import { isDeviceFact, type DeviceFact } from '../../procedures/device/facts'
import { correctionText, isLate, pilotDetail, quoted } from '../../procedures/pilots/books/words'
import { pilotBefore } from '../../procedures/pilots/evolve'
import type { PilotFact } from '../../procedures/pilots/facts'
import { legsCancelledBy } from '../../procedures/pilots/legs'
import { pilotName } from '../../procedures/pilots/pilot'
import { differencesIn, differenceText, type Difference } from '../../procedures/setup/differences'
import { ofDevice } from '../../procedures/trip/books'
import { LIMITS } from '../../station/limits'
import { lineName, sectionName, sectionsOnward } from '../../station/lines'
import { dayOf } from '../../station/time'
import { clockJump } from '../clock'
import { isPilotFact, type Fact, type FactOf, type Recorded } from '../facts'
import { isMainLineFact, type MainLineFact } from '../main-line/facts'
import type { Position } from '../position'
import type { DiaryContent, DiaryLine } from './diary-line'
import { ofMainLine } from './main-line/diary'

const IRREGULAR: readonly Fact['type'][] = [
  'arrivedIncomplete',
  'lastVehicleDiffered',
  'arrivalTakenBack',
  'pilotFailed',
]

function ofPilot(position: Position, entry: Recorded<PilotFact>): DiaryContent {
  const { fact } = entry
  const pilot = pilotBefore(position, fact)
  const cancelled = legsCancelledBy(pilot, fact)
  return {
    text: phrase('did.pilot', { pilot: pilotName(pilot), what: pilotDetail(position, entry, pilot) }),
    red: ('legs' in fact ? fact.legs : pilot.legs).some(({ red }) => red),
    irregular:
      IRREGULAR.includes(fact.type) || (fact.type === 'moveRecorded' && fact.basis === 'without-authority'),

    ...(cancelled[0] && {
      about: cancelled[0].permission,
      cancels: cancelled.flatMap(({ serial }) => serial ?? []),
    }),
  }
}

function ofSetup(position: Position, { setup, reference }: FactOf<'setupChanged'>): DiaryContent {
  const differences = differencesIn(position, setup)
  const weighs = (weight: Difference['weight']): boolean => differences.some((one) => one.weight === weight)
  return {
    text: sentences(
      phrase('did.setup', { swrEdition: setup.swrEdition }),
      reference && phrase('did.setup.reference', { reference }),
      ...differences.map(differenceText),
    ),
    ...(weighs('prescribed') && { changesRules: true }),
    ...(weighs('identity') && { irregular: true }),
  }
}

function ofStation(
  position: Position,
  fact: Exclude<Fact, PilotFact | MainLineFact | DeviceFact | CustodyFact>,
): DiaryContent {
  const { setup, duty, restrictions, custody } = position
  const acrossLine = (lineId: string, text: Phrase): DiaryContent => ({
    text,
    sectionIds: sectionsOnward(setup, lineId).map(({ id }) => id),
  })
  const everySection = setup.sections.map(({ id }) => id)
  switch (fact.type) {
    case 'stationOpened':
      return {
        text: phrase('did.opened', {
          station: fact.setup.name,
          swrEdition: fact.setup.swrEdition,
          name: fact.sm.name,
        }),
      }
    case 'dutyDeclared': {
      const { statement, outgoing } = fact
      const text = phrase('did.declared', { name: outgoing.sm.name })
      return {
        text,
        red: true,
        sectionIds: everySection,
        declaration: { statement, outgoing, reliever: null },
      }
    }
    case 'dutyTakenOver': {
      const { statement, outgoing, reliever, reason } = fact
      const names = { name: reliever.sm.name, was: duty.sm?.name ?? '' }
      const text = sentences(phrase(outgoing ? 'did.takenOver' : 'did.takenOverAlone', names), quoted(reason))
      return {
        text,
        red: true,
        irregular: !outgoing,
        sectionIds: everySection,
        declaration: { statement, outgoing, reliever },
      }
    }
    case 'communicationFailed':
      return acrossLine(
        fact.lineId,
        sentences(
          phrase('did.communicationFailed', { line: lineName(setup, fact.lineId) }),
          quoted(fact.note),
        ),
      )
    case 'communicationRestored':
      return acrossLine(
        fact.lineId,
        phrase('did.communicationRestored', {
          line: lineName(setup, fact.lineId),
          means: phrase(`means.${fact.means}`),
        }),
      )
    case 'recordCompared': {
      const { agreed, differences } = fact.comparison
      const { name, subject } = fact.record
      const text = phrase('did.compared', { name, subject, agreed, count: differences.length })
      return { text: sentences(text, ...differences), irregular: differences.length > 0 }
    }
    case 'setupChanged':
      return ofSetup(position, fact)
    case 'positionStated':
      return {
        text: phrase(custody.inDoubtAt === null ? 'did.positionStated' : 'did.positionConfirmed', {
          section: sectionName(setup, fact.sectionId),
        }),
        sectionIds: [fact.sectionId],
      }
    case 'limitReached':
      return {
        text: phrase('did.limitReached', { what: fact.what, limit: fact.limit }),
        irregular: true,
        sectionIds: fact.sectionIds,
      }
    case 'noteWritten':
      return { text: phrase('did.note'), note: fact.text }
    case 'pnSheetRecorded':
      return {
        text: phrase(`did.sheet.${fact.status}`, { sheet: fact.sheet }),
        irregular: fact.status === 'lost',
      }
    case 'pnCancelled':
      return {
        text: sentences(
          phrase('did.pnCancelled', { pn: fact.pn }),
          quoted(fact.reason) ?? phrase('ledger.sameAsLast'),
        ),
      }
    case 'papersReprinted':
      return { text: phrase(`did.reprinted.${fact.copy}`, { title: fact.title }) }
    case 'restrictionImposed': {
      const where = {
        section: sectionName(setup, fact.sectionId),
        caution: phrase('caution.line', fact.caution),
      }
      return {
        text: sentences(
          phrase('did.restrictionImposed', where),
          fact.joined &&
            phrase('restriction.joined', {
              limit: LIMITS.restrictions,
              caution: phrase('caution.line', fact.joined.caution),
            }),
        ),
      }
    }
    case 'restrictionLifted': {
      const lifted = restrictions.find(({ id }) => id === fact.restriction)
      return {
        text: phrase('did.restrictionLifted', {
          caution: lifted ? phrase('caution.line', lifted.caution) : '',
          name: fact.orderedBy,
        }),
      }
    }
    case 'pinSet': {
      const { staff, vouchedBy, informed } = fact
      if (!vouchedBy)
        return { text: phrase('did.pinSetAlone', { name: staff.name, informed }), irregular: true }
      return vouchedBy.id === staff.id
        ? { text: phrase('did.pinChanged', { name: staff.name }) }
        : { text: phrase('did.pinSet', { name: staff.name, voucher: vouchedBy.name }), irregular: true }
    }
    case 'entryCorrected':
      return {
        text: correctionText(fact),
        about: fact.entry,
        correction: { cell: fact.cell, value: String(fact.value) },
      }
  }
}

function contentOf(position: Position, entry: Recorded): DiaryContent {
  const { fact } = entry
  if (isPilotFact(fact)) return ofPilot(position, { ...entry, fact })
  if (isDeviceFact(fact)) return ofDevice(position, fact)
  if (isCustodyFact(fact)) return ofCustody(position, { ...entry, fact })
  return isMainLineFact(fact) ? ofMainLine(position, fact) : ofStation(position, fact)
}

/** Every entry has a line in the Station Diary. */
export function diaryLineFor(position: Position, entry: Recorded): DiaryLine {
  const { fact, number, happenedAt, recordedAt, by } = entry
  const clock = clockJump(position, entry.recordedAt, fact)
  return {
    entry: number,
    day: dayOf(happenedAt),
    at: happenedAt,
    enteredAt: isLate(entry) ? recordedAt : null,
    ...(clock && { clock }),
    by: by.name,
    ...('papers' in fact && { hasPapers: fact.papers.length > 0 }),
    ...contentOf(position, entry),
  }
}
