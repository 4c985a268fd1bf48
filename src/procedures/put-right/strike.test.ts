import { describe, expect, it } from 'vitest'
import {
  arrive,
  beginShunting,
  byPn,
  cancel,
  depart,
  fail,
  LAST_VEHICLE,
  permit,
  restore,
  send,
  stray,
  strike,
} from '../../../tests/support/commands'
import { admit, dispatch, POSTING, TestDevice } from '../../../tests/support/device'
import { refusedFor, spoilEach } from '../../../tests/support/spoil'
import { FIRST_SM, TestBooks } from '../../../tests/support/station'
import { Yard } from '../../../tests/support/yard'
import { inEnglish, type Phrase } from '../../messages/phrase'
import { STATION } from '../../station/lines'
import { conflictAt } from '../pilots/holds'
import { mustNotLeave } from '../pilots/legs'
import { nextSteps } from '../pilots/next-steps'
import { trialOfStrike } from './strike'

const NO_WORD = { reportedBy: '', given: false }

const previewOf = (books: TestBooks, entry: number) => {
  const trial = trialOfStrike(books.recall(entry))
  const texts = (all: { text: Phrase }[] = []) => all.map(({ text }) => inEnglish(text))
  return {
    begun: texts(trial?.begun),
    ended: texts(trial?.ended),
    warnings: trial?.resting.map(({ warning }) => inEnglish(warning)),
  }
}

/** P1 is wrongly reported in at Coal Siding with PN 41, and P2 is given the section. */
function falseArrival() {
  const yard = new Yard()
  const first = yard.start('P1', 'coal')
  const arrival = yard.must(arrive(first, 'coal', { vouching: byPn('41') })).number
  const authority = yard.must(send('P2', 'coal'))
  return { yard, first, arrival, second: authority.number, authority }
}

