// The procedures with many checks have a file like this of their own.
import { describe, it } from 'vitest'
import { correct, fail } from '../../tests/support/commands'
import { Junction } from '../../tests/support/junction'
import * as given from '../../tests/support/main-line'
import { refusedFor, spoilEach } from '../../tests/support/spoil'
import { FIRST_SM, MORNING, SECOND_SM, TestBooks } from '../../tests/support/station'
import { Yard } from '../../tests/support/yard'

describe('a command with an answer missing or wrong', () => {
  it('leaves no set-up with a name twice or without the SM on duty, and sets no stranger’s PIN', () => {
    const yard = new Yard()
    const { setup } = yard.position
    spoilEach(yard, { type: 'changeSetup', setup: { ...setup, receptionLines: ['Line 2'] } }, [
      [{ setup: { ...setup, receptionLines: ['Line 2', 'line 2'] } }, 'refusal.nameTaken'],
      [{ setup: { ...setup, staff: [SECOND_SM] } }, 'refusal.smMustStay'],
    ])
    spoilEach(
      yard,
      { type: 'setPin', staffId: SECOND_SM.id, voucherId: FIRST_SM.id, informed: '' },
      [[{ staffId: 'stranger' }, 'staff']],
      FIRST_SM.id,
    )
  })

  it('changes no duty on an old reading, without each PIN, or to the same SM', () => {
    const yard = new Yard()
    const stale = [{ readAt: 0 }, 'refusal.positionMoved'] as const
    const declare = { type: 'declare', readAt: yard.position.entries, signature: null } as const
    refusedFor(yard, declare, 'pin', SECOND_SM.id)
    spoilEach(yard, declare, [stale], FIRST_SM.id)
    refusedFor(yard, { type: 'takeOver', relieverId: FIRST_SM.id, signature: null }, 'reliever', FIRST_SM.id)

    const other = new Yard()
    const alone = {
      type: 'takeOverAlone',
      reliever: SECOND_SM,
      readAt: other.position.entries,
      reason: 'Taken ill',
      signature: null,
    } as const
    refusedFor(other, alone, 'pin')
    refusedFor(other, { ...alone, reliever: FIRST_SM }, 'reliever', FIRST_SM.id)
    spoilEach(other, alone, [stale], SECOND_SM.id)
  })

  it('writes nothing blank or unexplained in the books', () => {
    const yard = new Yard()
    spoilEach(yard, { type: 'recordPnSheet', sheet: '12', status: 'in-use' }, [[{ sheet: '' }, 'sheet']])
    spoilEach(yard, { type: 'cancelPn', pn: '41', reason: 'Smudged' }, [[{ reason: '' }, 'reason']])
    spoilEach(yard, { type: 'writeNote', text: 'Tea' }, [[{ text: '' }, 'note']])
    spoilEach(yard, fail('coal'), [[{ noMeansWorks: false }, 'noMeansWorks']])
    const entry = yard.start('P1', 'cement')
    spoilEach(yard, correct(entry, 'engine', '40001'), [
      [{ why: null }, 'why'],
      [{ why: 'other' }, 'reason'],
    ])
    const inspector = { id: null, name: 'T. Example' }
    spoilEach(
      yard,
      {
        type: 'remarkOnInspection',
        inspector,
        designation: 'TI',
        text: 'In order',
        signature: 'M10 10L90 40',
      },
      [[{ text: '' }, 'remark']],
    )
  })

  it('retires no tablet unconfirmed, and lets no namesake take up its books', () => {
    const yard = new Yard()
    spoilEach(
      yard,
      { type: 'retireTablet', confirmed: true },
      [[{ confirmed: false }, 'retire']],
      FIRST_SM.id,
    )
    spoilEach(
      yard,
      { type: 'takeUpBackup', sm: FIRST_SM, series: 'B', key: '', backupMadeAt: MORNING, overBooks: null },
      [[{ sm: { ...FIRST_SM, id: 'newcomer' } }, 'refusal.namesake']],
    )
  })

  it('opens a device once, and only ever for a named person', () => {
    const phone = new TestBooks()
    const open = { type: 'openDevice', practice: false, name: 'P. Sample', posting: null } as const
    spoilEach(phone, open, [[{ name: '' }, 'fullName']])
    refusedFor(phone, open, 'refusal.alreadyOpen')
    spoilEach(phone, { type: 'passDeviceOn', name: 'R. Sample' }, [[{ name: '' }, 'fullName']])
  })

  it('keeps one card for a named train’s signal, and closes it only when answered for', () => {
    const station = new Junction()
    const noTrain = [{ train: '' }, 'train'] as const
    const signalId = spoilEach(station, given.putBack(), [noTrain])
    refusedFor(station, given.putBack({ train: 't1' }), 'refusal.signalOpen')
    spoilEach(station, { type: 'takeSignalOffAgain', signalId, routeUnchanged: true }, [
      [{ routeUnchanged: false }, 'routeUnchanged'],
    ])
    const averted = station.must({ type: 'avertAtOnce' }).number
    spoilEach(
      station,
      { type: 'explainAverting', signalId: averted, train: 'T2', reason: 'Cattle', holdsAuthority: false },
      [noTrain, [{ reason: '' }, 'reason']],
    )
  })

  it('lists a named party in a block section once, and takes it off once', () => {
    const station = new Junction()
    const partyId = spoilEach(station, given.party('east', 'Patrol'), [
      [given.party('gone', 'Patrol'), 'blockSection'],
      [given.party('east', ''), 'party'],
    ])
    refusedFor(station, given.party('east', 'Patrol'), 'refusal.partyListed')
    station.must({ type: 'unlistParty', partyId })
    refusedFor(station, { type: 'unlistParty', partyId }, 'refusal.noSuchParty')
  })

  it('issues a speed’s caution order only to a train and for a place', () => {
    const answers = { clamped: true, integrity: true, verified: true, instructions: true }
    spoilEach(
      new Junction(),
      {
        type: 'issueSpeedCaution',
        situationId: 'non-interlocked',
        answers,
        instructedKmph: null,
        train: 'T1',
        engine: '',
        place: 'Line 1',
      },
      [
        [{ train: '' }, 'train'],
        [{ place: '' }, 'place'],
      ],
    )
  })
})
