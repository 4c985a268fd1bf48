import { describe, expect, it } from 'vitest'
import { admit, dispatch, POSTING, TestDevice } from '../../../tests/support/device'
import { refusedFor, spoilEach, TOO_EARLY } from '../../../tests/support/spoil'
import { MORNING } from '../../../tests/support/station'
import { LIMITS } from '../../station/limits'
import { STATION } from '../../station/lines'
import { DAY_MS, MINUTE_MS } from '../../station/time'

const EXCHANGE = [
  [{ ownPn: '' }, 'pn'],
  [{ pn: '' }, 'theirPn'],
  [{ means: null }, 'means'],
  [{ yardClear: false }, 'yardSafe'],
] as const
const REPORT = [
  [{ confirmedBy: '' }, 'confirmedBy'],
  [{ leftAt: MORNING }, 'leftAt'],
  [{ leftAt: MORNING + DAY_MS }, 'leftAt'],
  TOO_EARLY,
] as const
const ARRIVAL = [[{ complete: false }, 'arrivedComplete'], ...REPORT] as const
const arrived = { complete: true, confirmedBy: 'P. Sample' }

const opened = () => new TestDevice('O. Example', POSTING)
const find = (engine: string) => ({ type: 'findInYard', train: 'T1', engine, note: '' }) as const

describe('an operating in-charge’s step with an answer missing or wrong', () => {
  it('lets a pilot in and out only under the whole exchange, and on a named person’s report', () => {
    const post = opened().work(find('30002'))
    const visitorId = spoilEach(post, admit('T1', '30001'), [
      ...EXCHANGE,
      [{ train: '' }, 'train'],
      [{ engine: '30002' }, 'refusal.engineOut'],
    ])
    spoilEach(post, { type: 'recordInYard', visitorId, ...arrived }, [...ARRIVAL])
    spoilEach(post, dispatch(visitorId), [
      ...EXCHANGE,
      [{ lastVehicle: '' }, 'lastVehicle'],
      [{ lastMove: null }, 'lastMove'],
      [{ lastMove: { from: STATION, to: '0', at: MORNING + DAY_MS } }, 'typed.future'],
    ])
    post.must({ type: 'recordLeftSiding', visitorId })
    spoilEach(post, { type: 'recordAtFarEnd', visitorId, ...arrived }, [...ARRIVAL])
  })

  it('takes an incomplete arrival from a named person, and frees the section only on a named examiner’s word', () => {
    const post = opened()
    const visitorId = post.must(admit('T1', '30001')).number
    spoilEach(post, { type: 'recordIncomplete', visitorId, confirmedBy: 'P. Sample', note: '' }, [...REPORT])
    spoilEach(post, { type: 'recordLineClear', visitorId, examinedBy: 'PWI', lineClear: true }, [
      [{ examinedBy: '' }, 'examinedBy'],
      [{ lineClear: false }, 'lineClear'],
      [{ happenedAt: post.now - MINUTE_MS }, 'refusal.timeTooEarly'],
    ])
  })

  it('lists a pilot found in the yard once, and needs a reason when it leaves unasked or its move is cancelled', () => {
    const post = opened()
    const visitorId = spoilEach(post, find('30001'), [[{ engine: '' }, 'engine']])
    refusedFor(post, find('30001'), 'refusal.engineOut')
    spoilEach(post, { type: 'recordLeftUnasked', visitorId, note: 'Misheard' }, [[{ note: '' }, 'reason']])
    spoilEach(post, { type: 'cancelWithSm', visitorId, agreed: true, reason: 'Came back' }, [
      [{ agreed: false }, 'smAgrees'],
      [{ reason: '' }, 'reason'],
    ])
    expect(post.position.yard.visitors).toMatchObject([{ phase: 'inYard' }])
  })

  it('admits no pilot to a full yard, and puts one found there in the diary', () => {
    const post = opened()
    for (let count = 0; count < LIMITS.pilots; count++) post.must(find(String(30000 + count)))
    for (const command of [admit('T2', '40001'), find('40001')])
      expect(post.refuses(command)).toEqual(['Precaution.25'])
    expect(post.entries.at(-1)?.fact.type).toBe('limitReached')
  })

  it('hands over only on a signature, to the position as it stands, and to a named person', () => {
    const post = opened()
    const signed = () => ({ signature: 'M10 10L90 40', readAt: post.position.entries })
    const unsigned = [
      [{ signature: '' }, 'signature'],
      [{ readAt: 0 }, 'refusal.positionMoved'],
    ] as const
    spoilEach(post, { type: 'declareAtSiding', ...signed() }, [...unsigned])
    spoilEach(post, { type: 'takeOverAtSiding', name: 'R. Sample', reason: '', ...signed() }, [
      ...unsigned,
      [{ name: '' }, 'fullName'],
    ])
  })
})
