import { refuse, type Refusal } from '../../kernel/refusal'
import type { CommandOf, Consulting, Rule, Rules } from '../../kernel/rule'
import { phrase } from '../../messages/phrase'
import { LIMITS } from '../../station/limits'
import { STATION } from '../../station/lines'
import { isSameName } from '../../station/names'
import { hasRole, longListsIn, personWith, type Setup, type Staff } from '../../station/setup'
import { differencesIn, namesTakenUp, needsReference } from './differences'
import { setPin } from './pins'

interface ChangeSetup {
  type: 'changeSetup'
  setup: Setup
  /** The Sr.DOM's order or the SWR correction, where the change needs one. */
  reference?: string
}

type Change = Consulting<ChangeSetup>

/** A list that relief SMs have taken past its limit may stay as it is. */
function withinLimits({ position, command: { setup } }: Change): Refusal | null {
  const list = (['sections', 'staff', 'receptionLines', 'blockSections'] as const).find(
    (key) => setup[key].length > Math.max(LIMITS[key], position.setup[key].length),
  )
  if (list) return refuse(phrase(`refusal.tooMany.${list}`, { limit: LIMITS[list] }), [])
  const [long] = longListsIn(setup)
  return long
    ? refuse(phrase('refusal.tooMany.items', { field: String(long.path.at(-1)), limit: long.limit }), [])
    : null
}

/** Every section is reached from the station, once. */
function isTree({ sections }: Setup): boolean {
  const ids = new Set(sections.map(({ id }) => id))
  if (ids.size !== sections.length || ids.has(STATION)) return false
  const reached = new Set([STATION])
  for (const place of reached) for (const { id, from } of sections) if (from === place) reached.add(id)
  return reached.size === sections.length + 1
}

const linesJoinUp = ({ command }: Change): Refusal | null =>
  isTree(command.setup) ? null : refuse(phrase('refusal.sectionsBeyond'), ['XVII.III.i'])

/** Namesakes already on the list stay until one is renamed or removed, and stand in the way of nothing else. */
function newNamesakeIn(before: Setup, { staff }: Setup): Staff | undefined {
  return staff.find(
    ({ id, name }) =>
      personWith(before, id)?.name !== name &&
      staff.some((other) => other.id !== id && isSameName(other.name, name)),
  )
}

function namesDiffer({ position, command: { setup } }: Change): Refusal | null {
  const repeated = (names: string[]): string | undefined =>
    names.find(
      (name, index) => names.findIndex((other) => other.toLowerCase() === name.toLowerCase()) < index,
    )
  const name =
    repeated([setup.name, ...setup.sections.map(({ name }) => name)]) ??
    newNamesakeIn(position.setup, setup)?.name ??
    repeated(setup.receptionLines) ??
    repeated([setup.name, ...setup.blockSections.map(({ neighbour }) => neighbour)]) ??
    setup.blockSections.map(({ gates }) => repeated(gates.map(({ name }) => name))).find(Boolean)
  return name === undefined ? null : refuse(phrase('refusal.nameTaken', { name }), [])
}

function smStays({ position, command }: Change): Refusal | null {
  return hasRole(command.setup, position.duty.sm?.id ?? null, 'sm')
    ? null
    : refuse(phrase('refusal.smMustStay'), ['Precaution.1'])
}

function nobodyRenamedToAnother({ position, command }: Change): Refusal | null {
  const renamed = namesTakenUp(position, command.setup).find(({ id }) => personWith(position.setup, id))
  return renamed ? refuse(phrase('refusal.nameOfAnother', { name: renamed.name }), ['Precaution.24']) : null
}

function referenceGiven({ position, command: { setup, reference }, everyone }: Change): Refusal | null {
  return !reference && needsReference(differencesIn(position, setup, everyone))
    ? refuse(phrase('refusal.referenceNeeded'), ['Precaution.23'], 'reference')
    : null
}

const changeSetup: Rule<Change> = {
  checks: {
    withinLimits,
    linesJoinUp,
    namesDiffer,
    nothingOpenIsChanged: ({ position, command: { setup }, everyone }) =>
      isTree(setup) ? everyone.obstacleToSetup(position, setup) : null,
    smStays,
    nobodyRenamedToAnother,
    referenceGiven,
  },
  facts: ({ command: { setup, reference } }) => [
    { type: 'setupChanged', setup, ...(reference && { reference }) },
  ],
}

const rules = { changeSetup, setPin }
export type SetupCommand = CommandOf<typeof rules>
export const SETUP_RULES: Rules<SetupCommand> = rules
