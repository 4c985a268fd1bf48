import { describe, expect, it } from 'vitest'
import { EAST, Junction } from '../../../tests/support/junction'
import * as given from '../../../tests/support/main-line'
import { FIRST_SM } from '../../../tests/support/station'
import { readSetupFile } from '../../exchange/setup-file'
import { inEnglish } from '../../messages/phrase'
import { headingsOn } from '../../station/block-section'
import type { NamedLine, Setup } from '../../station/setup'
import { everyone } from '..'

const THIRD = { blockSectionId: 'east', line: 'third' }
const LINES: NamedLine[] = [
  { id: 'up', name: 'Up main', worked: 'outward' },
  { id: 'down', name: 'Down main', worked: 'inward' },
  { id: 'third', name: 'Third line', worked: 'both' },
]

function withLines({ position: { setup } }: Junction, named: NamedLine[]): Setup {
  const blockSections = setup.blockSections.map((one) =>
    one.id === 'east' ? { ...one, lines: 'named' as const, named } : one,
  )
  return { ...setup, blockSections }
}

const change = (junction: Junction, named: NamedLine[]) =>
  junction.give({ type: 'changeSetup', setup: withLines(junction, named), reference: '1/2026' }, FIRST_SM.id)

function tripled() {
  const junction = new Junction()
  expect(change(junction, LINES).refusals).toEqual([])
  return junction
}

describe('a block section with named lines', () => {
  it('[Reading.29] has its gates and its parties on every line', () => {
    const junction = tripled()
    junction.must(given.party('east', 'Gang 4'))
    const id = junction.must(given.ask(THIRD)).number
    for (const command of [
      ...given.closeGates(junction.position, id),
      ...given.answerForParties(junction.position, id),
    ]) {
      junction.refuses(given.permit(id))
      junction.must(command)
    }
    junction.must(given.permit(id))
    expect(junction.position.pushBacks).toMatchObject([{ gates: [{}, {}], parties: [{ warned: true }] }])
  })

  it('[Reading.29] closes one line only, from both ends if it is worked both ways, and receives by memo', () => {
    const junction = tripled()
    const { id } = junction.permitted(THIRD)
    expect([THIRD, EAST].map((on) => everyone.onLine(junction.position, on).bars.length)).toEqual([1, 0])
    expect([THIRD, EAST].map((on) => headingsOn(junction.position.setup, on))).toEqual([
      ['outward', 'inward'],
      ['outward'],
    ])
    expect(junction.refuses(given.admit(id, { by: 'signals' }))).toEqual(['SR4.12.5'])
    expect(junction.books.diary.map(({ text }) => inEnglish(text)).join()).toContain(
      'Demopuram – Eastpur Third line',
    )
  })

  it('[Precaution.15] may gain a line while another is busy, which cannot itself be removed or turned', () => {
    const junction = new Junction()
    junction.report(EAST, '245.400')
    expect(change(junction, LINES).refusals).toEqual([])
    expect(change(junction, LINES.slice(1)).clauses).toEqual(['Precaution.15'])
    expect(
      change(
        junction,
        LINES.map((line) => ({ ...line, worked: 'both' })),
      ).clauses,
    ).toEqual(['Precaution.15'])
  })

  it.each([
    ['one line', LINES.slice(0, 1), 'lines'],
    ['two of one name', LINES.map((line) => ({ ...line, name: 'Main' })), 'name'],
    [
      'seven',
      Array.from({ length: 7 }, (_, at): NamedLine => ({ id: `l${at}`, name: `L${at}`, worked: 'both' })),
      'named',
    ],
  ])('is refused in a set-up file with %s', (_, named, field) => {
    const read = (lines: NamedLine[]) => {
      const text = JSON.stringify({
        stationDesk: 'setup',
        format: 1,
        setup: withLines(new Junction(), lines),
      })
      return readSetupFile('setup.json', Buffer.from(text), everyone.packChoices)
    }
    expect(read(LINES)).toHaveProperty('setup')
    expect(read(named)).toMatchObject({ problem: { values: { field } } })
  })
})
