import { describe, expect, it } from 'vitest'
import { send, stray } from '../../tests/support/commands'
import { EAST, Junction, WEST } from '../../tests/support/junction'
import * as given from '../../tests/support/main-line'
import { FIRST_SM, section, TestStation } from '../../tests/support/station'
import { COAL, Yard } from '../../tests/support/yard'
import { readSetupFile } from '../exchange/setup-file'
import type { Command } from '../kernel/registry'
import { inEnglish } from '../messages/phrase'
import { everyone } from '.'
import { stateOfSection } from './pilots/section-state'
import { stateOfRunningLine } from './track/screens/line-state'

const times = <Item>(count: number, make: (at: number) => Item) =>
  Array.from({ length: count }, (_, at) => make(at))

function expectOnlyNoted(station: TestStation, command: Command, limit: number, what: string) {
  expect(station.give(command).refusals.map(({ reason }) => inEnglish(reason))).toEqual([
    expect.stringContaining(`at most ${limit}`),
  ])
  expect(station.entries.at(-1)?.fact).toMatchObject({
    type: 'limitReached',
    what: expect.stringContaining(what) as string,
  })
}

describe('a list at its limit', () => {
  it('[Precaution.25] joins a further restriction to the nearest, at the lower speed', () => {
    const yard = new Yard([COAL])
    const impose = (km: string, speedKmph: number) =>
      yard.must({
        type: 'imposeRestriction',
        sectionId: 'coal',
        caution: { km, speedKmph, reason: `At ${km}` },
      })
    times(20, (at) => impose(`${at}.000`, 20))
    impose('7.200', 5)
    expect(yard.lastDiaryLine.text).toContain('limit is 20')
    yard.must(send('P1', 'coal'))
    const lines = yard.papers('caution-order')[0]?.stages[0]?.lines
    expect(lines).toHaveLength(20)
    expect(lines).toContainEqual({ km: '7.000-7.200', speedKmph: 5, text: 'At 7.200; At 7.000' })
  })

  it('[Precaution.25] keeps a line closed for a further track report', () => {
    const station = new Junction()
    times(20, (at) => station.report(EAST, `245.${100 + at}`))
    const extra = station.report(EAST, null)
    expectOnlyNoted(station, given.locate(extra, '250.5'), 20, '250.5')
    expectOnlyNoted(station, given.memo(extra, '250.6'), 20, '250.6')
    station.must(given.inspect(extra, true))
    expectOnlyNoted(station, given.certify(extra, 20, '250.7'), 20, '250.7')
    expectOnlyNoted(station, { type: 'reportTrack', on: EAST }, 20, 'Abnormal track')
    expect(station.position.trackReports).toHaveLength(21)
    expect(stateOfRunningLine(station.position, EAST)).toBe('lineClosed')
    expect(station.lastLine.irregular).toBe(true)
  })

  it('[Precaution.25] puts a further party, signal or push-back in the diary', () => {
    const station = new Junction()
    const commands = [
      (name: string) => given.party('east', name),
      (train: string) => given.putBack({ train }),
      (train: string) => given.ask(WEST, { train }),
    ]
    for (const command of commands) {
      times(50, (at) => station.must(command(`T${at}`)))
      expectOnlyNoted(station, command('Last'), 50, 'Last')
    }
    expectOnlyNoted(station, { type: 'avertAtOnce' }, 50, 'avert an accident')
  })

  it('[Precaution.25] makes the sections of a further stray pilot unknown, and sends no more', () => {
    const yard = new Yard()
    times(200, (at) => yard.must(stray(`T${at}`, 'coal')))
    expect(yard.refuses(send('Next', 'cement'))).toEqual(['Precaution.25'])
    expectOnlyNoted(yard, stray('Last', 'mine-2'), 200, 'Last')
    expect(['mine-1', 'mine-2', 'mine-3'].map((id) => stateOfSection(yard.position, id))).toEqual([
      'unknown',
      'unknown',
      'clear',
    ])
  })

  it('is named when a set-up file goes past it', () => {
    const { setup } = new Yard([COAL]).position
    const problem = (changes: object) => {
      const read = readSetupFile(
        'a.json',
        Buffer.from(JSON.stringify({ stationDesk: 'setup', format: 1, setup: { ...setup, ...changes } })),
        everyone.packChoices,
      )
      return 'problem' in read ? inEnglish(read.problem) : null
    }
    expect(problem({ sections: [{ ...COAL, means: times(700_000, () => 'vhf') }] })).toContain(
      '“means” lists more than the limit of 4',
    )
    expect(problem({ staff: [{ ...FIRST_SM, roles: times(700_000, () => 'sm') }] })).toContain(
      '“roles” lists more than the limit of 3',
    )
    expect(problem({ sections: times(120, (at) => section(`s${at}`)) })).toContain(
      '“sections” lists more than the limit of 60',
    )
    expect(problem({ name: 'x'.repeat(61) })).toContain('limit of 60 characters')
  })
})
