import { readdirSync } from 'node:fs'
import { afterEach, describe, expect, it, vi } from 'vitest'
import pushBack from '../../rules/scr-push-back.json'
import { Junction, WEST } from '../../tests/support/junction'
import { PACKS } from '../procedures'
import { TRACK_PACKS, trackPack } from '../procedures/track/pack'
import { EMPTY_SETUP } from '../station/setup'
import { cite } from './cite'
import { faultsOf } from './faults'
import { packFor, packOf } from './packs'
import { searchRules } from './search'

describe('rule packs', () => {
  afterEach(() => {
    vi.doUnmock('../../rules/scr-push-back.json')
    vi.resetModules()
  })

  it('are all loaded, and have no fault', () => {
    expect(PACKS).toHaveLength(readdirSync('rules').filter((name) => name.endsWith('.json')).length)
    expect(faultsOf(PACKS)).toEqual([])
  })

  it('name a clause that is missing or doubled, a figure that is misnamed, and a misspelt key', () => {
    const track = packFor(EMPTY_SETUP, TRACK_PACKS)
    const faulty = { ...track, clauses: { 'SR6.07.1.a': 'At {train.overKph}.' }, train: { clause: 'SR9.99' } }
    expect(faultsOf([...PACKS, faulty])).toEqual([
      'Two packs have the id scr-track',
      'SR6.07.1.a is in two packs',
      'SR9.99 is cited, but is in no pack',
      '{train.overKph} names no figure of its pack',
    ])
    expect(trackPack.safeParse({ ...track, train: { ...track.train, stopShortMeters: 0 } }).success).toBe(
      false,
    )
  })

  it('change the order and the summary when a figure is changed, and leave old entries as they were', async () => {
    const before = new Junction()
    before.permitted(WEST)
    vi.resetModules()
    vi.doMock('../../rules/scr-push-back.json', () => ({ default: { ...pushBack, leadingKmph: 15 } }))
    const after = new (await import('../../tests/support/junction')).Junction()
    const { PACKS } = await import('../procedures')

    expect(after.permitted(WEST).speed).toBe(15)
    expect(packOf(PACKS, 'SR4.12.2.3')?.clauses['SR4.12.2.3']).toContain('15 km/h')
    after.entries.splice(0, Infinity, ...before.entries)
    expect(after.lastLine.text).toContain('at 25 km/h')
  })
})

it.each([
  ['XVII.B.6.iv', 'App. XVII B(6)(iv)'],
  ['BWM3.22.c', 'BWM 3.22(c)'],
  ['GR4.12.2', 'GR 4.12(2)'],
  ['SR4.12.2.2.1', 'SR 4.12.2.2.1'],
  ['SR4.12.1.1.iii', 'SR 4.12.1.1(iii)'],
  ['SR3.36-2.c.iv', 'SR 3.36-2(c)(iv)'],
  ['SR6.07/1.j@NR', 'SR 6.07/1(j)'],
  ['Reading.18', 'Reading 18'],
])('cites %s as %s', (id, written) => {
  expect(cite(id)).toBe(written)
})

it.each([
  ['gr4.12(2)', ['GR4.12.2']],
  ['SR 6.07/1(j)', ['SR6.07/1.j']],
  ['४.१२.५', ['SR4.12.5']],
  ['north central OHE', ['SR6.07/1.b']],
  ['(*[', []],
  ['S.R.4.12.5', ['SR4.12.5']],
  ['rule GR 4.12.5', ['SR4.12.5']],
  ['G.R. 4.12', ['GR4.12.1', 'GR4.12.2', 'GR4.12.3']],
  ['4.10.3.4', ['SR4.10.3']],
  ['Appendix 17 B(6)(iv)', ['XVII.B.6.iv']],
  ['SR 4.12 gateman', ['SR4.12.2.2.2']],
  ['SR 9.99', []],
  ['300 kmph', []],
])('finds the clauses for “%s”', (query, ids) => {
  expect(searchRules(PACKS, query).flatMap(({ clauses }) => clauses.map(([id]) => id))).toEqual(ids)
})

it.each([
  ['Private Number', 'BWM3.22'],
  ['प्राइवेट नम्बर', 'BWM3.22'],
  ['stalled', 'SR4.12.1.2'],
  ['patrolmen', 'SR4.12.2.4.2'],
  ['fog', 'GR4.14.1'],
  ['कोहरा', 'GR4.14.1'],
  ['kohra', 'GR4.14.1'],
  ['securing', 'XVII.I.5'],
  ['handbrake', 'SR5.23.1'],
  ['OPO', 'XVII.A.1.i'],
  ['P.H.S.', 'SR4.12.2.4'],
  ['30kmph', 'SR4.10.3'],
  ['सिगनल', 'SR3.36-2.a'],
  ['फ़ाटकों', 'SR4.12.2.2.1'],
  ['Sr.DOM', 'XVII.I.10'],
  ['whistel', 'SR4.12.2.4.2'],
])('finds by “%s” the clause %s', (query, id) => {
  expect(searchRules(PACKS, query).flatMap(({ clauses }) => clauses.map(([one]) => one))).toContain(id)
})
