import { busyBlockSectionsUnchanged, busyPacksUnchanged } from '../../kernel/main-line/setup-checks'
import type { LastMove } from '../../kernel/position'
import { needed, refuse, type Case, type Refusal, type Rule } from '../../kernel/rule'
import { phrase } from '../../messages/phrase'
import { LIMITS } from '../../station/limits'
import { isPlace, lineName, lineOf, sectionsFrom, sectionsOnward, STATION } from '../../station/lines'
import { isSameName } from '../../station/names'
import { hasRole, longListsIn, personWith, type Setup, type Staff } from '../../station/setup'
import { holdersOf, pilotsOnLine } from '../pilots/holds'
import { pilotName } from '../pilots/pilot'
import { differencesIn, namesTakenUp, needsReference } from './differences'

interface ChangeSetup {
  type: 'changeSetup'
  setup: Setup
  /** The Sr.DOM's order or the SWR correction, where the change needs one. */
  reference?: string
}

interface StatePosition {
  type: 'statePosition'
  sectionId: string
  /** The SM's word that the board now shows all that is on the section and at its far end. */
  confirmed: boolean
  lastMove: Omit<LastMove, 'pilot'> | null
}

type Change = Case<ChangeSetup>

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

function shapeOf(setup: Setup, lineId: string): string {
  if (!isPlace(setup, lineId) || lineOf(setup, lineId) !== lineId) return ''
  return JSON.stringify(
    sectionsOnward(setup, lineId).map(({ id, from, end, system }) => [id, from, end, system]),
  )
}

function busyLinesUnchanged({ position, command }: Change): Refusal | null {
  if (!isTree(command.setup)) return null
  for (const { id } of sectionsFrom(position.setup, STATION)) {
    const holders = sectionsOnward(position.setup, id).flatMap((section) => holdersOf(position, section.id))
    const [pilot] = [...pilotsOnLine(position, id), ...holders]
    if (pilot && shapeOf(position.setup, id) !== shapeOf(command.setup, id))
      return refuse(
        phrase('refusal.lineBusy', { pilot: pilotName(pilot), line: lineName(position.setup, id) }),
        ['Reading.11'],
      )
  }
  return null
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

function referenceGiven({ position, command: { setup, reference } }: Change): Refusal | null {
  return !reference && needsReference(differencesIn(position, setup))
    ? refuse(phrase('refusal.referenceNeeded'), ['Precaution.23'], 'reference')
    : null
}

export const changeSetup: Rule<Change> = {
  checks: {
    withinLimits,
    linesJoinUp,
    namesDiffer,
    busyLinesUnchanged,
    busyBlockSectionsUnchanged,
    busyPacksUnchanged,
    smStays,
    nobodyRenamedToAnother,
    referenceGiven,
  },
  facts: ({ command: { setup, reference } }) => [
    { type: 'setupChanged', setup, ...(reference && { reference }) },
  ],
}

/** If the last pilot went out to the end of the line, it is still there. */
function lastPilotAccountedFor({
  position,
  command: { sectionId, lastMove },
}: Case<StatePosition>): Refusal | null {
  const wentToTheEnd = lastMove?.to === sectionId && sectionsFrom(position.setup, sectionId).length === 0
  return wentToTheEnd && !position.pilots.some(({ at }) => at === sectionId)
    ? refuse(phrase('refusal.lastPilotStillOut'), ['Precaution.2'], 'lastMove')
    : null
}

export const statePosition: Rule<Case<StatePosition>> = {
  checks: {
    notYetStated: ({ position, command: { sectionId } }) =>
      isPlace(position.setup, sectionId) && position.sections[sectionId]?.statedAt === null
        ? null
        : refuse(phrase('refusal.alreadyStated'), ['Precaution.2']),
    lastPilotAccountedFor,
    confirmed: ({ command }) => needed(!command.confirmed, 'positionConfirmed', 'Precaution.2'),
  },
  facts: ({ command: { sectionId, lastMove } }) => [{ type: 'positionStated', sectionId, lastMove }],
}
