// The released version made these journals, and the books and papers frozen beside them.
import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { purposeIn } from '../src/exchange/pn-message'
import { findDiaryLine, readRows } from '../src/journal/dexie/pages'
import { rewriteBooks } from '../src/journal/dexie/rewrite/rewrite'
import { readEntry } from '../src/journal/format/entry'
import type { LedgerLine } from '../src/kernel/books/ledger'
import { inEnglish, type Phrase } from '../src/messages/phrase'
import { correct } from './support/commands'
import { StoredStation } from './support/stored'

const JOURNALS = ['station', 'pilot', 'post'] as const
type Journal = (typeof JOURNALS)[number]

const TABLES = ['entries', 'position', 'marks', 'ledger', 'diary'] as const
type Table = (typeof TABLES)[number]

interface Frozen {
  entries: { text: string }[]
  position: [{ position: Record<string, unknown> }]
  marks: object[]
  ledger: object[]
  diary: { entry: number }[]
  papers: object[]
}

const STEEL_HELD = { sectionId: 'steel', pilotId: 69, pilot: 'T11 30009' }
const COAL_HELD = { ...STEEL_HELD, sectionId: 'coal' }

/** The fields of diary lines that have been changed on purpose, by entry. `text` is given in words. */
const CORRECTED: Partial<Record<Journal, Record<number, { text?: string; [field: string]: unknown }>>> = {
  station: {
    // A change of set-up now gives each value, with what it was before.
    2: {
      text: [
        'Set-up changed under SWR 2026/1.',
        'Demopuram · Reception lines: added Line 1.',
        'Section: added Coal Siding (Multiple Pilot System, 25 km/h).',
        'Section: added Cement Siding (One Pilot Only System, 25 km/h).',
        'Section: added Power Siding (Operating in-charge, 25 km/h).',
        'Section: added Steel Siding (Multiple Pilot System, 25 km/h).',
        'Section: added mine-1 (Multiple Pilot System, 25 km/h).',
        'Section: added mine-2 (Multiple Pilot System, 25 km/h).',
        'Block section: added to Eastpur (Double line, Absolute Block).',
        'Block section: added to Westpet (Single line, Absolute Block).',
        'Block section: added to Hillgarh (Double line, With IBS).',
        'Abnormal track: was South Central Railway, now North Central Railway.',
        'Staff list: added S. Sample.',
      ].join(' '),
    },
    // A misrouted pilot never entered the section that it was given, so that is no longer shown occupied (Reading 27).
    71: {
      holds: [
        { ...STEEL_HELD, state: 'occupied' },
        { ...COAL_HELD, state: 'authorised' },
      ],
    },
    // The release put that right only here, at the pilot's next permission.
    76: { holds: [{ ...STEEL_HELD, state: 'authorised' }] },
    // Worded as entry 2 is, and flagged because a section's speed is the Sr.DOM's to change (Precaution 23).
    147: {
      text: [
        'Set-up changed under SWR 2026/1.',
        'Coal Siding · Speed, km/h: was 25, now 20.',
        'Abnormal track: was North Central Railway, now South Central Railway.',
      ].join(' '),
      changesRules: true,
      terms: ['person:example', 'flag:rules'],
    },
    // A PIN set without the old one is now irregular, even when another SM vouches for it.
    152: { irregular: true, terms: ['person:sample', 'person:example', 'flag:irregular'] },
  },
}

/** The release called an operating in-charge's own PN the SM's permission. */
const withOwnPurpose = (line: Partial<LedgerLine>) =>
  line.message ? { ...line, purpose: purposeIn(line.message) } : line

/** A line is now also filed under initials, and under every vehicle on its papers. */
function withoutNewTerms(line: object, released: object | undefined) {
  const termsOf = (one: object = {}) => (one as { terms?: string[] }).terms ?? []
  const isNew = (term: string) => /^person:\D{1,4}$|^number:/.test(term) && !termsOf(released).includes(term)
  return { ...line, terms: termsOf(line).filter((term) => !isNew(term)) }
}

const fixture = (name: string): unknown =>
  JSON.parse(readFileSync(`tests/fixtures/format-1/released-${name}.json`, 'utf8'))
const frozenOf = (journal: Journal) => fixture(journal) as Frozen
const bodyOf = ({ text }: { text: string }) => JSON.parse(text) as { fact: { type: string } }

/** Stores some of the frozen tables, starts up on them, and lets the books be written again. */
async function opened(frozen: Frozen, tables: readonly Table[]) {
  const station = new StoredStation()
  for (const table of tables) await station.database.table(table).bulkAdd(frozen[table])
  const found = await station.restart()
  await rewriteBooks(station.database)
  const stored = (await station.tables()) as unknown as Omit<Frozen, 'papers'>
  return { found, stored, entries: stored.entries.map(readEntry) }
}

