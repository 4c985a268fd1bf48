import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { PACKS } from '..'
import { amended, SLOWER, update } from '../../../tests/support/amendments'
import { backupOf, fileOf, NEW_PIN, restoreOnto } from '../../../tests/support/backups'
import { send } from '../../../tests/support/commands'
import { FIRST_SM, opening, SECOND_SM, section, TestBooks } from '../../../tests/support/station'
import { StoredStation } from '../../../tests/support/stored'
import type { Command } from '../../kernel/registry'
import { inEnglish } from '../../messages/phrase'
import type { Staff } from '../../station/setup'
import { behindOf, yetToSign } from './behind'
import { differencesBetween, sinceFirstRelease } from './differences'
import { digestOf } from './edition'
import { editionIn } from './evolve'
import { readEdition, readHistory } from './screens/read'

const NEWCOMER: Staff = { id: 'sm-3', name: 'N. Specimen', roles: ['sm'] }
const REWORDED = amended('scr-private-numbers', { 'printed order': 'their order' }, SLOWER)

class Station extends TestBooks {
  constructor(recordsRules = true) {
    super()
    if (recordsRules) this.packs = PACKS
    for (const command of opening([section('coal')])) this.must(command)
  }

  get waiting() {
    return yetToSign(this.position).map(({ id }) => id)
  }

  get lastLine() {
    return inEnglish(this.books.diary.at(-1)?.text ?? { key: '' })
  }

  signature({ id }: Staff): Command {
    return { type: 'signForRules', staffId: id, edition: this.position.amendments?.inForce.entry ?? 0 }
  }

  sign(sm: Staff) {
    return this.must(this.signature(sm), sm.id)
  }

  edition(entry = this.position.amendments?.inForce.entry ?? 0) {
    const fact = this.entries[entry - 1]?.fact
    const edition = fact && editionIn(fact)
    if (!edition) throw new Error(`Entry ${entry} has no rules`)
    return edition
  }

  shownTo({ id }: Staff) {
    return differencesBetween(this.edition(behindOf(this.position, id)?.entry), this.edition())
  }

  staffed(...staff: Staff[]) {
    this.must({ type: 'changeSetup', setup: { ...this.position.setup, staff } })
  }

  handOver(to: Staff) {
    this.must({ type: 'declare', readAt: this.position.entries, signature: null }, this.position.duty.sm?.id)
    return this.must({ type: 'takeOver', relieverId: to.id, signature: null }, to.id)
  }
}

it('records a new station’s rules once, in no entry of their own, with nothing to sign', () => {
  const station = new Station()
  expect(station.entries).toHaveLength(new Station(false).entries.length)
  expect(station.give(update(PACKS))).toMatchObject({ entries: [], refusals: [] })
  expect(editionIn(station.handOver(SECOND_SM).fact)).toBeUndefined()
  expect(station.waiting).toEqual([])
  expect(JSON.stringify(station.position.amendments).length).toBeLessThan(500)
})

it('[SR2.03.3 Reading.32] shows each SM the old and the new, takes each one’s PIN, and holds up no entry', () => {
  const station = new Station()
  const { number } = station.must(update(SLOWER))
  expect(station.lastLine).toBe(
    'An update changed the rules: G&SR 2020, Appendix XVII (Sidings). Yet to sign: A. Example, S. Sample.',
  )
  expect(station.shownTo(FIRST_SM)).toMatchObject([
    {
      change: 'amended',
      differences: [
        { path: ['amendment'], was: 'Amendment Slip 9 of 28.04.2023', now: 'Amendment Slip 99 (invented)' },
        { path: ['clauses', 'XVII.I.11.x'], now: 'A pushed pilot runs at no more than 10 km/h.' },
        { path: ['pushingSpeedKmph'], isFigure: true, was: '15', now: '10' },
      ],
    },
  ])
  station.must(send('P1', 'coal'))

  expect(station.give(station.signature(SECOND_SM), FIRST_SM.id).clauses).toEqual(['SR2.03.3'])
  expect(station.sign(SECOND_SM)).toMatchObject({ by: { id: SECOND_SM.id }, fact: { from: 1, to: number } })
  expect(station.lastLine).toContain('S. Sample read and signed')
  expect(station.waiting).toEqual([FIRST_SM.id])
  expect(station.give(station.signature(SECOND_SM), SECOND_SM.id)).toMatchObject({
    entries: [],
    clauses: ['Reading.32'],
  })
  station.sign(FIRST_SM)
  expect(station.position.amendments?.behind).toEqual([])
})

it('adds up the updates between an SM’s duties, and takes no signature for one that was not shown', () => {
  const station = new Station()
  station.must(update(SLOWER))
  station.sign(FIRST_SM)
  const stale = station.signature(SECOND_SM)
  station.must(update(REWORDED))
  expect([FIRST_SM, SECOND_SM].map((sm) => station.shownTo(sm).map(({ pack }) => pack.id))).toEqual([
    ['scr-private-numbers'],
    ['scr-sidings', 'scr-private-numbers'],
  ])
  expect(station.give(stale, SECOND_SM.id).refusals).toMatchObject([
    { reason: { key: 'refusal.rulesMoved' } },
  ])
})

it('asks only those who signed for an update to sign for its undoing', () => {
  const station = new Station()
  station.must(update(SLOWER))
  station.sign(FIRST_SM)
  station.must(update(PACKS))
  expect(station.waiting).toEqual([FIRST_SM.id])
  expect(station.shownTo(FIRST_SM)[0]?.differences.at(-1)).toMatchObject({ was: '10', now: '15' })
})

