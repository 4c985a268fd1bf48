import { rowsFrom } from '../../src/kernel/books/register'
import type { Command, Recorded } from '../../src/kernel/registry'
import { apply, bookLinesFor, EMPTY_POSITION, entriesFor } from '../../src/procedures'
import { sectionsHeldBy } from '../../src/procedures/pilots/holds'
import { STATION } from '../../src/station/lines'
import { EMPTY_SETUP, PLAIN_SECTION, type Section, type Setup, type Staff } from '../../src/station/setup'
import { MINUTE_MS } from '../../src/station/time'

export const MORNING = Date.parse('2026-12-21T06:00:00+05:30')
export const FIRST_SM: Staff = { id: 'sm-1', name: 'A. Example', roles: ['sm'] }
export const SECOND_SM: Staff = { id: 'sm-2', name: 'S. Sample', roles: ['sm'] }

export function section(id: string, changes: Partial<Section> = {}): Section {
  return {
    ...PLAIN_SECTION,
    id,
    name: id,
    from: STATION,
    system: 'multiple',
    speedKmph: 25,
    isolated: true,
    ...changes,
  }
}

/** The commands that open a station with these sections, all stated clear. */
export function opening(sections: Section[], more: Partial<Setup> = {}): Command[] {
  const station = { name: 'Demopuram', code: 'DMO', swrEdition: '2026/1' }
  const staff = [FIRST_SM, SECOND_SM]
  return [
    { type: 'openStation', station, sm: FIRST_SM },
    {
      type: 'changeSetup',
      setup: { ...EMPTY_SETUP, ...station, receptionLines: ['Line 1'], sections, staff, ...more },
    },
    ...sections.map(({ id }): Command => ({
      type: 'statePosition',
      sectionId: id,
      confirmed: true,
      lastMove: null,
    })),
  ]
}

/** The protocols without storage: the SM on duty is signed in, and each command takes a minute. */
export class TestBooks {
  position = EMPTY_POSITION
  now = MORNING
  readonly entries: Recorded[] = []

  give(command: Command, witness: string | null = null) {
    this.now += MINUTE_MS
    const moment = { now: this.now, signedIn: this.position.duty.sm?.id ?? null, witness, drawnPn: '58' }
    const outcome = entriesFor(this.position, command, moment)
    this.position = outcome.entries.reduce(apply, this.position)
    this.entries.push(...outcome.entries)
    return { ...outcome, clauses: outcome.refusals.flatMap(({ clauses }) => clauses) }
  }

  /** Gives a command that has to succeed, and returns its first entry. */
  must(command: Command, witness: string | null = null) {
    const { entries, refusals } = this.give(command, witness)
    if (refusals.length > 0 || !entries[0])
      throw new Error(`${command.type} was refused: ${JSON.stringify(refusals)}`)
    return entries[0]
  }

  /** The clauses by which a command is refused. It must be refused. */
  refuses(command: Command) {
    const { refusals, clauses } = this.give(command)
    if (refusals.length === 0) throw new Error(`${command.type} was accepted`)
    return clauses
  }

  get books() {
    let position = EMPTY_POSITION
    const lines = this.entries.map((entry) => {
      const before = position
      position = apply(before, entry)
      return bookLinesFor(before, entry, position)
    })
    return {
      rows: rowsFrom(lines.flatMap(({ marks }) => marks)),
      ledger: lines.flatMap(({ ledger }) => ledger),
      diary: lines.flatMap(({ diary }) => diary),
    }
  }
}

export class TestStation extends TestBooks {
  constructor(sections: Section[], more: Partial<Setup> = {}) {
    super()
    for (const command of opening(sections, more)) this.must(command)
  }

  /** The trains that hold each section that is not free. */
  get held() {
    const held: Record<string, string[]> = {}
    for (const pilot of this.position.pilots)
      for (const sectionId of sectionsHeldBy(pilot))
        held[sectionId] = [...(held[sectionId] ?? []), pilot.train].sort()
    return held
  }
}
