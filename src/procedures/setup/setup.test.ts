import { describe, expect, it } from 'vitest'
import { send } from '../../../tests/support/commands'
import { codeOf, LEAVE, REACH, TestDevice } from '../../../tests/support/device'
import { FIRST_SM, SECOND_SM } from '../../../tests/support/station'
import { COAL, Yard } from '../../../tests/support/yard'
import { readCode } from '../../exchange/code'
import { chained } from '../../journal/format/entry'
import { NO_PREVIOUS } from '../../journal/format/row'
import type { Command } from '../../kernel/registry'
import { inEnglish } from '../../messages/phrase'
import type { Setup, Staff } from '../../station/setup'
import { everyone } from '..'
import { statementOf } from '../duty/statement'

const change = ({ position }: Yard, changes: Partial<Setup>, reference = ''): Command => ({
  type: 'changeSetup',
  setup: { ...position.setup, ...changes },
  reference,
})

const alone = ({ position }: Yard, name: string): Command => ({
  type: 'takeOverAlone',
  reliever: { id: `relief-${position.entries}`, name, roles: ['sm'] },
  readAt: position.entries,
  reason: 'Taken ill',
  signature: null,
})

describe('whose name an entry bears', () => {
  it('[Precaution.24] is never a listed name taken by a newcomer, however it is spelt', () => {
    const yard = new Yard()
    for (const name of ['S. Sample', 's sample', 'A.Example'])
      expect(yard.refuses(alone(yard, name))).toEqual(['Precaution.24'])
    yard.must(alone(yard, 'S. Sample (relief)'))
  })

  it('[Precaution.24] is never a colleague’s by renaming, in one step or two', () => {
    const yard = new Yard()
    const asColleague = { ...FIRST_SM, name: SECOND_SM.name }
    expect(
      yard.refuses(change(yard, { staff: [asColleague, { ...SECOND_SM, name: FIRST_SM.name }] })),
    ).toContain('Precaution.24')
    yard.must(change(yard, { staff: [FIRST_SM, { ...SECOND_SM, name: 'X' }] }))
    expect(yard.lastDiaryLine).toMatchObject({
      irregular: true,
      text: expect.stringContaining('was S. Sample, now X') as string,
    })
    expect(yard.refuses(change(yard, { staff: [asColleague] }))).toEqual(['Precaution.24'])
    yard.must(change(yard, { staff: [FIRST_SM, { ...SECOND_SM, id: 'new' }] }))
    expect(yard.lastDiaryLine.irregular).toBe(true)
    expect(statementOf({ position: yard.position, everyone }).setupChanges?.join(' ')).toMatch(
      /now X.*added S. Sample.*removed X/,
    )
  })

  it('[Precaution.24] is declared for a new SM, whose name may only look like a colleague’s', () => {
    const yard = new Yard()
    yard.must(
      change(yard, { staff: [...yard.position.setup.staff, { ...SECOND_SM, id: 'new', name: 'Sample S.' }] }),
    )
    expect(statementOf({ position: yard.position, everyone }).setupChanges).toEqual([
      expect.stringContaining('added Sample S.'),
    ])
  })

  it('[Precaution.24] can be shared in books that already have namesakes, without blocking the set-up', () => {
    const yard = new Yard([COAL])
    const { setup } = yard.position
    yard.position = {
      ...yard.position,
      setup: { ...setup, staff: [...setup.staff, { ...SECOND_SM, id: 'twin' }] },
    }
    yard.must(change(yard, { receptionLines: ['Line 9'] }))
  })

  it('[Reading.23] on a shared phone is that of whoever worked the trip', () => {
    const code = codeOf(new Yard().must(send('T1', 'cement')))
    const phone = new TestDevice('P. Sample').work({ type: 'takeTrip', source: code }, LEAVE, REACH)
    phone.work({ type: 'passDeviceOn', name: 'R. Relief' }, LEAVE, REACH)
    phone.work({ type: 'passDeviceOn', name: 'N. Next' }, { type: 'closeTrip', reason: '' })
    expect(readCode(phone.code)).toMatchObject({ payload: { name: 'R. Relief', home: { complete: true } } })
  })
})

describe('what the SWR prescribes', () => {
  it('[Precaution.23] changes only on a reference, with old and new in the diary, the inspector’s list and the next declaration', () => {
    const yard = new Yard([COAL])
    for (const one of [
      { system: 'one-pilot' },
      { speedKmph: 40 },
      { pushing: 'authorised' },
      { isolated: false },
    ] as const)
      expect(yard.refuses(change(yard, { sections: [{ ...COAL, ...one }] }))).toEqual(['Precaution.23'])
    expect(yard.refuses(change(yard, { sections: [] }))).toEqual(['Precaution.23'])
    const underItsName = [
      { ...COAL, name: 'Old' },
      { ...COAL, id: 'new', speedKmph: 50 },
    ]
    expect(yard.refuses(change(yard, { sections: underItsName }))).toEqual(['Precaution.23'])
    yard.must(change(yard, { sections: [{ ...COAL, usualMinutes: 30 }] }))
    expect(statementOf({ position: yard.position, everyone }).setupChanges).toBeUndefined()

    yard.must(change(yard, { sections: [{ ...COAL, usualMinutes: 30, speedKmph: 40 }] }, 'CS 3 of 2026'))
    expect(yard.lastDiaryLine.text).toMatch(/CS 3 of 2026.*Coal Siding · Speed, km\/h: was 25, now 40/)
    expect(yard.lastDiaryLine.terms).toContain('flag:rules')
    expect(yard.must(alone(yard, 'R. Relief')).fact).toMatchObject({
      statement: { setupChanges: [expect.stringMatching(/was 25, now 40.*CS 3 of 2026/)] },
    })
    expect(statementOf({ position: yard.position, everyone }).setupChanges).toEqual([
      'Staff list: added R. Relief.',
    ])
  })
})

describe('a full staff list', () => {
  it('[Precaution.25] still lets a relief SM take over, and names its limit to anyone else', () => {
    const yard = new Yard([COAL])
    const staffOf = (count: number) => [
      FIRST_SM,
      ...Array.from({ length: count - 1 }, (_, at): Staff => ({
        id: `s${at}`,
        name: `Staff ${at}`,
        roles: ['sm'],
      })),
    ]
    const why = (command: Command) => yard.give(command).refusals.map(({ reason }) => inEnglish(reason))
    expect(why(change(yard, { staff: staffOf(201) }))).toEqual([expect.stringContaining('at most 200')])
    yard.must(change(yard, { staff: staffOf(200) }))
    for (let relief = 0; relief < 50; relief++) yard.must(alone(yard, `Relief ${relief}`))
    for (const entry of yard.entries.slice(-2)) chained(entry, NO_PREVIOUS)
    expect(why(alone(yard, 'One more'))).toEqual([expect.stringContaining('limit of 250')])
    yard.must(change(yard, { receptionLines: [] }))
  })
})
