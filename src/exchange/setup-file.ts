import * as z from 'zod/mini'
import { phrase, type Phrase } from '../messages/phrase'
import { packIdIn, packIn, type PackChoice } from '../rulebook/packs'
import { parseText, selfContained } from '../station/direction'
import { readKilometreBetween, stretchOf } from '../station/kilometre'
import { LIMITS } from '../station/limits'
import { STATION } from '../station/lines'
import { isSameName } from '../station/names'
import { hasRole, longListsIn, needsMeans, put, setupSchema, type Setup, type Staff } from '../station/setup'
import { lineAt, lineOfFault, lineOfPath } from './json-place'
import { nestedBeyond, textOfFile } from './text-file'

const FORMAT = 1
/** The largest set-up that the limits allow is under half of this, even as UTF-16. */
export const SETUP_FILE_LIMITS = { bytes: 8_000_000, depth: 20 } as const

export const writeSetupFile = (setup: Setup): string =>
  `${JSON.stringify({ stationDesk: 'setup', format: FORMAT, setup }, null, 2)}\n`

type Path = PropertyKey[]

/** What the set-up's forms insist on, since a file has not been through them. */
function* slipsIn(setup: Setup, choices: readonly PackChoice[]): Generator<Path> {
  function* each<Item>(
    items: readonly Item[],
    path: Path,
    sound: (item: Item, index: number) => Record<string, boolean>,
  ): Generator<Path> {
    for (const [index, item] of items.entries())
      for (const [key, good] of Object.entries(sound(item, index)))
        if (!good) yield key ? [...path, index, key] : [...path, index]
  }
  const given = (text: string): boolean => text.trim() !== ''
  const ownId = (items: readonly { id: string }[], index: number): boolean =>
    /^[\w-]{1,60}$/.test(items[index]?.id ?? '') &&
    items.findIndex(({ id }) => id === items[index]?.id) === index
  const { sections, staff, blockSections } = setup

  for (const key of ['name', 'code', 'swrEdition'] as const) if (!given(setup[key])) yield [key]
  yield* each(setup.receptionLines, ['receptionLines'], (line) => ({ '': given(line) }))
  yield* each(staff, ['staff'], ({ name, roles }, at) => ({
    id: ownId(staff, at),
    name: given(name),
    roles: roles.length > 0,
  }))
  yield* each(sections, ['sections'], ({ name, from, means, system }, at) => ({
    id: ownId(sections, at),
    name: given(name),
    from: from === STATION || sections.some(({ id }) => id === from),
    means: means.length > 0 || !needsMeans(system),
  }))
  for (const [at, { crossings, cautions }] of sections.entries()) {
    yield* each(crossings, ['sections', at, 'crossings'], ({ name, km }) => ({
      name: given(name),
      km: stretchOf(km) !== null,
    }))
    yield* each(cautions, ['sections', at, 'cautions'], ({ km }) => ({ km: stretchOf(km) !== null }))
  }
  yield* each(
    blockSections,
    ['blockSections'],
    ({ neighbour, stationKm, neighbourKm, lines, named = [] }, at) => ({
      lines: lines !== 'named' || named.length > 1,
      id: ownId(blockSections, at),
      neighbour: given(neighbour),
      neighbourKm: neighbourKm !== stationKm,
    }),
  )
  for (const [at, { gates, stationKm, neighbourKm }] of blockSections.entries())
    yield* each(gates, ['blockSections', at, 'gates'], ({ name, km }) => ({
      name: given(name),
      km: km === '' || !readKilometreBetween(stationKm, neighbourKm)(km).problem,
    }))
  for (const [at, { named = [] }] of blockSections.entries())
    yield* each(named, ['blockSections', at, 'named'], ({ name }, index) => ({
      id: ownId(named, index),
      name: given(name) && named.findIndex((line) => isSameName(line.name, name)) === index,
    }))
  for (const one of choices)
    if (packIdIn(setup, one) !== null && !packIn(setup, one)) yield ['packs', one.procedure]
}

const label = z.object({
  stationDesk: z.literal('setup'),
  format: z.int().check(z.positive()),
  setup: z.optional(z.unknown()),
})

