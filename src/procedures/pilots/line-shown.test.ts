import { describe, expect, it } from 'vitest'
import { arrive, depart, send } from '../../../tests/support/commands'
import { FORK, Yard } from '../../../tests/support/yard'
import { alike } from '../../kernel/alike'
import { depthOf, lineShown } from './line-shown'

describe('a line in the diagram', () => {
  it('shows a pilot in its section while it runs, and at the siding once it has arrived', () => {
    const yard = new Yard()
    const id = yard.start('P1', 'coal')
    expect(lineShown(yard.position, 'coal')).toMatchObject({
      markers: [{ id, heading: 'outward' }],
      standing: [],
    })
    yard.must(arrive(id, 'coal'))
    expect(lineShown(yard.position, 'coal')).toMatchObject({ markers: [], standing: [{ id }] })
  })

  it('is changed by its own entries alone, so that no other line is drawn again', () => {
    const yard = new Yard()
    const id = yard.must(send('P1', 'coal')).number
    const { position: before } = yard
    yard.must(depart(id, 'coal'))
    const isAsBefore = (lineId: string) => alike(lineShown(before, lineId), lineShown(yard.position, lineId))
    expect([isAsBefore('coal'), isAsBefore('cement')]).toEqual([false, true])
  })

  it('has the branches of a fork beyond its stop board', () => {
    const shown = lineShown(new Yard(FORK).position, 'j')
    expect(shown.beyond.map(({ section }) => section.id)).toEqual(['north', 'south'])
    expect(depthOf(shown)).toBe(2)
  })
})