describe('a false arrival', () => {
  it('[Precaution.7] says first who must be stopped, and holds the section again with no report', () => {
    const { yard, arrival } = falseArrival()
    const { warnings, begun } = previewOf(yard, arrival)
    expect(warnings).toEqual([expect.stringMatching(/^P2 \d+ has a permission over Demopuram – Coal Siding/)])
    expect(begun).toContainEqual(expect.stringContaining('holds Demopuram – Coal Siding'))

    yard.must(strike(arrival, { word: NO_WORD }))
    expect(conflictAt(yard.position, 'coal').map(({ train }) => train)).toEqual(['P1', 'P2'])
    expect(yard.register[0]).toMatchObject({
      arrivedAt: expect.stringMatching(/^~.*~$/) as string,
      pnReceived: '~41~',
    })
    expect(yard.register[0]?.remarks).toMatch(
      /for P1 \d+ struck out\. Tapped by mistake\. \(A\. Example, 21\.12\.2026/,
    )
    expect(yard.lastDiaryLine).toMatchObject({
      irregular: true,
      text: expect.stringContaining('P1') as string,
    })
  })

  it('[Precaution.7] leaves the later authority only to be cancelled, even once the first pilot is really in', () => {
    const { yard, first, arrival, second, authority } = falseArrival()
    yard.must(strike(arrival))
    yard.must(arrive(first, 'coal', { vouching: byPn('41') }))
    expect(nextSteps(yard.position, yard.pilot(second))[0]?.name).toBe('cancelAuthority')
    refusedFor(yard, depart(second, 'coal'), 'refusal.doNotUse')
    const papers = 'papers' in authority.fact ? authority.fact.papers : []
    expect(yard.must({ type: 'reprint', entry: second, papers }).fact).toMatchObject({ copy: 'record' })
    yard.must(cancel(second))
    expect(yard.held).toEqual({})
  })

  it('[Reading.14] lets a pilot that has gone all the same be recorded, as irregular, on its own row', () => {
    const { yard, arrival, second } = falseArrival()
    yard.must(strike(arrival))
    yard.must(stray(second, 'coal'))
    expect([yard.pilot(second).phase, yard.register.length, yard.register[1]?.irregular]).toEqual([
      'running',
      2,
      true,
    ])
  })

  it('is never quoted as the last pilot, and its PN is struck in the ledger', () => {
    const { yard, arrival } = falseArrival()
    yard.must(strike(arrival))
    expect(yard.position.sections.coal?.lastMove).toBeNull()
    expect(yard.books.ledger.filter(({ struck }) => struck)).toMatchObject([{ kind: 'received', pn: '41' }])
  })

  it('[Reading.2] goes only after the permission given on it has been cancelled, which stays cancelled and spent', () => {
    const yard = new Yard()
    const id = yard.place('P1', 'coal')
    const arrival = yard.entries.length
    const permission = yard.must(permit(id, STATION)).number
    refusedFor(yard, strike(arrival), 'refusal.cancelLaterFirst')
    refusedFor(yard, strike(permission), 'refusal.cancelInstead')
    const cancellation = yard.must(cancel(id)).number
    const { serials, pns } = yard.position

    yard.must(strike(arrival))
    expect(yard.pilot(id)).toMatchObject({ phase: 'running', at: STATION, legs: [{ to: 'coal' }] })
    expect([yard.position.serials, yard.position.pns.lastGiven]).toEqual([serials, pns.lastGiven])
    refusedFor(yard, strike(cancellation), 'refusal.alreadyStruck')

    yard.must(arrive(id, 'coal'))
    yard.must(permit(id, STATION))
    expect(yard.register.map(({ serial, cancelled }) => [serial, cancelled])).toEqual([
      [1, false],
      [2, true],
      [3, false],
    ])
  })
})

describe('a strike', () => {
  it('[Precaution.7] takes the newest step first, takes it once, and leaves what was signed', () => {
    const yard = new Yard()
    const id = yard.place('P1', 'coal')
    refusedFor(yard, strike(id + 1), 'refusal.strikeLaterFirst')
    spoilEach(yard, strike(id + 2), [
      [{ why: null }, 'why'],
      [{ why: 'other' }, 'reason'],
    ])
    refusedFor(yard, strike(id + 2), 'refusal.alreadyStruck')
    for (const entry of [1, yard.entries.length, 9999]) refusedFor(yard, strike(entry), 'refusal.fixed')
    yard.must(strike(id + 1))
    expect(yard.pilot(id).phase).toBe('authorised')
  })

  it('names a coupling that rests on it, and parts the two again when that is struck', () => {
    const yard = new Yard()
    const [lead, other] = [yard.place('P1', 'coal'), yard.place('P2', 'coal')]
    const coupling = yard.must({
      type: 'couplePilots',
      pilotId: lead,
      attached: other,
      lastVehicle: LAST_VEHICLE,
      reported: true,
    })
    expect(yard.give(strike(other + 2)).refusals.map(({ reason }) => inEnglish(reason))).toEqual([
      expect.stringMatching(/coupled/i),
    ])
    yard.must(strike(coupling.number))
    expect(yard.position.pilots.map(({ id }) => id)).toEqual([lead, other])
  })

  it('undoes all that one command recorded', () => {
    const yard = new Yard()
    const pilotId = yard.place('P1', 'cement')
    const { pilots } = yard.position
    yard.must({ type: 'leaveEngine', pilotId, parting: { left: '41000', goesOn: '41001' } })
    yard.must(strike(yard.entries.length))
    expect(yard.position.pilots).toEqual(pilots)
  })

  it('[Reading.14] frees a section only on someone’s word, and does not give its row’s number again', () => {
    const yard = new Yard()
    const { number } = yard.must(stray('P1', 'coal'))
    spoilEach(yard, strike(number), [
      [{ word: NO_WORD }, 'wordOf'],
      [{ word: { reportedBy: 'B. Example', given: false } }, 'wordGiven'],
    ])
    expect([yard.held, yard.lastDiaryLine.text]).toEqual([
      {},
      expect.stringContaining('On the word of B. Example'),
    ])
    yard.must(send('P2', 'coal'))
    expect(yard.register.map(({ serial, cancelled }) => [serial, cancelled])).toEqual([
      [1, true],
      [2, false],
    ])
  })

  it('[Reading.2] cancels a permission to shunt, or a memo, once it is taken back, and keeps the PN spent', () => {
    const yard = new Yard()
    const { number } = yard.must(beginShunting(yard.place('P1', 'coal')))
    const { lastGiven } = yard.position.pns
    spoilEach(yard, strike(number), [[{ withdrawn: false }, 'takenBack']])
    expect([yard.held, yard.position.pns.lastGiven, yard.books.ledger.at(-1)?.struck]).toEqual([
      {},
      lastGiven,
      'cancelled',
    ])
  })

  it('of a cancellation brings the authority back, not to be used if the section has since been taken', () => {
    const yard = new Yard()
    const id = yard.must(send('P1', 'coal')).number
    const cancellation = yard.must(cancel(id)).number
    yard.start('P2', 'coal')
    yard.must(strike(cancellation))
    expect([yard.held, yard.register[0]?.cancelled]).toEqual([{ coal: ['P1', 'P2'] }, false])
    refusedFor(yard, depart(id, 'coal'), 'refusal.doNotUse')
  })

  it('[Reading.11] puts no pilot back on a line that has been changed since', () => {
    const yard = new Yard()
    const home = yard.must(arrive(yard.start('P1', 'cement'), STATION)).number
    const { setup } = yard.position
    const sections = setup.sections.filter(({ id }) => id !== 'cement')
    yard.must({ type: 'changeSetup', setup: { ...setup, sections }, reference: '1/2026' }, FIRST_SM.id)
    refusedFor(yard, strike(home), 'refusal.setupChangedSince')
  })

  it('ends a failure only on someone’s word, and brings one back with none', () => {
    const yard = new Yard()
    const [failed, restored] = [yard.must(fail('coal')), yard.must(restore('coal'))]
    yard.must(strike(restored.number, { word: NO_WORD }))
    expect(yard.position.failures).toEqual({ coal: failed.happenedAt })
    spoilEach(yard, strike(failed.number), [[{ word: NO_WORD }, 'wordOf']])
    expect(yard.position.failures).toEqual({})
  })

  it('[Precaution.8] of a lifting brings the restriction back, and outdates the caution order given without it', () => {
    const yard = new Yard()
    const caution = { km: '2/4', speedKmph: 10, reason: 'Sleepers' }
    const restriction = yard.must({ type: 'imposeRestriction', sectionId: 'coal', caution }).number
    const lifted = yard.must({ type: 'liftRestriction', restriction, orderedBy: 'E. Example' }).number
    const id = yard.start('P1', 'coal')
    yard.must(strike(lifted))
    expect([yard.position.restrictions.length, yard.pilot(id).cautionOutdated]).toEqual([1, true])
  })

  it('lapses a declaration that stated the slip', () => {
    const yard = new Yard()
    const left = yard.start('P1', 'coal') + 1
    yard.must({ type: 'declare', readAt: yard.position.entries, signature: null }, FIRST_SM.id)
    yard.must(strike(left))
    expect(yard.position.handover.declaration).toBeNull()
  })
})

describe('whatever the order of strikes', () => {
  it('[Precaution.7] no authority is left good over a section that another pilot is in', () => {
    const yard = new Yard()
    const [first, second] = [yard.place('P1', 'coal'), yard.place('P2', 'coal')]
    for (const entry of [first + 2, second + 2, second + 1]) yard.must(strike(entry))
    refusedFor(yard, depart(second, 'coal'), 'refusal.doNotUse')
  })

  it('[Precaution.7] of two authorities that come back, only the first may be used', () => {
    const yard = new Yard()
    const ids = ['P1', 'P2'].map(
      (train) => yard.must(cancel(yard.must(send(train, 'coal')).number)).number - 1,
    )
    for (const id of ids) yard.must(strike(id + 1))
    expect(ids.map((id) => mustNotLeave(yard.pilot(id)))).toEqual([false, true])
  })
})

describe('an authority is not to be used', () => {
  it('[Precaution.2] over a section that nobody had, after all, said was clear', () => {
    const yard = new Yard()
    const id = yard.must(send('P1', 'coal')).number
    yard.must(strike(yard.entries.find(({ fact }) => fact.type === 'positionStated')?.number ?? 0))
    refusedFor(yard, depart(id, 'coal'), 'refusal.doNotUse')
  })

  it('[Precaution.3] for an engine that had not come home', () => {
    const yard = new Yard()
    const home = yard.must(arrive(yard.start('P1', 'cement'), STATION)).number
    const again = yard.must(send('P1', 'coal')).number
    yard.must(strike(home))
    refusedFor(yard, depart(again, 'coal'), 'refusal.doNotUse')
  })

  it('[Precaution.7] at the operating in-charge’s siding, when it was given on a false arrival', () => {
    const post = new TestDevice('O. Example', POSTING)
    const arrived = (visitorId: number) =>
      post.must({ type: 'recordInYard', visitorId, confirmedBy: 'B. Example', complete: true }).number
    const first = post.must(admit('P1', '30001')).number
    arrived(first)
    const wrong = arrived(post.must(admit('P2', '30002')).number)
    post.must(dispatch(first))
    post.must(strike(wrong))
    refusedFor(post, { type: 'recordLeftSiding', visitorId: first }, 'refusal.doNotUse')
    expect(
      post.books.rows.map(
        ({ remarks }) => remarks.filter(({ value }) => value.key === 'remark.alarm').length,
      ),
    ).toEqual([0, 1, 1])

    post.must({ type: 'cancelWithSm', visitorId: first, reason: 'Slip', agreed: true })
    const again = arrived(wrong - 1)
    const third = post.must(admit('P3', '30003')).number
    post.must(strike(again))
    refusedFor(post, { type: 'recordLeftFarEnd', visitorId: third }, 'refusal.doNotUse')
  })
})

it('[Reading.1] a report that a pilot came in short is struck only on someone’s word', () => {
  const yard = new Yard()
  yard.give(arrive(yard.start('P1', 'coal'), 'coal', { complete: false }))
  spoilEach(yard, strike(yard.entries.length), [[{ word: NO_WORD }, 'wordOf']])
})
