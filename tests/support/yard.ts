import { CELLS, type Cell } from '../../src/kernel/books/register'
import type { Paper } from '../../src/kernel/registry'
import { inEnglish } from '../../src/messages/phrase'
import { STATION } from '../../src/station/lines'
import { timeOf } from '../../src/station/time'
import { arrive, depart, permit, send } from './commands'
import { section, TestStation } from './station'

export const COAL = section('coal', { name: 'Coal Siding' })
export const CEMENT = section('cement', { name: 'Cement Siding', system: 'one-pilot' })
export const POWER = section('power', { system: 'in-charge' })
export const PORT = section('port', { system: 'block' })
export const SERIES = [
  section('mine-1'),
  section('mine-2', { from: 'mine-1' }),
  section('mine-3', { from: 'mine-2', system: 'one-pilot' }),
]
export const FORK = [
  section('j', { end: 'stop-board' }),
  section('north', { from: 'j' }),
  section('south', { from: 'j' }),
]

/** A station with one line of each kind, and shorthand for the usual moves. */
export class Yard extends TestStation {
  constructor(sections = [COAL, CEMENT, POWER, PORT, ...SERIES, ...FORK]) {
    super(sections)
  }

  /** Sends a pilot and reports it leaving. Returns its id. */
  start(train: string, to: string) {
    const id = this.must(send(train, to)).number
    this.must(depart(id, to))
    return id
  }

  /** Takes a pilot from the station through these places, and reports it in at the last. */
  place(train: string, first: string, ...onward: string[]) {
    const id = this.start(train, first)
    this.must(arrive(id, first))
    for (const place of onward) this.move(id, place)
    return id
  }

  move(id: number, to = STATION) {
    this.must(permit(id, to))
    this.must(arrive(id, to))
  }

  pilot(id: number) {
    const pilot = this.position.pilots.find((one) => one.id === id)
    if (!pilot) throw new Error(`Pilot ${id} is not out`)
    return pilot
  }

  /** The papers of the latest entry, or those of one kind. */
  papers<Kind extends Paper['kind']>(kind?: Kind) {
    const fact = this.entries.at(-1)?.fact
    const papers = fact && 'papers' in fact ? fact.papers : []
    return papers.filter(
      (paper): paper is Extract<Paper, { kind: Kind }> => (kind ?? paper.kind) === paper.kind,
    )
  }

  /** The register as text, a struck value between tildes. */
  get register() {
    return this.books.rows.map((row) => {
      const cells = CELLS.map((cell) => [
        cell,
        row.cells[cell]
          .map(
            ({ value, struck }) =>
              (struck ? '~' : '') + (typeof value === 'number' ? timeOf(value) : value) + (struck ? '~' : ''),
          )
          .join(' '),
      ])
      return {
        ...row,
        ...(Object.fromEntries(cells) as Record<Cell, string>),
        remarks: row.remarks
          .map(({ value, struck }) => (struck ? `~${inEnglish(value)}~` : inEnglish(value)))
          .join(' '),
      }
    })
  }

  get lastDiaryLine() {
    const line = this.books.diary.at(-1)
    return { ...line, text: line && inEnglish(line.text) }
  }
}
