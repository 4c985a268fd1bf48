import { describe, expect, it } from 'vitest'
import { EAST, Junction, WEST } from '../../../tests/support/junction'
import * as given from '../../../tests/support/main-line'
import { refusedFor, spoilEach, TOO_EARLY } from '../../../tests/support/spoil'
import type { Request } from './request'

const UNNAMED = [{ reportedBy: '' }, 'reportedBy'] as const

describe('a push-back’s step with an answer missing or wrong', () => {
  it('takes a request only in full, for a line that there is, and once for a train', () => {
    const station = new Junction()
    spoilEach(station, given.ask(WEST), [
      [given.ask({ blockSectionId: 'gone', line: null }), 'refusal.noSuchLine'],
      [given.ask(WEST, { guard: null }), 'answer'],
      [given.ask(WEST, { train: '' }), 'train'],
    ])
    refusedFor(station, given.ask(WEST), 'refusal.pushBackOpen')
  })

  it('corrects or drops a request only in full, and sees its train off once', () => {
    const station = new Junction()
    const pushBackId = station.ready(WEST)
    const details = { train: 'T9', engine: '', km: null, brakeVan: true, rides: 'other' } as const
    spoilEach(station, { type: 'correctPushBack', pushBackId, details }, [
      [{ details: { ...details, train: '' } }, 'train'],
      [{ details: { ...details, rides: null } }, 'rides'],
    ])
    spoilEach(station, { type: 'dropPushBack', pushBackId, reason: 'Went on' }, [[{ reason: '' }, 'reason']])
    refusedFor(station, { type: 'reportTrainGone', standingId: 0 }, 'refusal.notOpen')
  })

  it('puts a spot ahead of the train only on a named person’s word', () => {
    const station = new Junction()
    const reportId = station.report(WEST, '230.000')
    const pushBackId = station.ready(WEST)
    spoilEach(
      station,
      { type: 'reportShortOfSpot', pushBackId, reportId, reportedBy: 'Guard', confirmed: true },
      [UNNAMED, [{ confirmed: false }, 'shortOfSpot']],
    )
  })

  // No command can open such a request. The journal may hold one from before the rules changed.
  it.each<[Partial<Request>, string]>([
    [{ reason: 'no-longer-listed' }, 'refusal.unlistedReason.goods'],
    [{ we: 'advance' }, 'refusal.onlyRear'],
    [{ continuousBrake: false, emergency: false }, 'refusal.noContinuousBrake'],
    [{ lights: false, emergency: false }, 'refusal.noLights'],
  ])('judges a request afresh at the permission: %o', (changes, why) => {
    const station = new Junction()
    const id = station.ready(WEST)
    const pushBacks = station.position.pushBacks.map((one) => ({
      ...one,
      request: { ...one.request, ...changes },
    }))
    station.position = { ...station.position, pushBacks }
    expect(station.give(given.permit(id)).refusals.map(({ reason }) => reason.key)).toEqual([why])
  })

  it('opens the line again only on a named person’s report, in order', () => {
    const station = new Junction()
    const pushBackId = station.permitted(EAST).id
    spoilEach(station, given.admit(pushBackId), [
      [{ line: '' }, 'receptionLine'],
      [{ lineOccupied: null }, 'lineOccupied'],
    ])
    spoilEach(station, given.arrive(pushBackId, false), [
      UNNAMED,
      TOO_EARLY,
      [{ complete: null }, 'complete'],
    ])
    spoilEach(
      station,
      { type: 'reportBlockSectionClear', pushBackId, reportedBy: 'P. Way', lineClear: true },
      [UNNAMED, TOO_EARLY],
    )
    spoilEach(station, given.end(station.permitted(WEST).id), [UNNAMED, TOO_EARLY])
  })
})
