import type { Everyone } from '../../kernel/everyone'
import type { Position } from '../../kernel/position'
import { phrase, sentences, type FieldName, type Phrase } from '../../messages/phrase'
import { packIdIn, railwayFollowed } from '../../rulebook/packs'
import { isSameName } from '../../station/names'
import { notGivenOn } from '../../station/not-given'
import {
  keepsBook,
  OPTIONAL_BOOKS,
  personWith,
  withoutRepeats,
  type BlockSection,
  type Section,
  type Setup,
  type Staff,
} from '../../station/setup'

/** One value that a change of set-up alters. `was` is null for something added, and `now` for something removed. */
export interface Difference {
  of: Phrase
  was: Phrase | null
  now: Phrase | null
  /**
   * `prescribed` is the Sr.DOM's to change (Precaution 23). `identity` changes whose name goes on entries (Precaution 24).
   * `declared` is the station's own affair, but the reliever is told.
   */
  weight: 'prescribed' | 'identity' | 'declared' | null
}

/** Each of an item's values in words. A list gives a phrase for each of its members. */
type Values = Partial<Record<FieldName, Phrase | Phrase[]>>

const text = (value: string | number | null): Phrase =>
  value === null || value === '' ? phrase('setup.none') : phrase('verbatim', { text: value })
const yesOrNo = (yes: boolean): Phrase => phrase(yes ? 'yes' : 'no')
const isSame = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other)

const ofStation = ({ name, code, swrEdition, pnSource, receptionLines }: Setup): Values => ({
  stationName: text(name),
  code: text(code),
  swrEdition: text(swrEdition),
  pnSource: phrase(`pnSource.${pnSource}`),
  receptionLines: receptionLines.map(text),
})

const ofSteepLines = ({ steepLines = [] }: Setup): Values => ({
  steepLines: steepLines.map(({ line, precautions }) => text(`${line}: ${precautions}`)),
})

const ofBooks = (setup: Setup): Values => ({
  booksKept: OPTIONAL_BOOKS.flatMap((book) => (keepsBook(setup, book) ? phrase(`setup.book.${book}`) : [])),
})

const ofSection = (section: Section, { sections }: Setup): Values => ({
  name: text(section.name),
  // By name, and not by `placeName`: a set-up that is only proposed may not join up.
  startsAt: text(sections.find(({ id }) => id === section.from)?.name ?? null),
  end: phrase(`section.end.${section.end}`),
  system: phrase(`system.${section.system}`),
  speed: text(section.speedKmph),
  pushing: phrase(`section.pushing.${section.pushing}`),
  pushingInstructions: text(section.pushingInstructions),
  isolated: yesOrNo(section.isolated),
  ownEngines: yesOrNo(section.ownEngines),
  meansProvided: section.means.map((means) => phrase(`means.${means}`)),
  crossings: section.crossings.map(({ name, km, manned }) =>
    phrase('setup.crossing', { name, km, gate: phrase(`section.gate.${manned ? 'manned' : 'unmanned'}`) }),
  ),
  cautions: section.cautions.map((caution) => phrase('caution.line', caution)),
  kilometres: phrase(`section.kilometres.${section.kilometres}`),
  length: text(section.lengthKm),
  usualMinutes: text(section.usualMinutes),
  freeHours: text(section.freeHours ?? null),
  ...Object.fromEntries(notGivenOn(section).map((detail) => [detail, phrase('setup.notGiven')])),
})

const ofBlockSection = (section: BlockSection): Values => ({
  neighbour: text(section.neighbour),
  lines: phrase(`block.lines.${section.lines}`),
  namedLines: (section.lines === 'named' ? (section.named ?? []) : []).map(({ name, worked }) =>
    phrase('block.namedLine', { name, worked: phrase(`block.worked.${worked}`) }),
  ),
  system: phrase(`block.system.${section.system}`),
  outward: phrase(`block.outward.${section.outward}`),
  stationKm: text(section.stationMasts ?? section.stationKm),
  neighbourKm: text(section.neighbourMasts ?? section.neighbourKm),
  gates: section.gates.map(({ name, km }) => text(`${name} ${km}`.trim())),
})

const ofStaff = ({ name, roles }: Staff): Values => ({
  name: text(name),
  roles: roles.map((role) => phrase(`role.${role}`)),
})

