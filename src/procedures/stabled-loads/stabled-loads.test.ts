import { describe, expect, it } from 'vitest'
import { arrive, correct, depart, permit, send, strike } from '../../../tests/support/commands'
import {
  checkLoad,
  release,
  signFor,
  stable,
  tellControl,
  WAGON_CHECKS,
} from '../../../tests/support/securing'
import { section, TestStation } from '../../../tests/support/station'
import type { Command } from '../../kernel/registry'
import { inEnglish } from '../../messages/phrase'
import { STATION } from '../../station/lines'
import type { Setup } from '../../station/setup'
import { everyone } from '..'
import { readSteepLines } from '../setup/steep-lines'

const yard = (more: Partial<Setup> = {}) =>
  new TestStation([section('coal')], { receptionLines: ['Line 1', 'Line 11'], ...more })
const fieldsRefused = (station: TestStation, command: Command) =>
  station.give(command).refusals.map(({ field }) => field)
const lastLine = ({ books }: TestStation) => inEnglish(books.diary.at(-1)?.text ?? { key: '' })

describe('stabling a load', () => {
  it('[SR5.23.1 SR5.23.4] is written in red, and declared with all that is left to do', () => {
    const station = yard()
    const loadId = station.must(stable('BOXN')).number
    expect(station.books.diary.at(-1)).toMatchObject({ red: true, irregular: false })
    expect(lastLine(station)).toMatch(
      /stabled on Line 1.*At least 2 padlocked.*At least 4 wedges.*at least 6 wagons/,
    )
    expect(everyone.openMatters(station.position)).toEqual([
      expect.stringMatching(/No remark.*Control has not.*Loco Pilot has not.*Guard has not/),
    ])
    const steps = [
      { type: 'noteLoadRemark', loadId },
      tellControl(loadId, { pn: '41', theirPn: '72' }),
      signFor(loadId),
      signFor(loadId, { signer: 'loco-pilot', how: 'absent', name: '' }),
    ] as const
    for (const step of steps) station.must(step)
    for (const step of steps) station.refuses(step)
    expect(station.books.ledger.map(({ pn }) => pn).sort()).toEqual(['41', '72'])
    expect(everyone.openMatters(station.position)).toEqual([
      expect.stringMatching(/Secured, says P. Sample.$/),
    ])
    station.must(release(loadId))
    expect(everyone.openMatters(station.position)).toEqual([])
    for (const step of [...steps, checkLoad(loadId), release(loadId)]) station.refuses(step)
  })

  it('[SR5.23.2 SR5.23.3] is "secured" only with every check for its wagons, its engine and its line', () => {
    const station = yard({ steepLines: [{ line: 'Line 11', precautions: 'Two more skids' }] })
    expect(station.refuses(stable('A', { made: WAGON_CHECKS.slice(1) }))).toEqual(['SR5.23.1'])
    station.refuses(stable('A', { engine: '31402' }))
    station.must(
      stable('A', {
        wagons: '',
        engine: '31402',
        made: ['inside', 'points', 'collars', 'engine-brakes', 'engine-parked', 'crew'],
      }),
    )
    station.refuses(stable('B', { line: 'line no. 11' }))
    const loadId = station.must(stable('B', { line: 'Line 11', secured: false })).number
    expect(lastLine(station)).toMatch(/NOT CONFIRMED.*Not checked: Brakes put on before.*SWR: Two more skids/)
    station.refuses(checkLoad(loadId))
    station.must(checkLoad(loadId, { made: [...WAGON_CHECKS, 'brakes-first', 'swr0'] }))
    expect(station.position.stabledLoads).toMatchObject([{ secured: true }, { secured: true }])
  })

  it('names each answer that is missing', () => {
    const station = yard()
    const blank = { secured: null, by: '' }
    expect(fieldsRefused(station, stable('', { line: '', wagons: '', ...blank }))).toEqual([
      'stabledOn',
      'train',
      'stabledWagons',
      'securing',
      'answeredBy',
    ])
    const loadId = station.must(stable('A')).number
    const early = { happenedAt: station.now - 3_600_000 }
    expect(fieldsRefused(station, stable('a'))).toEqual(['train'])
    expect(fieldsRefused(station, checkLoad(loadId, { ...blank, ...early }))).toEqual([
      'securing',
      'answeredBy',
      'time',
    ])
    expect(fieldsRefused(station, tellControl(loadId, { controller: '', pn: '', ...early }))).toEqual([
      'controllerTold',
      'pn',
      'time',
    ])
    expect(fieldsRefused(station, signFor(loadId, { how: null, name: '' }))).toEqual([
      'howSigned',
      'fullName',
    ])
    expect(fieldsRefused(station, signFor(loadId, { signature: '' }))).toEqual(['signature'])
    expect(fieldsRefused(station, release(loadId, { by: '', ...early }))).toEqual(['releasedBy', 'time'])
  })

  it('stops when the book is off or full, but what stands can still be released', () => {
    const station = yard()
    const ids = Array.from({ length: 50 }, (_, index) => station.must(stable(`T${index}`)).number)
    expect(station.give(stable('More')).entries).toMatchObject([{ fact: { type: 'limitReached' } }])
    station.must({ type: 'changeSetup', setup: { ...station.position.setup, booksOff: ['stabledLoads'] } })
    station.must(release(ids[0] ?? 0))
    station.refuses(stable('More'))
  })
})

