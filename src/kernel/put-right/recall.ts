import { phrase } from '../../messages/phrase'
import { readKilometre, readKilometreBetween } from '../../station/kilometre'
import type { Reader } from '../../station/typed'
import { alike } from '../alike'
import type { DiaryLine } from '../books/diary-line'
import { ownerOf, slipOf, type Directory } from '../directory'
import type { Entered } from '../effects'
import type { Position } from '../position'
import { refuse, type Refusal } from '../refusal'
import type { Command } from '../registry'
import type { Amendment } from './effective'
import type { Past, Reach } from './reach'
import { asItStands, revise, type Revision } from './revise'
import type { Change, Resting, Standing } from './slips'
import type { Step } from './step'
import { valuesOf, type Values } from './values'

/** What the journal has on one entry that may be a slip. */
export interface Recollection {
  entry: number
  /** The lines of its trip or matter as they now stand, oldest first. */
  history: DiaryLine[]
  reach: Reach
  past: Past
}

/** What a strike or correction would do. */
export interface Trial extends Revision {
  /** New, or otherwise than it was. */
  begun: Standing[]
  ended: Standing[]
  resting: Resting[]
  /** Why the present position could not be so. */
  obstacle: Refusal | null
}

/** An entry, ready to be put right. */
export interface Recalled extends Recollection {
  /** Null if it is struck or passed over, or can be neither struck nor corrected. */
  line: (DiaryLine & { step: Step }) | null
  /** What can be corrected in an entry of the replay, as it now stands. */
  valuesOf: (entry: number) => Values
  /** Reads a kilometre as the entry's own form did. */
  readKm: Reader<string>
  attempt: (amendment: Amendment) => Trial
}

declare module '../rule' {
  interface Moment {
    /** For a command that puts an entry right. */
    recalled?: Recalled
  }
}

/** A matter cannot be opened again on a line that is no longer as it was. */
function obstacleOfSetup(
  { everyone }: Directory,
  present: Position,
  { is }: Revision,
  slip: number,
): Refusal | null {
  const changes = [...is.steps.values()].flatMap(({ entered: { position, fact } }) =>
    fact.type === 'setupChanged' ? { position, setup: fact.setup } : [],
  )
  const [obstacle] = [...changes, ...is.ends.map((position) => ({ position, setup: present.setup }))]
    .filter(({ position, setup }) => position.entries >= slip && !alike(position.setup, setup))
    .flatMap(({ position, setup }) => everyone.obstacleToSetup(position, setup) ?? [])
  return obstacle ? refuse(phrase('refusal.setupChangedSince'), obstacle.clauses) : null
}

/** Only what could have been entered can be put in its place. */
function obstacleOfSchema({ facts }: Directory, { is }: Revision, { entry }: Change): Refusal | null {
  const fact = is.steps.get(entry)?.entered.fact
  return fact && ownerOf(facts, fact.type).owner.facts.safeParse(fact).success
    ? null
    : refuse(phrase('refusal.notSuchAValue'), [], 'correctValue')
}

function trialOf(directory: Directory, present: Position, past: Past, amendment: Amendment): Trial {
  const revision = revise(directory, present, past, amendment)
  const { position: after, named } = revision
  const slip = named[0]?.entered.number ?? 0
  const all = directory.procedures.flatMap(({ puttingRight }) => puttingRight ?? [])
  const obstacle =
    'entries' in amendment
      ? obstacleOfSetup(directory, present, revision, slip)
      : (obstacleOfSchema(directory, revision, amendment) ??
        all.flatMap((one) => one.obstacleToCorrection?.(present, after) ?? [])[0] ??
        null)
  if (obstacle) return { ...revision, begun: [], ended: [], resting: [], obstacle }

  const standingIn = (position: Position): Standing[] => all.flatMap((one) => one.standing?.(position) ?? [])
  const [was, is] = [standingIn(present), standingIn(after)]
  const before = ({ key }: Standing): Standing | undefined => was.find((one) => one.key === key)
  return {
    ...revision,
    begun: is
      .filter((one) => !alike(before(one)?.text, one.text))
      .map((one) => (before(one) ? { ...one, onReturn: undefined } : one)),
    ended: was.filter(({ key }) => !is.some((one) => one.key === key)),
    resting: all.flatMap((one) => one.resting?.(present, after, slip, directory.everyone) ?? []),
    obstacle,
  }
}

function kmReaderFor(directory: Directory, entered: Entered | undefined): Reader<string> {
  const id = entered && slipOf(directory, entered.fact)?.within?.(entered)
  const section = entered?.position.setup.blockSections.find((one) => one.id === id)
  return section ? readKilometreBetween(section.stationKm, section.neighbourKm) : readKilometre
}

export function recall(directory: Directory, present: Position, found: Recollection): Recalled {
  const { steps } = asItStands(directory, found.past)
  const line = found.history.find(({ entry }) => entry === found.entry)
  return {
    ...found,
    line: line?.step && steps.has(found.entry) ? { ...line, step: line.step } : null,
    valuesOf(entry) {
      const entered = steps.get(entry)?.entered
      const slip = entered && slipOf(directory, entered.fact)
      return slip ? valuesOf(slip, entered) : {}
    },
    readKm: kmReaderFor(directory, steps.get(found.entry)?.entered),
    attempt: (amendment) => trialOf(directory, present, found.past, amendment),
  }
}

/** The entry that must be recalled before a command can be decided. */
export const slipIn = (command: Command): number | undefined =>
  command.type === 'strikeEntry' || command.type === 'correctValue' ? command.entry : undefined