/** What the station may set for itself. All else about a section is in the SWR. */
const UNPRESCRIBED: Partial<Record<FieldName, Difference['weight']>> = {
  name: 'declared',
  neighbour: 'declared',
  length: null,
  usualMinutes: null,
  freeHours: 'declared',
}

const membersOf = (list: Phrase | Phrase[]): Phrase[] => (isSame(list, []) ? [text(null)] : [list].flat())

function between(
  name: string,
  before: Values,
  after: Values,
  weigh: (field: FieldName) => Difference['weight'],
): Difference[] {
  return (Object.keys(after) as FieldName[]).flatMap((field): Difference[] => {
    const [was = [], now = []] = [before[field], after[field]]
    const about = {
      of: phrase('setup.valueOf', { name, field: phrase(`field.${field}`) }),
      weight: weigh(field),
    }
    if (!Array.isArray(was) && !Array.isArray(now)) return isSame(was, now) ? [] : [{ ...about, was, now }]
    // A list that is not given is one phrase.
    if (!Array.isArray(was)) return membersOf(now).map((one) => ({ ...about, was, now: one }))
    if (!Array.isArray(now)) return membersOf(was).map((one) => ({ ...about, was: one, now }))
    const only = (these: Phrase[], those: Phrase[]): Phrase[] =>
      these.filter((one) => !those.some((other) => isSame(one, other)))
    return [
      ...only(was, now).map((one) => ({ ...about, was: one, now: null })),
      ...only(now, was).map((one) => ({ ...about, was: null, now: one })),
    ]
  })
}

interface Kind<Item> {
  heading: Phrase
  itemsOf: (setup: Setup) => Item[]
  nameOf: (item: Item) => string
  summaryOf: (item: Item) => Phrase
  valuesOf: (item: Item, setup: Setup) => Values
  /** With no field, of removing the item. */
  weigh: (old: Item, field?: FieldName) => Difference['weight']
  weighAdding: (item: Item, before: Setup) => Difference['weight']
}

function inList<Item extends { id: string }>(before: Setup, after: Setup, kind: Kind<Item>): Difference[] {
  const { heading: of, itemsOf, nameOf, summaryOf, valuesOf, weigh, weighAdding } = kind
  const removed = itemsOf(before).filter(({ id }) => !itemsOf(after).some((item) => item.id === id))
  return [
    ...itemsOf(after).flatMap((item) => {
      const old = itemsOf(before).find(({ id }) => id === item.id)
      if (!old) return [{ of, was: null, now: summaryOf(item), weight: weighAdding(item, before) }]
      return isSame(old, item)
        ? []
        : between(nameOf(old), valuesOf(old, before), valuesOf(item, after), (field) => weigh(old, field))
    }),
    ...removed.map((item) => ({ of, was: summaryOf(item), now: null, weight: weigh(item) })),
  ]
}

const weighOnTheLine = (field?: FieldName): Difference['weight'] =>
  field && field in UNPRESCRIBED ? (UNPRESCRIBED[field] ?? null) : 'prescribed'

/** To say for the first time what the SWR prescribes is not to change it. */
function fillsBlank(old: Section, field?: FieldName): boolean {
  const detail = field === 'pushingInstructions' ? 'pushing' : field
  return notGivenOn(old).some((one) => one === detail)
}

const SECTIONS: Kind<Section> = {
  heading: phrase('field.section'),
  itemsOf: ({ sections }) => sections,
  nameOf: ({ name }) => name,
  summaryOf(section) {
    const { name, system, speedKmph } = section
    const key = notGivenOn(section).length > 0 ? 'did.setup.sectionInPart' : 'did.setup.section'
    return phrase(key, { name, system: phrase(`system.${system}`), speedKmph })
  },
  valuesOf: ofSection,
  // Under another's name, it would pass for that section with its rules changed.
  weighAdding: ({ name }, { sections }) =>
    sections.some((one) => isSameName(one.name, name)) ? 'prescribed' : null,
  weigh: (old, field) => (fillsBlank(old, field) ? 'declared' : weighOnTheLine(field)),
}

