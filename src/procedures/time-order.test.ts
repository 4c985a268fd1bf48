import { describe, it } from 'vitest'
import { arrive, fail, leaveEngine, restore } from '../../tests/support/commands'
import { EAST, HILL, Junction } from '../../tests/support/junction'
import * as given from '../../tests/support/main-line'
import { refusedFor } from '../../tests/support/spoil'
import type { TestBooks } from '../../tests/support/station'
import { Yard } from '../../tests/support/yard'
import type { Command } from '../kernel/registry'
import type { Timed } from '../kernel/rule'
import { STATION } from '../station/lines'
import { MINUTE_MS } from '../station/time'

/** Gives a step some time after the last. The next is then refused a minute before it, and taken at the same minute. */
function follows(books: TestBooks, step: Command, next: Extract<Command, Timed>) {
  books.now += 30 * MINUTE_MS
  const { happenedAt } = books.must(step)
  refusedFor(books, { ...next, happenedAt: happenedAt - MINUTE_MS }, 'refusal.timeTooEarly')
  books.must({ ...next, happenedAt })
}

describe('[Precaution.9] a typed time before the step that it follows', () => {
  it('is refused for communication restored, and for its failing again', () => {
    const yard = new Yard()
    follows(yard, fail('mine-2'), restore('mine-1'))
    follows(yard, fail('coal'), restore('coal'))
    yard.must(fail('coal'))
    follows(yard, restore('coal'), fail('coal'))
  })

  it('is refused after a pilot has failed, or has arrived incomplete', () => {
    const yard = new Yard()
    const [pilotId, short] = [yard.start('T1', 'coal'), yard.start('T2', 'mine-1')]
    follows(yard, { type: 'reportFailed', pilotId, where: 'km 2' }, arrive(pilotId, 'coal'))

    yard.now += 30 * MINUTE_MS
    yard.give(arrive(short, 'mine-1', { complete: false }))
    const examined = {
      type: 'reportLineExamined',
      pilotId: short,
      examinedBy: 'PWI',
      lineClear: true,
    } as const
    refusedFor(yard, { ...examined, happenedAt: yard.now - MINUTE_MS }, 'refusal.timeTooEarly')
    yard.must(examined)
  })

  it('is refused for a change of in-charge or engine, and for an engine left', () => {
    const yard = new Yard()
    const pilotId = yard.start('T1', 'coal')
    const relief = (name: string) =>
      ({ type: 'relieveInCharge', pilotId, inCharge: { id: null, name } }) as const
    const engine = { type: 'changeEngine', pilotId, engine: '40001+40002', reason: '' } as const
    follows(yard, arrive(pilotId, 'coal'), relief('B. Example'))
    follows(yard, relief('C. Example'), engine)
    follows(yard, relief('D. Example'), leaveEngine(pilotId, 'T8', 'T9'))
    follows(yard, { type: 'leaveEngine', pilotId, parting: null }, relief('E. Example'))
  })

  it('is refused for the siding’s memo, which may yet be got before the arrival', () => {
    const yard = new Yard()
    const pilotId = yard.start('T1', 'coal')
    const memo = (held: boolean) => ({ type: 'noteSidingMemo', pilotId, held }) as const
    const left = yard.now
    yard.must(arrive(pilotId, 'coal'))
    refusedFor(yard, { ...memo(true), happenedAt: left - 2 * MINUTE_MS }, 'refusal.timeTooEarly')
    yard.must({ ...memo(true), happenedAt: left })
    follows(yard, memo(false), memo(true))
  })

  it('is refused for the last pilot of a section whose position is stated again', () => {
    const yard = new Yard()
    yard.move(yard.place('T1', 'coal'))
    const at = yard.now
    const { sections } = yard.position
    const coal = sections.coal && { coal: { ...sections.coal, statedAt: null } }
    yard.position = { ...yard.position, sections: { ...sections, ...coal } }
    const stated = (at: number): Command => ({
      type: 'statePosition',
      sectionId: 'coal',
      confirmed: true,
      lastMove: { from: 'coal', to: STATION, at },
    })
    refusedFor(yard, stated(at - MINUTE_MS), 'refusal.timeTooEarly')
    yard.must(stated(at))
  })

  it('is refused along a track report, from the caution order to the lifting of the restriction', () => {
    const station = new Junction()
    const reportId = station.report(EAST, '245.400')
    follows(station, given.caution(EAST), { type: 'reportPassed', reportId, train: 'T2', note: '' })
    follows(station, given.unsafe(reportId), given.inspect(reportId))
    follows(station, given.caution(EAST, { run: 'footplate' }), given.certify(reportId, 30))
    const other = new Junction()
    const id = other.report(EAST, '245.400')
    follows(other, given.inspect(id, true), given.certify(id, 30))
    other.must(given.unsafe(id))
    other.must(given.inspect(id, true))
    follows(other, given.certify(id, 30), {
      type: 'liftTrackRestriction',
      reportId: id,
      engineer: 'E. Example',
    })
  })

  it('is refused for trains stopped afresh, but not for a memo that came before the inspection', () => {
    const station = new Junction()
    const reportId = station.report(HILL, '245.400')
    const reported = station.now
    for (const step of [
      given.allStopped(reportId),
      given.inspect(reportId, true),
      given.certify(reportId, 30),
    ])
      station.must(step)
    station.must({ ...given.memo(reportId, '245.400'), happenedAt: reported })
    follows(station, given.unsafe(reportId), given.allStopped(reportId))
  })
})
