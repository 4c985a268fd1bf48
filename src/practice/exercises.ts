import type { Position } from '../kernel/position'
import type { Fact, Recorded } from '../kernel/registry'
import type { MessageKey } from '../messages/phrase'
import { pilotsOnLine } from '../procedures/pilots/public'
import { STATION } from '../station/lines'
import { isSameName } from '../station/names'
import { keepsBook } from '../station/setup'

export const EXERCISE_IDS = ['first-pilot', 'slip', 'rake', 'failure', 'push-back'] as const
export type ExerciseId = (typeof EXERCISE_IDS)[number]

/** The name that the rake's exercise asks for. */
export const RAKE = 'FRT 7'

interface Task {
  text: Extract<MessageKey, `coach.${'first' | 'slip' | 'rake' | 'failure' | 'pushBack'}.${string}`>
  /** The entry that completes it. */
  awaits: Fact['type']
  /** For an arrival that is not at the station. */
  inSiding?: true
  /** The screens let one go on without it. */
  optional?: true
}

interface Exercise {
  /** The siding line that it is worked on. */
  line: string | null
  steps: Task[]
}

/** They hold no rule: the real screens do the work, and a step is done when its entry is in the journal. */
export const EXERCISES: Record<ExerciseId, Exercise> = {
  'first-pilot': {
    line: 'cement',
    steps: [
      { text: 'coach.first.send', awaits: 'pilotPermitted' },
      { text: 'coach.first.left', awaits: 'pilotLeft', optional: true },
      { text: 'coach.first.receive', awaits: 'pilotReceived', optional: true },
      { text: 'coach.first.arrive', awaits: 'pilotArrived' },
    ],
  },
  slip: {
    line: 'cement',
    steps: [
      { text: 'coach.slip.send', awaits: 'pilotPermitted' },
      { text: 'coach.slip.left', awaits: 'pilotLeft' },
      { text: 'coach.slip.strike', awaits: 'entriesStruck' },
      { text: 'coach.slip.correct', awaits: 'valueCorrected', optional: true },
      { text: 'coach.slip.cancel', awaits: 'authorityCancelled' },
    ],
  },
  rake: {
    line: 'fertiliser',
    steps: [
      { text: 'coach.rake.enter', awaits: 'rakeEntered' },
      { text: 'coach.rake.send', awaits: 'pilotPermitted' },
      { text: 'coach.rake.left', awaits: 'pilotLeft', optional: true },
      { text: 'coach.rake.placed', awaits: 'pilotArrived', inSiding: true },
      { text: 'coach.rake.release', awaits: 'rakeReleased', optional: true },
      { text: 'coach.rake.permit', awaits: 'pilotPermitted' },
      { text: 'coach.rake.back', awaits: 'pilotLeft', optional: true },
      { text: 'coach.rake.home', awaits: 'pilotArrived' },
      { text: 'coach.rake.gone', awaits: 'rakeLeft' },
    ],
  },
  failure: {
    line: 'fertiliser',
    steps: [
      { text: 'coach.failure.declare', awaits: 'communicationFailed' },
      { text: 'coach.failure.send', awaits: 'pilotPermitted' },
      { text: 'coach.failure.left', awaits: 'pilotLeft', optional: true },
      { text: 'coach.failure.arrive', awaits: 'pilotArrived' },
      { text: 'coach.failure.restore', awaits: 'communicationRestored' },
    ],
  },
  'push-back': {
    line: null,
    steps: [
      { text: 'coach.pushBack.ask', awaits: 'pushBackAsked' },
      { text: 'coach.pushBack.permit', awaits: 'pushBackPermitted' },
      { text: 'coach.pushBack.admit', awaits: 'pushBackAdmitted', optional: true },
      { text: 'coach.pushBack.arrive', awaits: 'pushBackArrived' },
    ],
  },
}

/** Whether earlier practice has left the station as the exercise expects it. */
export function canBegin(position: Position, id: ExerciseId): boolean {
  const { line } = EXERCISES[id]
  const { setup, sections, failures, pushBacks, trackReports, rakes } = position
  if (id === 'rake' && (!keepsBook(setup, 'rakes') || rakes.some(({ name }) => isSameName(name, RAKE))))
    return false
  if (line === null) return setup.packs.pushBack !== null && pushBacks.length + trackReports.length === 0
  const stated = setup.sections.some((section) => section.id === line) && Boolean(sections[line]?.statedAt)
  return stated && failures[line] === undefined && pilotsOnLine(position, line).length === 0
}

/** The entries that a fact is about. A pilot or a rake is known by the number of its first. */
function subjectsOf(fact: Fact): number[] {
  if (fact.type === 'entriesStruck') return fact.entries
  if (fact.type === 'valueCorrected') return [fact.entry]
  if ('rakeId' in fact) return [fact.rakeId]
  return 'pilotId' in fact ? [fact.pilotId ?? 0] : []
}

/** How many steps lie behind. What is entered for other pilots, rakes and lines does not count. */
export function stepsDone(id: ExerciseId, entries: readonly Recorded[]): number {
  const { line, steps } = EXERCISES[id]
  const ours = new Set<number>()
  let done = 0
  for (const { number, fact } of entries) {
    if (fact.type === 'pilotPermitted' && fact.legs.some(({ sectionId }) => sectionId === line))
      ours.add(fact.pilotId)
    const elsewhere =
      subjectsOf(fact).some((one) => !ours.has(one)) ||
      ('lineId' in fact && fact.lineId !== line) ||
      (fact.type === 'rakeEntered' && !('place' in fact.where && fact.where.place === STATION))
    if (elsewhere) continue
    ours.add(number)
    const isInSiding = fact.type === 'pilotArrived' && fact.place === line
    const step = steps.findIndex(
      ({ awaits, inSiding = false }, index) =>
        index >= done && awaits === fact.type && inSiding === isInSiding,
    )
    if (step >= 0 && steps.slice(done, step).every(({ optional }) => optional)) done = step + 1
  }
  return done
}