const BLOCK_SECTIONS: Kind<BlockSection> = {
  heading: phrase('field.blockSection'),
  itemsOf: ({ blockSections }) => blockSections,
  nameOf: ({ neighbour }) => neighbour,
  summaryOf: ({ neighbour, lines, system }) =>
    phrase('did.setup.blockSection', {
      neighbour,
      lines: phrase(`block.lines.${lines}`),
      system: phrase(`block.system.${system}`),
    }),
  valuesOf: ofBlockSection,
  weighAdding: ({ neighbour }, { blockSections }) =>
    blockSections.some((one) => isSameName(one.neighbour, neighbour)) ? 'prescribed' : null,
  weigh: (_, field) => weighOnTheLine(field),
}

const STAFF: Kind<Staff> = {
  heading: phrase('setup.staffList'),
  itemsOf: ({ staff }) => staff,
  nameOf: ({ name }) => name,
  summaryOf: ({ name }) => text(name),
  valuesOf: ofStaff,
  weigh: (_, field) => (field === 'name' ? 'identity' : 'declared'),
  weighAdding: ({ roles }, { sections, blockSections }) =>
    roles.includes('sm') && sections.length + blockSections.length > 0 ? 'declared' : null,
}

/** A whole set-up in words: the station, then each section, block section and member of staff. */
export function setupInWords(
  setup: Setup,
  { packChoices }: Everyone,
): { name: Phrase; values: [label: Phrase, value: Phrase[]][] }[] {
  const listed = (values: Values): [Phrase, Phrase[]][] =>
    (Object.keys(values) as FieldName[])
      .filter((field) => field !== 'name')
      .map((field): [Phrase, Phrase[]] => [phrase(`field.${field}`), [values[field] ?? []].flat()])
      .filter(([, value]) => value.length > 0 && !isSame(value, [text(null)]))
  const each = <Item>({ itemsOf, nameOf, valuesOf }: Kind<Item>): ReturnType<typeof setupInWords> =>
    itemsOf(setup).map((item) => ({ name: text(nameOf(item)), values: listed(valuesOf(item, setup)) }))
  return [
    { name: phrase('setup.station'), values: listed(ofStation(setup)) },
    ...each(SECTIONS),
    ...each(BLOCK_SECTIONS),
    {
      name: phrase('setup.rules'),
      values: packChoices.map((one) => [one.title, [railwayFollowed(setup, one)]]),
    },
    {
      name: STAFF.heading,
      values: setup.staff.map(({ name, roles }) => [text(name), roles.map((role) => phrase(`role.${role}`))]),
    },
  ]
}

/** All that a new set-up would change, each with its old value and its new. */
export function differencesIn(position: Position, given: Setup, { packChoices }: Everyone): Difference[] {
  const [before, after] = [position.setup, withoutRepeats(given)]
  return [
    ...between(before.name, ofStation(before), ofStation(after), () => null),
    ...between(before.name, ofBooks(before), ofBooks(after), () => 'declared'),
    ...between(before.name, ofSteepLines(before), ofSteepLines(after), () => 'prescribed').map(
      (one): Difference => (one.was ? one : { ...one, weight: 'declared' }),
    ),
    ...inList(before, after, SECTIONS),
    ...inList(before, after, BLOCK_SECTIONS),
    ...packChoices
      .filter((one) => packIdIn(before, one) !== packIdIn(after, one))
      .map((one) => ({
        of: one.title,
        was: railwayFollowed(before, one),
        now: railwayFollowed(after, one),
        weight: packIdIn(before, one) === null ? null : ('declared' as const),
      })),
    ...inList(before, after, STAFF),
    ...namesTakenUp(position, after)
      .filter(({ id }) => !personWith(before, id))
      .map(({ name }): Difference => ({
        of: phrase('setup.formerName'),
        was: null,
        now: text(name),
        weight: 'identity',
      })),
  ]
}

/** Staff who would now go by a name that someone else on the list has, or once had. */
export function namesTakenUp({ setup, formerStaff }: Position, after: Setup): Staff[] {
  return after.staff.filter(
    ({ id, name }) =>
      !isSameName(personWith(setup, id)?.name ?? '', name) &&
      [...setup.staff, ...formerStaff].some((other) => other.id !== id && isSameName(other.name, name)),
  )
}

export function differenceText({ of, was, now }: Difference): Phrase {
  if (was && now) return phrase('did.setup.changed', { of, was, now })
  return sentences(
    was && phrase('did.setup.removed', { of, was }),
    now && phrase('did.setup.added', { of, now }),
  )
}

export const needsReference = (differences: Difference[]): boolean =>
  differences.some(({ weight }) => weight === 'prescribed')
