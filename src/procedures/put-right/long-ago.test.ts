import { describe, expect, it } from 'vitest'
import { arrive, correct, permit, strike } from '../../../tests/support/commands'
import { EAST, Junction } from '../../../tests/support/junction'
import { caution, certify, inspect } from '../../../tests/support/main-line'
import { refusedFor } from '../../../tests/support/spoil'
import { TestBooks } from '../../../tests/support/station'
import { Yard } from '../../../tests/support/yard'
import { coversMatter, FURTHEST, GAP, isWhole, LONG_MATTER, reachOf } from '../../kernel/put-right/reach'
import type { Recorded } from '../../kernel/registry'
import { STATION } from '../../station/lines'

function pass(books: TestBooks, entries = FURTHEST + 10) {
  for (let made = 0; made < entries; made++) books.must({ type: 'writeNote', text: 'Nothing to report' })
}

const replayedBy = ({ past }: Recorded) => past?.runs.flatMap(({ entries }) => entries).length

describe('a slip from long ago', () => {
  it('is followed through a trip that stood for weeks, without replaying the weeks', () => {
    const yard = new Yard()
    const id = yard.place('P1', 'coal')
    pass(yard)
    yard.must(permit(id, STATION))
    const home = yard.must(arrive(id, STATION)).number
    expect(replayedBy(yard.must(correct(id, 'engine', '40001')))).toBe(5)
    expect(yard.register.map(({ engine }) => engine.split(' ').at(-1))).toEqual(['40001', '40001'])
    expect(yard.position.sections.coal?.lastMove?.pilot).toBe('P1 40001')

    yard.must(strike(home))
    expect(yard.pilot(id).engine).toBe('40001')
  })

  it('is replayed without the other old trips that have been corrected since', () => {
    const yard = new Yard()
    const ids = ['P1', 'P2', 'P3'].map((train) => {
      const id = yard.place(train, 'coal')
      pass(yard, 250)
      return id
    })
    expect(ids.map((id) => replayedBy(yard.must(correct(id, 'train', `X${id}`))))).toEqual([3, 3, 3])
  })

  it('stays corrected when a later step is struck', () => {
    const yard = new Yard()
    const caution = { km: '2/4', speedKmph: 10, reason: 'Sleepers' }
    const restriction = yard.must({ type: 'imposeRestriction', sectionId: 'coal', caution }).number
    pass(yard)
    const lifted = yard.must({ type: 'liftRestriction', restriction, orderedBy: 'E. Example' }).number
    yard.must(correct(restriction, 'km', '3/4'))
    yard.must(strike(lifted))
    expect(yard.position.restrictions).toMatchObject([{ caution: { km: '3/4' } }])
  })

  it('is not quoted as the last pilot when a later arrival is struck too', () => {
    const yard = new Yard()
    const first = yard.place('P1', 'coal')
    pass(yard)
    const second = yard.place('P2', 'coal')
    for (const id of [first, second]) yard.must(strike(id + 2))
    expect([yard.position.sections.coal?.lastMove, yard.held]).toEqual([null, { coal: ['P1', 'P2'] }])
  })

  it('is known not to be replayed up to the present', () => {
    const isWholeAfter = (since: number) =>
      isWhole(reachOf({ from: 5, until: 5 }, [3, 5], 5 + since, []), 5, 5 + since)
    expect([0, GAP, GAP + 1].map(isWholeAfter)).toEqual([true, true, false])
  })

  it('is known to miss some steps of a matter that has gone on for weeks', () => {
    const covers = (count: number, apart: number) => {
      const steps = Array.from({ length: count }, (_, index) => 1 + index * apart)
      return coversMatter(reachOf({ from: 1, until: 1 }, steps, count * apart, []), 1, steps)
    }
    expect([covers(10, 200), covers(30, 200), covers(LONG_MATTER + 2, 1)]).toEqual([true, false, false])
  })

  it('is not struck from under more steps than the journal reads', () => {
    const junction = new Junction()
    const id = junction.report(EAST, '245')
    junction.must(inspect(id, true))
    const certified = junction.must(certify(id, 30)).number
    for (let sent = 0; sent <= LONG_MATTER; sent++) junction.must(caution(EAST))
    refusedFor(junction, strike(certified), 'refusal.tooManySince')
  })

  it('changes nothing that a later trip of the same train has since written', () => {
    const yard = new Yard()
    const old = yard.place('P1', 'coal')
    yard.move(old)
    pass(yard, 200)
    yard.place('P1', 'coal')
    const { pilots, sections, pns } = yard.position
    yard.must(correct(old, 'engine', '40001'))
    yard.must(correct(old, 'pnGiven', '5'))
    expect(yard.position).toMatchObject({ pilots, sections, pns })
  })
})
