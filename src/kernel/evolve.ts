import { inEnglish } from '../messages/language'
import { applyToCommunication } from '../procedures/communication/machine'
import { applyComparison } from '../procedures/compare/commands'
import { applyToCustody } from '../procedures/custody/evolve'
import { isCustodyFact } from '../procedures/custody/facts'
import { applyToDevice } from '../procedures/device/evolve'
import { isDeviceFact } from '../procedures/device/facts'
import { dutyAfter } from '../procedures/duty/machine'
import { applyToPilots } from '../procedures/pilots/evolve'
import { applyToRecords, withSetup } from '../procedures/records/evolve'
import { clockAfter } from './clock'
import { authorOf, decide, type Command } from './decide'
import { isPilotFact, type Recorded } from './facts'
import { applyToMainLine } from './main-line/apply'
import { isMainLineFact } from './main-line/facts'
import { serialsAfter } from './papers/serials'
import { EMPTY_POSITION, type Position } from './position'
import type { Moment, Refusal } from './rule'
import { pnsAfter } from './spoken'

function applyFact(position: Position, entry: Recorded): Position {
  const { fact } = entry
  if (isPilotFact(fact)) return applyToPilots(position, { ...entry, fact })
  if (isMainLineFact(fact)) return applyToMainLine(position, { ...entry, fact })
  if (isDeviceFact(fact)) return applyToDevice(position, { ...entry, fact })
  if (isCustodyFact(fact)) return applyToCustody(position, { ...entry, fact })
  switch (fact.type) {
    case 'recordCompared':
      return applyComparison(position, { ...entry, fact })
    case 'stationOpened':
      return withSetup(
        {
          ...position,
          serials: { ...position.serials, series: fact.series },
          custody: { ...position.custody, key: fact.key ?? null },
        },
        fact.setup,
      )
    case 'dutyDeclared':
      return position
    case 'dutyTakenOver':
      return { ...position, setupChanges: EMPTY_POSITION.setupChanges }
    case 'communicationFailed':
    case 'communicationRestored':
      return applyToCommunication(position, { ...entry, fact })
    default:
      return applyToRecords(position, { ...entry, fact })
  }
}

/** The position after an entry. No rule is consulted: what was once recorded always applies. */
export function apply(position: Position, entry: Recorded): Position {
  const after = applyFact(position, entry)
  return {
    ...after,
    entries: entry.number,
    serials: serialsAfter(after, entry),
    pns: pnsAfter(position, entry),
    duty: dutyAfter(after, entry),
    clock: clockAfter(position, entry),
  }
}

export interface Outcome {
  entries: Recorded[]
  refusals: Refusal[]
}

/** Decides a command, and gives its facts their numbers, times and author. */
export function entriesFor(position: Position, command: Command, moment: Moment): Outcome {
  const { facts, refusals } = inEnglish(() => decide(position, command, moment))
  const by = authorOf(position, command, moment)
  if (!by) return { entries: [], refusals }
  const entries = facts.map(({ happenedAt, ...fact }, index) => ({
    number: position.entries + index + 1,
    happenedAt: happenedAt ?? moment.now,
    recordedAt: moment.now,
    by,
    fact,
  }))
  return { entries, refusals }
}
