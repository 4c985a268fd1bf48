import * as z from 'zod/mini'
import { LIMITS } from './limits'
import { STORED, storedLine, storedName as name, storedSpeed as speedKmph } from './stored'

export const SYSTEMS = ['one-pilot', 'multiple', 'in-charge', 'block'] as const
export type System = (typeof SYSTEMS)[number]

/** In the order of priority of App. XVII B(2)(i). */
export const MEANS = ['siding-phone', 'fixed-phone', 'vhf', 'cug'] as const
export type Means = (typeof MEANS)[number]

export const ROLES = ['sm', 'pilot-in-charge', 'inspector'] as const
export type Role = (typeof ROLES)[number]

const staff = z.object({ id: z.string(), name, roles: z.array(z.enum(ROLES)) })
export type Staff = z.infer<typeof staff>

/** Someone named in an entry. A Guard deputed for one trip is not on the staff list, and has no id. */
const person = z.object({ id: z.nullable(z.string()), name })
export type Person = z.infer<typeof person>
export const personSchema: z.ZodMiniType<Person> = person

const crossing = z.object({ name, km: name, manned: z.boolean() })

const caution = z.object({ km: name, speedKmph, reason: storedLine })
export type Caution = z.infer<typeof caution>
export const cautionSchema: z.ZodMiniType<Caution> = caution

/** What the SWR says of a section that can wait until after its first pilot. Each is named as its field is. */
export const DETAILS = [
  'meansProvided',
  'crossings',
  'cautions',
  'kilometres',
  'pushing',
  'isolated',
  'ownEngines',
] as const
export type Detail = (typeof DETAILS)[number]

const details = z.array(z.enum(DETAILS)).check(z.maxLength(DETAILS.length))
export const detailsSchema: z.ZodMiniType<Detail[]> = details

/** A siding line is a tree, so each section leads to one place, and the two share an id. */
const section = z.object({
  id: z.string().check(z.regex(/^[^/]+$/)),
  /** The end nearer the station. */
  from: z.string(),
  /** The place at the far end. */
  name,
  end: z.enum(['siding', 'stop-board']),
  system: z.enum(SYSTEMS),
  speedKmph,
  lengthKm: z.nullable(z.number().check(z.positive())),
  usualMinutes: z.nullable(z.int().check(z.positive())),
  /** The siding's free time for a rake. There is no default. */
  freeHours: z.optional(z.number().check(z.positive())),
  /** How kilometres run going away from the station, which puts cautions in the order they are met. */
  kilometres: z.enum(['rising', 'falling']),
  crossings: z.array(crossing).check(z.maxLength(STORED.perSection)),
  cautions: z.array(caution).check(z.maxLength(STORED.perSection)),
  means: z.array(z.enum(MEANS)),
  pushing: z.enum(['no', 'no-reversal', 'authorised']),
  pushingInstructions: storedLine,
  /** Whether the yard at the near end is isolated from this section. */
  isolated: z.boolean(),
  ownEngines: z.boolean(),
  /** Read it with `notGivenOn`. */
  notGiven: z.optional(details),
})
export type Section = z.infer<typeof section>

export const BLOCK_SYSTEMS = ['absolute', 'ibs', 'automatic'] as const
export const DIRECTIONS = ['up', 'down'] as const

export const LINE_KINDS = ['single', 'double', 'named'] as const

/** `outward` is towards the neighbour. */
export const WORKINGS = ['outward', 'inward', 'both'] as const

const namedLine = z.object({ id: z.string().check(z.regex(/^[\w-]+$/)), name, worked: z.enum(WORKINGS) })
export type NamedLine = z.infer<typeof namedLine>

const blockSection = z.object({
  id: z.string().check(z.regex(/^[^/]+$/)),
  neighbour: name,
  lines: z.enum(LINE_KINDS),
  /** Read only where `lines` says so. */
  named: z.optional(z.array(namedLine).check(z.maxLength(STORED.namedLines))),
  system: z.enum(BLOCK_SYSTEMS),
  stationKm: z.number(),
  neighbourKm: z.number(),
  /** Where a station is known only by its masts. Its figure above is then the outer end of their kilometre. */
  stationMasts: z.optional(name),
  neighbourMasts: z.optional(name),
  /** What trains towards the neighbour are called. */
  outward: z.enum(DIRECTIONS),
  gates: z.array(z.object({ name, km: name })).check(z.maxLength(STORED.perSection)),
})
export type BlockSection = z.infer<typeof blockSection>

/** What a set-up follows if it was stored before there was a choice. */
const USUAL_PACKS = {
  pushBack: 'scr-push-back',
  signals: 'cr-signals',
  track: 'scr-track',
  speeds: 'scr-speeds',
}

