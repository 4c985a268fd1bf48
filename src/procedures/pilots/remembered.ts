import { addressOf } from '../../kernel/books/rows'
import type { Position } from '../../kernel/position'
import type { Recorded } from '../../kernel/registry'
import { lineOf } from '../../station/lines'
import type { PilotFact } from './facts'
import { legsTo, rowsOf } from './legs'
import { pilotName, type Pilot } from './pilot'
import type { LastMove, SectionRecord } from './state'
import { arrivalTakenBackBy } from './take-back'

// What the position remembers of a pilot's entry, besides the pilot: rows, last moves and suggestions.

type Entry = Recorded<PilotFact>

const RECENT_KEPT = 6

export function sectionsAfter(position: Position, entry: Entry, before: Pilot): Position['sections'] {
  const { fact, happenedAt } = entry
  const sections = { ...position.sections }
  const change = (id: string, changes: (record: SectionRecord) => Partial<SectionRecord>): void => {
    const record = sections[id]
    if (record) sections[id] = { ...record, ...changes(record) }
  }
  if ('legs' in fact)
    for (const { sectionId, serial } of rowsOf(fact.legs).map(addressOf))
      change(sectionId, ({ rows }) => ({ rows: Math.max(rows, serial) }))
  if (fact.type === 'pilotPermitted' && fact.dispatch) {
    const lastTrip = { train: before.train, inCharge: before.inCharge, work: fact.dispatch.work }
    change(lineOf(position.setup, fact.dispatch.boundFor), () => ({ lastTrip }))
  }
  if (fact.type === 'pilotArrived' || fact.type === 'lineExamined') {
    // A move entered late from paper is not the last one if a later move is already in the register.
    const fromPaper = fact.type === 'pilotArrived' && fact.confirmation?.by === 'paper'
    for (const { sectionId, from, to } of legsTo(before, fact.place)) {
      const move: LastMove = { from, to, at: happenedAt, pilot: pilotName(before) }
      change(sectionId, ({ lastMove }) => ({
        lastMove: fromPaper && lastMove && lastMove.at > move.at ? lastMove : move,
      }))
    }
  }
  const undone = arrivalTakenBackBy(entry)
  for (const { sectionId } of undone?.legs ?? [])
    change(sectionId, ({ lastMove }) => ({
      lastMove: lastMove?.at === undone?.at ? (undone?.sections[sectionId]?.lastMove ?? null) : lastMove,
    }))
  return sections
}

export function recentAfter({ recent }: Position, fact: PilotFact): Position['recent'] {
  if (fact.type !== 'pilotPermitted' || !fact.dispatch) return recent
  const front = (item: string, list: string[]): string[] =>
    [...new Set([item, ...list])].slice(0, RECENT_KEPT)
  return {
    engines: front(fact.particulars.engine, recent.engines),
    works: front(fact.dispatch.work, recent.works),
  }
}
