import { describe, expect, it } from 'vitest'
import { correct, send } from '../../tests/support/commands'
import { Yard } from '../../tests/support/yard'
import type { Command } from '../kernel/registry'
import { STATION } from '../station/lines'
import { MINUTE_MS } from '../station/time'

describe('a time in the future', () => {
  const yard = new Yard()
  const { number: pilotId } = yard.must(send('P1', 'coal'))
  const later = yard.now + 60 * MINUTE_MS
  const stranger = { train: 'P2', engine: '70211', inCharge: { id: null, name: 'B. Example' }, at: STATION }
  it.each<[Command, string]>([
    [{ type: 'depart', pilotId, to: 'coal', acknowledged: true, happenedAt: later }, 'time'],
    [{ type: 'writeNote', text: 'Rain', happenedAt: later }, 'time'],
    [{ type: 'declareFailure', sectionId: 'coal', noMeansWorks: true, note: '', happenedAt: later }, 'time'],
    [
      {
        type: 'recordMove',
        pilot: stranger,
        to: 'coal',
        basis: 'paper',
        pn: '',
        note: '',
        arrived: { at: later, theirPn: '' },
      },
      'arrivedAt',
    ],
    [correct(yard.must({ type: 'writeNote', text: 'Fog' }).number, 'time', later), 'correctValue'],
  ])('is refused by the rules, whatever the form let through: %j', (command, field) => {
    const { entries, refusals } = yard.give(command)
    expect(entries).toEqual([])
    expect(refusals).toContainEqual({ reason: { key: 'typed.future' }, clauses: ['Precaution.9'], field })
  })
})
