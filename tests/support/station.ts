import type { BookLines } from '../../src/kernel/books/lines'
import { rowsFrom } from '../../src/kernel/books/register'
import { ledgerLineRevised } from '../../src/kernel/books/revised'
import type { Position } from '../../src/kernel/position'
import { commandOf, runOf } from '../../src/kernel/put-right/history'
import { FURTHEST, reachOf } from '../../src/kernel/put-right/reach'
import { slipIn } from '../../src/kernel/put-right/recall'
import type { Command, Recorded } from '../../src/kernel/registry'
import { recall } from '../../src/procedures'
import { apply, bookLinesFor, EMPTY_POSITION, entriesFor } from '../../src/procedures'
import { sectionsHeldBy } from '../../src/procedures/pilots/holds'
import type { ClausePack } from '../../src/rulebook/schema'
import { STATION } from '../../src/station/lines'
import { EMPTY_SETUP, PLAIN_SECTION, type Section, type Setup, type Staff } from '../../src/station/setup'
import { MINUTE_MS } from '../../src/station/time'
import { KeptDiary } from './kept-diary'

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

const positionAfter = new WeakMap<Recorded, Position>()

/** The protocols without storage: the SM on duty is signed in, and each command takes a minute. */
export class TestBooks {
  position = EMPTY_POSITION
  now = MORNING
  /** Set for books that are a real station's, which record the app's rule packs. */
  packs?: readonly ClausePack[]
  readonly entries: Recorded[] = []
  /** After each entry, worked out only when something asks. */
  private readonly kept: { position: Position; lines: BookLines }[] = []
  private readonly keptDiary = new KeptDiary()

  private get written() {
    for (const entry of this.entries.slice(this.kept.length)) {
      const before = this.kept.at(-1)?.position ?? EMPTY_POSITION
      const position = positionAfter.get(entry) ?? apply(before, entry)
      this.kept.push({ position, lines: bookLinesFor(before, entry, position) })
    }
    return this.kept
  }

  /** A copy that goes its own way from here. */
  fork() {
    const copy = new TestBooks()
    Object.assign(copy, {
      position: this.position,
      now: this.now,
      entries: [...this.entries],
      kept: [...this.written],
    })
    return copy
  }

  /** As the journal recalls an entry, from memory. */
  recall(entry: number) {
    const { diary } = this
    const near = diary.around(entry)
    const slip = runOf(near, entry)
    if (!slip) return undefined
    const history = diary.historyOf(commandOf(near, entry))
    const reach = reachOf(
      slip,
      history.map((line) => line.entry),
      this.entries.length,
      diary.putRight.filter((one) => one.entry >= slip.from - FURTHEST),
    )
    const past = {
      runs: reach.runs.map(({ from, until }) => ({
        start: this.written[from - 2]?.position ?? EMPTY_POSITION,
        entries: this.entries.slice(from - 1, until),
      })),
      earlier: reach.earlier.flatMap((number) => this.entries[number - 1] ?? []),
    }
    return recall(this.position, { entry, history, reach, past })
  }

  give(command: Command, witness: string | null = null) {
    this.now += MINUTE_MS
    const moment = { now: this.now, signedIn: this.position.duty.sm?.id ?? null, witness, drawnPn: '58' }
    const slip = slipIn(command)
    const outcome = entriesFor(this.position, command, {
      ...moment,
      packs: this.packs,
      recalled: slip ? this.recall(slip) : undefined,
    })
    for (const entry of outcome.entries) {
      this.position = apply(this.position, entry)
      positionAfter.set(entry, this.position)
    }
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

  get diary() {
    for (const { lines } of this.written.slice(this.keptDiary.rows.length))
      for (const row of lines.diary) this.keptDiary.add(row)
    return this.keptDiary
  }

  get books() {
    const diary = [...this.diary.rows]
    const lines = this.written.map((one) => one.lines)
    const revisions = diary.flatMap(({ revises = [] }) => revises)
    return {
      rows: rowsFrom(lines.flatMap(({ marks }) => marks)),
      ledger: lines.flatMap(({ ledger }) => ledger).map((line) => ledgerLineRevised(line, revisions)),
      diary,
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
