import type { Position } from '../../../kernel/position'
import { refuse, type Refusal } from '../../../kernel/refusal'
import { phrase } from '../../../messages/phrase'
import {
  isPlace,
  lineName,
  lineOf,
  sectionName,
  sectionOf,
  sectionsFrom,
  sectionsOnward,
  STATION,
} from '../../../station/lines'
import type { Section, Setup } from '../../../station/setup'
import { holdersOf, pilotsOnLine } from '../holds'
import { pilotName } from '../pilot'
import type { PilotsState, SectionRecord } from '../state'
import { withOutdatedOrders } from './evolve'

// What a change of set-up means for the sections and the pilots on them.

function shapeOf(setup: Setup, lineId: string): string {
  if (!isPlace(setup, lineId) || lineOf(setup, lineId) !== lineId) return ''
  return JSON.stringify(
    sectionsOnward(setup, lineId).map(({ id, from, end, system }) => [id, from, end, system]),
  )
}

export function checkBusyLinesUnchanged(position: Position, after: Setup): Refusal | null {
  for (const { id } of sectionsFrom(position.setup, STATION)) {
    const holders = sectionsOnward(position.setup, id).flatMap((section) => holdersOf(position, section.id))
    const [pilot] = [...pilotsOnLine(position, id), ...holders]
    if (pilot && shapeOf(position.setup, id) !== shapeOf(after, id))
      return refuse(
        phrase('refusal.lineBusy', { pilot: pilotName(pilot), line: lineName(position.setup, id) }),
        ['Reading.11'],
      )
  }
  return null
}

const cautionsOf = ({ speedKmph, crossings, cautions }: Section): string =>
  JSON.stringify([speedKmph, crossings, cautions])

export function sectionsUnder({ setup: was }: Position, position: Position): Partial<PilotsState> {
  const { setup } = position
  const before = (id: string): Section | null => (isPlace(was, id) ? sectionOf(was, id) : null)
  const records = setup.sections.map(({ id, from }): [string, SectionRecord] => {
    const record = { statedAt: null, rows: 0, lastMove: null, lastTrip: null, ...position.sections[id] }
    // A section that now starts somewhere else is another piece of line.
    const moved = before(id)?.from === from ? {} : { statedAt: null, lastMove: null }
    return [id, { ...record, ...moved, name: sectionName(setup, id) }]
  })
  const recautioned = setup.sections.filter(
    (section) => cautionsOf(before(section.id) ?? section) !== cautionsOf(section),
  )
  return {
    pilots: withOutdatedOrders(
      position,
      recautioned.map(({ id }) => id),
    ),
    sections: { ...position.sections, ...Object.fromEntries(records) },
    restrictions: position.restrictions.filter(({ sectionId }) => isPlace(setup, sectionId)),
  }
}
