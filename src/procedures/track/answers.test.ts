import { describe, it } from 'vitest'
import { EAST, HILL, Junction } from '../../../tests/support/junction'
import * as given from '../../../tests/support/main-line'
import { refusedFor, spoilEach, TOO_EARLY } from '../../../tests/support/spoil'

const NO_LINE = { blockSectionId: 'gone', line: null }

describe('a track report’s step with an answer missing or wrong', () => {
  it('is for a line that there is, keeps its place, and takes the crews’ words in order', () => {
    const station = new Junction()
    const reportId = spoilEach(station, { type: 'reportTrack', on: HILL }, [
      [{ on: NO_LINE }, 'refusal.noSuchLine'],
    ])
    station.must(given.locate(reportId, '12.600'))
    spoilEach(station, given.locate(reportId, '12.700'), [[{ km: null }, 'km']])
    spoilEach(station, given.memo(reportId, '12.700'), [TOO_EARLY])
    spoilEach(station, given.allStopped(reportId), [TOO_EARLY])
    spoilEach(station, given.caution(HILL), [
      [{ on: NO_LINE }, 'refusal.noSuchLine'],
      [{ train: '' }, 'train'],
    ])
    spoilEach(station, { type: 'reportPassed', reportId, train: 'T2', note: '' }, [TOO_EARLY])
    spoilEach(station, given.unsafe(reportId), [TOO_EARLY])
  })

  it('is certified only after the engineer’s ride, at a possible speed and a place', () => {
    const station = new Junction()
    const reportId = station.report(EAST, '245.400')
    spoilEach(station, given.inspect(reportId), [TOO_EARLY])
    spoilEach(station, given.caution(EAST, { run: 'footplate' }), [
      [{ engineerOnBoard: false }, 'engineerOnBoard'],
    ])
    spoilEach(station, given.certify(reportId, 30), [
      [{ ridden: false }, 'ridden'],
      [{ speed: 0 }, 'speed'],
      [{ km: '' }, 'km'],
      TOO_EARLY,
    ])
    spoilEach(station, { type: 'liftTrackRestriction', reportId, engineer: 'E. Example' }, [TOO_EARLY])
    refusedFor(station, { type: 'waiveTrackMemo', reportId, reason: '' }, 'reason')
  })
})
