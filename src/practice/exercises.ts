import type { Position } from '../kernel/position'
import type { Fact, Recorded } from '../kernel/registry'
import type { MessageKey } from '../messages/phrase'
import { pilotsOnLine } from '../procedures/pilots/public'

export const EXERCISE_IDS = ['first-pilot', 'failure', 'push-back'] as const
export type ExerciseId = (typeof EXERCISE_IDS)[number]

interface Task {
  text: Extract<MessageKey, `coach.${'first' | 'failure' | 'pushBack'}.${string}`>
  /** The entry that completes it. */
  awaits: Fact['type']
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
  const { setup, sections, failures, pushBacks, trackReports } = position
  if (line === null) return setup.packs.pushBack !== null && pushBacks.length + trackReports.length === 0
  const stated = setup.sections.some((section) => section.id === line) && Boolean(sections[line]?.statedAt)
  return stated && failures[line] === undefined && pilotsOnLine(position, line).length === 0
}

/** How many steps lie behind. Other pilots' entries do not count. */
export function stepsDone(id: ExerciseId, entries: readonly Recorded[]): number {
  const { line, steps } = EXERCISES[id]
  const ours = new Set<number>()
  let done = 0
  for (const { fact } of entries) {
    if (fact.type === 'pilotPermitted' && fact.legs.some(({ sectionId }) => sectionId === line))
      ours.add(fact.pilotId)
    const elsewhere =
      ('pilotId' in fact && !ours.has(fact.pilotId ?? 0)) || ('lineId' in fact && fact.lineId !== line)
    const step = steps.findIndex(({ awaits }) => awaits === fact.type)
    const atSiding = fact.type === 'pilotArrived' && fact.place === line
    if (!elsewhere && !atSiding && step >= done && steps.slice(done, step).every(({ optional }) => optional))
      done = step + 1
  }
  return done
}