/** The books that a station may do without. */
export const OPTIONAL_BOOKS = ['rakes', 'stabledLoads', 'orders', 'cautions'] as const
export type OptionalBook = (typeof OPTIONAL_BOOKS)[number]

const setup = z.object({
  name,
  code: name,
  swrEdition: storedLine,
  pnSource: z.enum(['sheet', 'tablet']),
  receptionLines: z.array(name).check(z.maxLength(STORED.receptionLines)),
  sections: z.array(section).check(z.maxLength(STORED.sections)),
  staff: z.array(staff).check(z.maxLength(STORED.staff)),
  blockSections: z._default(z.array(blockSection).check(z.maxLength(STORED.blockSections)), []),
  /** The id of the rule pack that each procedure follows. Null switches it off. One that is not named follows its first. */
  packs: z._default(z.record(z.string(), z.nullable(z.string())), USUAL_PACKS),
  /** The station's lines on which the SWR adds precautions for stabling, because of their gradient. */
  steepLines: z.optional(
    z.array(z.object({ line: name, precautions: storedLine })).check(z.maxLength(STORED.receptionLines)),
  ),
  booksOff: z.optional(z.array(z.enum(OPTIONAL_BOOKS)).check(z.maxLength(OPTIONAL_BOOKS.length))),
})
export type Setup = z.infer<typeof setup>
export const setupSchema: z.ZodMiniType<Setup> = setup

export const EMPTY_SETUP: Setup = {
  name: '',
  code: '',
  swrEdition: '',
  pnSource: 'sheet',
  receptionLines: [],
  sections: [],
  staff: [],
  blockSections: [],
  packs: USUAL_PACKS,
}

/** What a section has unless its SWR says more. */
export const PLAIN_SECTION: Omit<Section, 'id' | 'from' | 'name' | 'system' | 'speedKmph'> = {
  end: 'siding',
  lengthKm: null,
  usualMinutes: null,
  kilometres: 'rising',
  crossings: [],
  cautions: [],
  means: ['siding-phone'],
  pushing: 'no',
  pushingInstructions: '',
  isolated: false,
  ownEngines: false,
}

export const keepsBook = ({ booksOff = [] }: Setup, book: OptionalBook): boolean => !booksOff.includes(book)

export const personOf = ({ id, name }: Staff): Person => ({ id, name })

export function personWith({ staff }: Setup, staffId: string | null): Person | null {
  const member = staff.find(({ id }) => id === staffId)
  return member ? personOf(member) : null
}

export function staffWith(setup: Setup, role: Role): Staff[] {
  return setup.staff.filter((member) => member.roles.includes(role))
}

export function hasRole(setup: Setup, staffId: string | null, role: Role): boolean {
  return staffWith(setup, role).some((member) => member.id === staffId)
}

/** Replaces the item with the same id, or adds it at the end. */
export function put<Item extends { id: unknown }>(items: readonly Item[], item: Item): Item[] {
  return items.some(({ id }) => id === item.id)
    ? items.map((old) => (old.id === item.id ? item : old))
    : [...items, item]
}

/** Only One Pilot Only can be worked without speaking to the siding. */
export const needsMeans = (system: System | null): boolean => system !== 'one-pilot'

/** The means provided on a section, in the rule's order. */
export function meansOn({ sections }: Setup, sectionId: string): Means[] {
  const provided = sections.find(({ id }) => id === sectionId)?.means ?? []
  return MEANS.filter((means) => provided.length === 0 || provided.includes(means))
}

/** Which of the two prescribed register tables a section is kept in. */
export const registerTableFor = (system: System | undefined): 'onePilot' | 'multiple' =>
  system === 'one-pilot' ? 'onePilot' : 'multiple'

/** The lists within a set-up's items. Some were once stored unbounded, so the schema cannot hold them to a limit. */
export function* longListsIn({
  sections,
  staff,
  blockSections,
}: Setup): Generator<{ path: PropertyKey[]; limit: number }> {
  function* over<Item>(
    name: keyof Setup,
    items: Item[],
    key: keyof Item & string,
    limit: number,
  ): ReturnType<typeof longListsIn> {
    for (const [index, item] of items.entries())
      if (Array.isArray(item[key]) && item[key].length > limit) yield { path: [name, index, key], limit }
  }
  yield* over('sections', sections, 'means', MEANS.length)
  yield* over('sections', sections, 'crossings', LIMITS.perSection)
  yield* over('sections', sections, 'cautions', LIMITS.perSection)
  yield* over('staff', staff, 'roles', ROLES.length)
  yield* over('blockSections', blockSections, 'gates', LIMITS.perSection)
}

export const withoutRepeats = (setup: Setup): Setup => ({
  ...setup,
  sections: setup.sections.map((one) => ({ ...one, means: [...new Set(one.means)] })),
  staff: setup.staff.map((one) => ({ ...one, roles: [...new Set(one.roles)] })),
})
