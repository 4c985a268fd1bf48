// What is read out is made from the English that was recorded, and must reach the reader with none of that left.
import { describe, expect, it } from 'vitest'
import { english, inEnglish, sayIn, type Phrase } from '../src/messages/phrase'
import { spokenCaution, spokenNote } from '../src/procedures/pilots/papers/spoken'
import { pushingNotes } from '../src/procedures/pilots/papers/caution'
import type { Request } from '../src/procedures/push-back/request'
import { scriptOf } from '../src/procedures/push-back/script'
import { EAST, CITY, Junction, WEST } from './support/junction'
import { AT_A_STATION } from './support/languages'
import * as given from './support/main-line'
import { Yard } from './support/yard'

/** Names that were typed, and the citations, whose small letters are Roman numerals. */
const AS_WRITTEN =
  /Demopuram|Eastpur|Westpet|Citynagar|G\. Example|Patrol|Gang|Lurch|247 to 248|App\. XVII \S+|Reading \d+/g
const englishLeftIn = (text: string) => text.replace(AS_WRITTEN, '').match(/\b[a-zA-Z]*[a-z]{2,}/g) ?? []
const figuresOf = (text: string) => (text.match(/\d+/g) ?? []).sort()

function permitted(on: typeof EAST, request: Partial<Request>, spot?: string) {
  const junction = new Junction()
  junction.must(given.party(on.blockSectionId, 'Patrol'))
  junction.must(given.party(on.blockSectionId, 'Gang', '241'))
  if (spot) {
    const reportId = junction.must({ type: 'reportTrack', on }).number
    junction.must({ ...given.locate(reportId, spot), what: 'Lurch' })
    junction.give(given.allStopped(reportId))
  }
  return junction.permitted(on, request, false)
}

const ORDERS = {
  'double line': () => permitted(EAST, { km: '248' }),
  'single line, no Guard and no brake van': () =>
    permitted(WEST, { guard: false, brakeVan: false, rides: null }),
  'passenger train, relayed': () =>
    permitted(EAST, { contact: 'relayed', kind: 'passenger', reason: 'accident', rides: 'other' }),
  'from a range of kilometres': () => permitted(EAST, { km: '247 to 248' }),
  'over a reported spot': () => permitted(EAST, { km: '248' }, '244.200'),
  'over a spot, from where it stands': () => permitted(EAST, { km: '244/8' }, '244/2'),
  'over a spot in automatic territory': () => permitted(CITY, { km: '248' }, '244.200'),
}

describe.each(AT_A_STATION)('$tag', (language) => {
  function expectTranslated(said: Phrase) {
    expect(englishLeftIn(sayIn(language, said)), sayIn(language, said)).toEqual([])
    expect(figuresOf(sayIn(language, said))).toEqual(expect.arrayContaining(figuresOf(inEnglish(said))))
  }

  it.each(Object.entries(ORDERS))('reads out a push-back: %s', (name, make) => {
    const order = make()
    const { to, permission, speed, notReached, spots, orders } = scriptOf(order)
    expect(spots).toHaveLength(name.includes('spot') ? 1 : 0)
    expect(notReached).not.toEqual([])
    for (const said of [
      to,
      permission,
      speed,
      ...notReached,
      ...spots.flatMap(Object.values<Phrase>),
      ...orders,
    ])
      expectTranslated(said)

    // In English it is the order, word for word.
    expect(
      [permission, ...notReached, ...spots.map((spot) => spot.orders), ...orders]
        .map((one) => inEnglish(one))
        .join(' '),
    ).toBe(
      [
        order.permission,
        ...order.notReached,
        ...order.spots.flatMap((spot) => spot.orders),
        ...order.gates,
        ...order.duties.map(({ text }) => text),
        order.reception,
      ].join(' '),
    )
  })

  it('reads out a pilot’s duties and crossings, and a restriction’s reason as it was typed', () => {
    const { position } = new Yard()
    const hop = { sectionId: 'coal', from: 'station', to: 'coal', mayLead: false }
    const notes = [
      ...pushingNotes(position, [{ ...hop, propulsion: 'pushing' }], '12/3'),
      ...pushingNotes(position, [{ ...hop, propulsion: 'pushing-without-brake-van' }], ''),
      ...pushingNotes(position, [{ ...hop, propulsion: 'pushing', mayLead: true }], ''),
    ]
    expect(notes.length).toBeGreaterThan(10)
    for (const note of notes) {
      expect(inEnglish(spokenNote(note))).toBe(note)
      expect(englishLeftIn(sayIn(language, spokenNote(note)).replace('Sr.DOM', ''))).toEqual([])
    }
    const text = english('paper.unmannedCrossing', { name: 'LC 1' })
    expectTranslated(spokenCaution({ km: '1', speedKmph: null, text }))
    expect(sayIn(language, spokenCaution({ km: '1', speedKmph: 10, text }))).toBe(text)
  })
})