export function readSetupFile(
  name: string,
  bytes: Uint8Array,
  choices: readonly PackChoice[],
): { setup: Setup } | { problem: Phrase } {
  const text = textOfFile(bytes)
  const { depth } = SETUP_FILE_LIMITS
  if (text.trim() === '') return { problem: phrase('file.empty', { name }) }
  if (/^\s*\{\s*"stationDesk":\s*"backup"/.test(text))
    return { problem: phrase('setupFile.isBackup', { name }) }
  if (!text.includes('"stationDesk"')) return { problem: phrase('setupFile.notSetup', { name }) }
  if (text.includes('\uFFFD'))
    return { problem: phrase('setupFile.misencoded', { name, line: lineAt(text, text.indexOf('\uFFFD')) }) }
  const tooDeep = nestedBeyond(text, depth)
  if (tooDeep) return { problem: phrase('file.tooDeep', { name, line: lineAt(text, tooDeep), limit: depth }) }

  let json: unknown
  try {
    json = parseText(text)
  } catch (error) {
    return { problem: phrase('setupFile.notJson', { name, line: lineOfFault(text, error) }) }
  }
  const file = label.safeParse(json).data
  if (!file) return { problem: phrase('setupFile.notSetup', { name }) }
  if (file.format > FORMAT) return { problem: phrase('file.newer', { name }) }
  const { data: setup, error } = setupSchema.safeParse(file.setup)
  const at = (slip: Path = []): { name: string; line: number; field: string } => {
    const path = ['setup', ...slip]
    return {
      name,
      line: lineOfPath(text, path),
      field: path.findLast((step) => typeof step === 'string') ?? '',
    }
  }
  if (!setup) {
    const [issue] = error.issues
    if (issue?.code !== 'too_big') return { problem: phrase('setupFile.wrong', at(issue?.path)) }
    const limit = issue.path.join() === 'staff' ? LIMITS.staff : Number(issue.maximum)
    const kind = issue.origin === 'array' ? 'tooMany' : issue.origin === 'string' ? 'tooLong' : 'tooLarge'
    return { problem: phrase(`setupFile.${kind}`, { ...at(issue.path), limit }) }
  }
  const [long] = longListsIn(setup)
  if (long) return { problem: phrase('setupFile.tooMany', { ...at(long.path), limit: long.limit }) }
  const [slip] = slipsIn(setup, choices)
  if (slip) return { problem: phrase('setupFile.wrong', at(slip)) }
  // A name of the full length has no room for its closing mark.
  return { setup: setupSchema.safeParse(parseText(JSON.stringify(setup), selfContained)).data ?? setup }
}

/** The id that each of a file's items takes here: its namesake's, so that registers and PINs carry on. */
function idsHere<Item extends { id: string }>(
  theirs: Item[],
  ours: Item[],
  nameOf: (item: Item) => string,
): (id: string) => string {
  const namesake = (item: Item): string | undefined =>
    ours.find((one) => nameOf(one).toLowerCase() === nameOf(item).toLowerCase())?.id
  const taken = new Set(theirs.map(namesake))
  const ids = new Map(
    theirs.map((item) => [item.id, namesake(item) ?? (taken.has(item.id) ? `${item.id}-2` : item.id)]),
  )
  return (id) => ids.get(id) ?? id
}

/** A set-up from another machine, fitted to this station. The SM on duty stays. */
export function fittedTo(present: Setup, onDuty: Staff | undefined, incoming: Setup): Setup {
  const sectionId = idsHere(incoming.sections, present.sections, ({ name }) => name)
  const blockId = idsHere(incoming.blockSections, present.blockSections, ({ neighbour }) => neighbour)
  const staffId = idsHere(incoming.staff, present.staff, ({ name }) => name)
  const staff = incoming.staff.map((member) => ({ ...member, id: staffId(member.id) }))
  return {
    ...incoming,
    sections: incoming.sections.map((one) => ({ ...one, id: sectionId(one.id), from: sectionId(one.from) })),
    blockSections: incoming.blockSections.map((one) => ({ ...one, id: blockId(one.id) })),
    staff: onDuty && !hasRole({ ...incoming, staff }, onDuty.id, 'sm') ? put(staff, onDuty) : staff,
  }
}