/** Sentences are now joined by halves, and not one by one. They read the same, so only their order is compared. Search terms have no order, and a flag that is false is none. The release filed no ended trips, no cautions and no line's place in its matter. */
function flattened(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(flattened)
  if (typeof value !== 'object' || value === null) return value
  const { key, values } = value as Partial<Phrase>
  if (key === 'joined') return [values?.before, values?.after].flatMap(flattened)
  return Object.fromEntries(
    Object.entries(value)
      .filter(([name, one]) => name !== 'step' || typeof one === 'string')
      .filter(([name, one]) => (name !== 'irregular' || one) && name !== 'tripEnded')
      .filter(([name]) => name !== 'cautionRegister')
      .map(([name, one]) => [
        name,
        name === 'terms'
          ? new Set((one as string[]).filter((term) => !term.startsWith('matter:')))
          : flattened(one),
      ]),
  )
}

it('has every kind of entry that the release knew', () => {
  const kinds = JOURNALS.flatMap((journal) => frozenOf(journal).entries.map((row) => bodyOf(row).fact.type))
  expect(new Set(kinds)).toEqual(new Set(fixture('kinds') as string[]))
})

describe.each(JOURNALS)('the released %s journal', (journal) => {
  const frozen = frozenOf(journal)
  const corrected = CORRECTED[journal] ?? {}

  it.each(['marks', 'ledger'] as const)('gives the same %s', async (book) => {
    const { stored } = await opened(frozen, ['entries'])
    // Marks now also say when a row opened and closed, and point to it from its other dates.
    const written = stored[book].flatMap((row) =>
      'closedAt' in row || 'carried' in row ? [] : { ...row, openedAt: undefined },
    )
    const rows = journal !== 'station' && book === 'ledger' ? frozen.ledger.map(withOwnPurpose) : frozen[book]
    expect(flattened(written)).toEqual(flattened(rows))
  })

  it('gives the same diary, but for what was corrected on purpose', async () => {
    const { stored } = await opened(frozen, ['entries'])
    const lines = (stored.diary as { entry: number; text: Phrase }[]).map((line) =>
      corrected[line.entry]?.text ? { ...line, text: inEnglish(line.text) } : line,
    )
    const released = frozen.diary.map((line) => ({ ...line, ...corrected[line.entry] }))
    expect(flattened(lines.map((line, at) => withoutNewTerms(line, released[at])))).toEqual(
      flattened(released),
    )
  })

  it('reads back whole, with the same papers', async () => {
    const { entries } = await opened(frozen, ['entries'])
    expect(entries).toMatchObject(frozen.entries.map(bodyOf))
    expect(
      entries.flatMap(({ number, fact }) =>
        'papers' in fact && fact.papers.length > 0 ? { entry: number, papers: fact.papers } : [],
      ),
    ).toEqual(frozen.papers)
  })

  it('opens over the released position and books as it does from the journal alone', async () => {
    const { found, stored } = await opened(frozen, TABLES)
    const { entries, serials, sections, duty, custody } = frozen.position[0].position
    expect(found).toMatchObject({ newer: false, position: { entries, serials, sections, custody } })
    expect({ ...found.position?.duty, ...found.position?.handover }).toEqual(duty)
    // Finding damage would have added an entry.
    expect(stored.entries).toEqual(frozen.entries)
    expect(stored).toEqual((await opened(frozen, ['entries'])).stored)
  })
})

it('corrects again what the release corrected, and a trip whose arrival it took back', async () => {
  const station = new StoredStation()
  for (const table of TABLES) await station.database.table(table).bulkAdd(frozenOf('station')[table])
  await station.restart()
  await rewriteBooks(station.database)
  const { duty, clock } = await station.position()
  station.session.set(duty.sm?.id ?? null)
  station.now = (clock.lastAt ?? 0) + 60_000

  for (const command of [correct(49, 'train', 'T8B'), correct(23, 'engine', '40001')])
    expect((await station.give(command)).refusals).toEqual([])
  const [row] = await readRows(station.database, 'mine-1', ['2026-12-21'])
  expect(row?.cells.train.map(({ value, struck }) => [value, struck])).toEqual([
    ['T8', true],
    ['T8A', true],
    ['T8B', false],
  ])
  expect(inEnglish((await findDiaryLine(station.database, 34)).lines[0]?.text ?? { key: '' })).toContain(
    '40001',
  )
})
