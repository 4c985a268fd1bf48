import { describe, expect, it } from 'vitest'
import { arrive, send } from '../../../tests/support/commands'
import { FIRST_SM, SECOND_SM } from '../../../tests/support/station'
import { Yard } from '../../../tests/support/yard'
import { previewMoment } from '../../kernel/rule'
import { decide } from '..'

const declare = (yard: Yard) =>
  yard.give({ type: 'declare', readAt: yard.position.entries, signature: null }, FIRST_SM.id)
const takeOver = (yard: Yard, witness = SECOND_SM.id) =>
  yard.give({ type: 'takeOver', relieverId: SECOND_SM.id, signature: null }, witness)

describe('a change of duty', () => {
  it('[XVII.A.1.xi XVII.B.7] declares in red, for register and diary, each section and each pilot out with its in-charge', () => {
    const yard = new Yard()
    yard.place('P1', 'coal')
    yard.start('P2', 'cement')
    declare(yard)
    const { red, sectionIds, declaration } = yard.lastDiaryLine
    expect([red, sectionIds?.length]).toEqual([true, yard.position.setup.sections.length])
    expect(declaration?.statement.pilots.map(({ inCharge, sectionIds }) => [inCharge, sectionIds])).toEqual([
      ['In-charge of P1', ['coal']],
      ['In-charge of P2', ['cement']],
    ])
    expect(
      declaration?.statement.sections.filter(({ heldBy }) => heldBy.length > 0).map(({ id }) => id),
    ).toEqual(['cement'])
  })

  it('[XVII.A.1.xii] is signed by the outgoing SM and then by the reliever, each with their own PIN', () => {
    const yard = new Yard()
    expect(takeOver(yard).clauses).toContain('XVII.A.1.xii')
    declare(yard)
    expect(takeOver(yard, FIRST_SM.id).refusals).toMatchObject([{ field: 'pin' }])
    expect(yard.position.duty.sm?.id).toBe(FIRST_SM.id)
    takeOver(yard)
    expect(yard.lastDiaryLine.declaration).toMatchObject({
      outgoing: { sm: { name: 'A. Example' } },
      reliever: { sm: { name: 'S. Sample' }, at: yard.now },
    })
  })

  it('[Reading.10] is declared again if a pilot moves, but not for a note in the diary', () => {
    const yard = new Yard()
    const id = yard.start('P1', 'coal')
    declare(yard)
    yard.must({ type: 'writeNote', text: 'Tea' })
    expect(yard.position.handover.phase).toBe('declared')
    yard.must(arrive(id, 'coal'))
    expect(takeOver(yard).clauses).toContain('Reading.10')
  })

  it('[Reading.10] can be made alone, with a reason, even by an SM not on the list, and is then irregular', () => {
    const yard = new Yard()
    const reliever = { id: 'relief', name: 'R. Sample', roles: ['sm' as const] }
    const alone = {
      type: 'takeOverAlone',
      reliever,
      readAt: yard.position.entries,
      reason: 'Taken ill',
      signature: null,
    } as const
    expect(yard.give({ ...alone, reason: '' }).clauses).toEqual(['Reading.10'])
    yard.must(alone)
    expect(yard.books.diary.at(-2)).toMatchObject({ irregular: true, red: true })
    expect([yard.position.duty.sm?.name, yard.position.setup.staff.at(-1)]).toEqual(['R. Sample', reliever])
  })
})

describe('who may make entries', () => {
  it('[Precaution.1] only the SM on duty, and nobody while the tablet is locked', () => {
    const { position, now } = new Yard()
    for (const signedIn of [null, SECOND_SM.id])
      expect(decide(position, send('P1', 'coal'), previewMoment(position, now, { signedIn }))).toMatchObject({
        facts: [],
        refusals: [{ clauses: ['Precaution.1'] }],
      })
  })

  it('[Precaution.1] a forgotten PIN is replaced on another SM’s PIN, or with nobody there, and is always an irregular entry', () => {
    const yard = new Yard()
    const forgotten = { type: 'setPin', staffId: FIRST_SM.id, voucherId: SECOND_SM.id, informed: '' } as const
    expect(yard.give(forgotten).refusals).toMatchObject([{ field: 'pin' }])
    yard.must(forgotten, SECOND_SM.id)
    expect(yard.lastDiaryLine.irregular).toBe(true)
    yard.must({ ...forgotten, voucherId: FIRST_SM.id }, FIRST_SM.id)
    expect(yard.lastDiaryLine.irregular).toBeUndefined()
    expect(yard.give({ ...forgotten, voucherId: null }).refusals).toMatchObject([{ field: 'informed' }])
    yard.must({ ...forgotten, voucherId: null, informed: 'Controller K. Example' })
    expect(yard.lastDiaryLine.irregular).toBe(true)
  })
})