describe('a line with a stabled load', () => {
  function admit(station: TestStation, line: string, by: 'pilot-in-memo' | 'shunt-signal') {
    const pilotId = station.must(send('P1', 'coal')).number
    for (const step of [depart(pilotId, 'coal'), arrive(pilotId, 'coal'), permit(pilotId, STATION)])
      station.must(step)
    return station.must({ type: 'receivePilot', pilotId, line, by, lineOccupied: false, routeSet: true }).fact
  }

  it('is occupied on the pilot-in memo, whatever was answered, and the diary says so for a signal too', () => {
    const station = yard()
    station.must(stable('BOXN'))
    const [bySignal, elsewhere] = [yard(), yard()]
    for (const other of [bySignal, elsewhere]) other.must(stable('BOXN'))
    expect(admit(station, 'Line 1', 'pilot-in-memo')).toMatchObject({
      papers: [
        { lineOccupied: true, stabled: [expect.stringContaining('BOXN (58 BOXN) is stabled on Line 1')] },
      ],
    })
    admit(bySignal, '1', 'shunt-signal')
    expect(lastLine(bySignal)).toContain('is stabled on Line 1')
    expect(JSON.stringify(admit(elsewhere, 'Line 11', 'pilot-in-memo'))).not.toContain('stabled')
  })

  it('keeps its name, and loses the load by a strike or correction only on someone’s word', () => {
    const station = yard()
    const loadId = station.must(stable('BOXN')).number
    const word = { reportedBy: '', given: false }
    station.refuses({ type: 'changeSetup', setup: { ...station.position.setup, receptionLines: ['Loop'] } })
    station.refuses(strike(loadId, { word }))
    station.refuses(correct(loadId, 'line', 'Line 11', { word }))
    station.must(correct(loadId, 'line', 'Line 11'))
    station.must(strike(station.must(release(loadId)).number))
    expect(everyone.stabledOn(station.position, 'Line 11')).toHaveLength(1)
  })
})

it('reads the SWR’s precautions a row at a time, and needs an order to take one away', () => {
  const { value: steepLines } = readSteepLines('Line 1 : Skids: two more\r\n\n')
  expect(steepLines).toEqual([{ line: 'Line 1', precautions: 'Skids: two more' }])
  expect(readSteepLines('Line 1: Skids\nLine 2').problem).toMatchObject({ values: { row: 2 } })
  const station = yard({ steepLines })
  expect(
    fieldsRefused(station, {
      type: 'changeSetup',
      setup: { ...station.position.setup, steepLines: [] },
      reference: '',
    }),
  ).toEqual(['reference'])
})