it('asks nothing of an SM who joins later, and forgets one who has left', () => {
  const station = new Station()
  station.must(update(SLOWER))
  station.staffed(FIRST_SM, NEWCOMER)
  expect(station.position.amendments?.behind).toMatchObject([{ staffIds: [FIRST_SM.id] }])
  station.must(update(REWORDED))
  expect(station.shownTo(NEWCOMER).map(({ pack }) => pack.id)).toEqual(['scr-private-numbers'])
})

it('asks nobody about a pack that is not followed, and everybody about one that is taken away or added', () => {
  const station = new Station()
  const other = amended('ncr-track', { '"entryKmph":50': '"entryKmph":45' })
  station.must(update(other))
  expect([station.waiting, station.lastLine]).toEqual([[], expect.stringContaining('does not follow')])
  const added = {
    id: 'new',
    railway: 'Sample Railway',
    source: 'S',
    amendment: null,
    clauses: { 'SR1.1': 'New.' },
  }
  station.must(update([...other.filter(({ id }) => id !== 'scr-track'), added]))
  expect(station.shownTo(FIRST_SM).map(({ pack, change }) => `${pack.id} ${change}`)).toEqual([
    'new added',
    'scr-track removed',
  ])
})

it('tells a clause, a duty or a check that came or went from those that only moved', () => {
  const station = new Station()
  const packs = amended('scr-sidings', {
    '"XVII.I.1":': '"XVII.I.99":',
    '"pushing":[': '"pushing":[{"text":"Carry a lamp.","clauses":["XVII.I.8"]},',
    'Loco Pilot: stop immediately': 'Loco Pilot: stop at once',
  })
  station.must(update(amended('scr-stabling', { '"Wagons coupled together"': '"Wagons coupled"' }, packs)))
  const advice = 'The SM tells the siding when a rake is to be placed or cleared.'
  const shown = station.shownTo(FIRST_SM).flatMap(({ differences }) => differences)
  expect(shown.map(({ path, was, now }) => [path.join(' '), was, now])).toEqual([
    ['clauses XVII.I.99', null, advice],
    ['clauses XVII.I.1', advice, null],
    ['duties pushing', null, 'Carry a lamp. · clauses: XVII.I.8'],
    ['duties pushing text', expect.stringContaining('immediately'), expect.stringContaining('at once')],
    ['checks coupled text', 'Wagons coupled together', 'Wagons coupled'],
  ])
})

it('takes the order of a list for a change, and the order of keys for none', () => {
  const station = new Station()
  const turned = PACKS.map((pack) => Object.fromEntries(Object.entries(pack).reverse()) as typeof pack)
  expect(station.give(update(turned)).entries).toEqual([])
  station.must(update(amended('scr-sidings', { '"XVII.I.7","XVII.A.1.v"': '"XVII.A.1.v","XVII.I.7"' })))
  expect(station.shownTo(FIRST_SM)[0]?.differences).toMatchObject([{ now: 'XVII.A.1.v; XVII.I.7' }])
})

it('records the rules of earlier books at the next duty, and lists what is new since the first release', () => {
  const station = new Station(false)
  station.packs = PACKS
  expect(station.position.amendments).toBeNull()
  station.handOver(SECOND_SM)
  expect(station.waiting).toEqual([FIRST_SM.id, SECOND_SM.id])
  const listed = sinceFirstRelease(station.edition()).flatMap(({ differences }) => differences)
  expect(listed.map(({ path }) => path[1])).toEqual(expect.arrayContaining(['SR5.23.1', 'Reading.25']))
  expect(listed.map(({ path }) => path[1])).not.toContain('Reading.1')
  // No undoing can bring back a text that was never recorded.
  for (const packs of [SLOWER, PACKS]) station.must(update(packs))
  expect(behindOf(station.position, FIRST_SM.id)).toMatchObject({ unrecorded: true })
  station.sign(FIRST_SM)
  expect(station.waiting).toEqual([SECOND_SM.id])
})

it('has the earlier text after a restore, signs once for a double tap, and shows no altered text', async () => {
  const frozen = fileOf(readFileSync('tests/fixtures/format-1/amendments.jsonl'))
  const tablet = await restoreOnto(new StoredStation(), [frozen])
  const { amendments } = await tablet.position()
  const [from = 0, to = 0] = [amendments?.behind[0]?.entry, amendments?.inForce.entry]
  const [was, now] = [await readEdition(tablet.database, from), await readEdition(tablet.database, to)]
  expect(was && now && differencesBetween(was, now)[0]?.differences).toHaveLength(3)
  for (const { text, digest } of now?.packs ?? []) expect(digestOf(text)).toBe(digest)

  const tap = () =>
    tablet.give(
      { type: 'signForRules', staffId: FIRST_SM.id, edition: to },
      { id: 'one form', proof: { staffId: FIRST_SM.id, pin: NEW_PIN } },
    )
  const [first, second] = await Promise.all([tap(), tap()])
  expect(second.entries).toEqual(first.entries)
  const latest = first.entries[0]?.number ?? 0
  const { entries, whole } = await readHistory(tablet.database, latest)
  expect([whole, ...entries.map(({ fact }) => fact.type)]).toEqual([
    true,
    ...['rulesSigned', 'rulesSigned', 'rulesChanged', 'stationOpened'],
  ])
  const copy = await restoreOnto(new StoredStation(), [await backupOf(tablet)], { series: 'C' })
  expect(yetToSign(await copy.position())).toEqual([])

  const row = (await tablet.database.entries.get(from)) as { text: string }
  await tablet.database.entries.put({ ...row, text: row.text.replace('more than 15', 'more than 50') })
  expect(await readEdition(tablet.database, from)).toBeNull()
  expect(await readHistory(tablet.database, latest)).toMatchObject({ whole: false })
})
