import { describe, expect, it } from 'vitest'
import { strike } from '../../../tests/support/commands'
import { admit, dispatch, POSTING, TestDevice } from '../../../tests/support/device'
import type { Command } from '../../kernel/registry'
import { inEnglish } from '../../messages/phrase'
import { STATION } from '../../station/lines'
import { statementAtSiding } from './handover'

const SIGNATURE = 'M10 10L90 40'
const inYard = (visitorId: number): Command => ({
  type: 'recordInYard',
  visitorId,
  complete: true,
  confirmedBy: 'P. Sample',
})

describe('the operating in-charge’s device', () => {
  it('[XVII.II.ii] lets one pilot at a time into the section, under exchange of PNs', () => {
    const post = new TestDevice('O. Example', POSTING)
    expect(post.refuses(admit('T1', '30001', '41', ''))).toEqual(['XVII.II.ii'])
    expect(post.refuses({ ...admit('T1', '30001'), yardClear: false })).toEqual(['XVII.II.iii'])
    const first = post.must(admit('T1', '30001', '41', '63')).number
    expect(post.refuses(admit('T2', '30002'))).toContain('XVII.II.ii')
    post.work(inYard(first), admit('T2', '30002', '52', '74'))
    expect(post.refuses(dispatch(first))).toContain('XVII.II.iv')
    expect(post.books.ledger.map(({ kind, pn }) => `${kind} ${pn}`)).toEqual([
      'given 41',
      'received 63',
      'given 52',
      'received 74',
    ])
  })

  it('[XVII.II.iv] writes the authority to the station, and keeps a row for each move', () => {
    const post = new TestDevice('O. Example', POSTING)
    const visitorId = post.must(admit('T1', '30001')).number
    expect(post.work(inYard(visitorId)).must(dispatch(visitorId)).fact).toMatchObject({
      papers: [{ form: 'in-charge-to-station', use: 'written' }],
    })
    post.must({ type: 'recordAtFarEnd', visitorId, complete: true, confirmedBy: 'A. Example' })
    expect(post.position.yard.visitors).toEqual([])
    expect(post.books.rows.map(({ cells }) => cells.arrivedAt.length)).toEqual([1, 1])
  })

  it('says in its ledger whose each PN is', () => {
    const post = new TestDevice('O. Example', POSTING).work(admit('T1', '30001'), inYard(2), dispatch(2))
    expect(post.books.ledger.map(({ kind, purpose }) => `${kind}: ${inEnglish(purpose)}`)).toEqual([
      'given: Operating in-charge’s PN for the move towards power',
      'received: SM’s permission towards power',
      'given: Operating in-charge’s PN for the move back from power',
      'received: SM’s permission back from power',
    ])
  })

  it('[Reading.3] has the time of leaving each way, told at once or with the arrival', () => {
    const post = new TestDevice('O. Example', POSTING).work(admit('T1', '30001'))
    const times = [post.must({ type: 'recordLeftFarEnd', visitorId: 2 }).happenedAt]
    post.work(inYard(2), dispatch(2))
    times.push(post.now)
    post.must({ type: 'recordAtFarEnd', visitorId: 2, complete: true, confirmedBy: 'SM', leftAt: post.now })
    const visitorId = post.must(admit('T2', '30002')).number
    times.push(post.now)
    post.must({ type: 'recordInYard', visitorId, complete: true, confirmedBy: 'SM', leftAt: post.now })
    expect(post.books.rows.flatMap(({ cells }) => cells.leftAt.map(({ value }) => value))).toEqual(times)
    expect(post.books.diary.slice(-2).map(({ text }) => inEnglish(text))).toEqual([
      expect.stringContaining('Left Demopuram for the yard.'),
      expect.stringContaining('Complete in the yard'),
    ])
  })

  it('[Reading.1] holds the section after an incomplete arrival at either end, until the line is examined', () => {
    const post = new TestDevice('O. Example', POSTING).work(admit('T1', '30001'))
    const short: Command = { type: 'recordIncomplete', visitorId: 2, confirmedBy: 'P. Sample', note: '' }
    const clear: Command = { type: 'recordLineClear', visitorId: 2, examinedBy: 'PWI', lineClear: true }
    post.must(short)
    expect(post.books.diary.at(-1)).toMatchObject({ irregular: true })
    expect(statementAtSiding(post.position).pilots).toMatchObject([{ phase: 'incomplete', to: 'power' }])
    for (const command of [admit('T2', '30002'), inYard(2), dispatch(2)]) post.refuses(command)
    post.work(clear, dispatch(2), short)
    post.refuses(admit('T2', '30002'))
    post.must(clear)
    expect(post.position.yard).toMatchObject({ visitors: [], lastMove: { to: STATION, at: post.now } })
    expect(post.books.rows.map(({ cells }) => cells.arrivedAt.length)).toEqual([1, 1])
  })

  it('strikes out an incomplete arrival with the time of leaving that came with it', () => {
    const post = new TestDevice('O. Example', POSTING).work(admit('T1', '30001'))
    const { visitors } = post.position.yard
    post.must({
      type: 'recordIncomplete',
      visitorId: 2,
      confirmedBy: 'P. Sample',
      note: '',
      leftAt: post.now,
    })
    post.must(strike(post.position.entries))
    expect(post.position.yard.visitors).toEqual(visitors)
  })

  it('[Reading.24] hands over on a declaration in red, signed by both as the position stands', () => {
    const post = new TestDevice('O. Example', POSTING).work(admit('T1', '30001'))
    const signed = () => ({ signature: SIGNATURE, readAt: post.position.entries })
    const takeOver = (): Command => ({ type: 'takeOverAtSiding', name: 'R. Sample', reason: '', ...signed() })
    post.work({ type: 'declareAtSiding', ...signed() }, inYard(2))
    expect(post.refuses(takeOver())).toEqual(['Reading.10'])
    post.must({ type: 'declareAtSiding', ...signed() })
    expect(post.must(takeOver()).fact).toMatchObject({
      statement: { pilots: [{ phase: 'standing' }] },
      outgoing: { sm: { name: 'O. Example' } },
    })
    expect(post.books.diary.at(-1)).toMatchObject({ red: true })
    expect(post.device.person.name).toBe('R. Sample')
  })
})
