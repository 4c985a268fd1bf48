import type { Position } from '../../src/kernel/position'
import type { Command, Fact } from '../../src/kernel/registry'
import { previewMoment } from '../../src/kernel/rule'
import { apply, bookLinesFor, entriesFor } from '../../src/procedures'
import { MORNING } from '../support/station'

/** `Told` is what the SM has really been told, kept by the walk itself so that the machine is not its own witness. */
export interface Model<Told> {
  start: Position
  told: Told
  offers: (position: Position, told: Told) => Command[]
  /** Called for each command that takes effect. It throws if the command should have been refused. */
  witness: (told: Told, command: Command, fact: Fact) => Told
}

const shapeOf = ({ pushBacks, signals, trackReports, memosDue }: Position) =>
  [pushBacks, signals, trackReports, memosDue].map((open) => open.map(({ phase }) => phase))

/** Visits every state that the offers can reach, and checks that from each one the board can be cleared. */
export function explore<Told>({ start, told, offers, witness }: Model<Told>) {
  const keyOf = (position: Position, known: Told) => JSON.stringify([shapeOf(position), known])
  const states = new Map([[keyOf(start, told), { position: start, told, from: new Set<string>() }]])
  const phases = new Set<string>()
  let steps = 0
  for (const [key, state] of states)
    for (const command of offers(state.position, state.told)) {
      const { entries, refusals } = entriesFor(
        state.position,
        command,
        previewMoment(state.position, MORNING),
      )
      const [entry] = entries
      if (!entry || refusals.length > 0) continue
      steps++
      const position = entries.reduce((before, one) => {
        const after = apply(before, one)
        bookLinesFor(before, one, after)
        return after
      }, state.position)
      const next = {
        position,
        told: witness(state.told, command, entry.fact),
        from: new Set<string>(),
      }
      const nextKey = keyOf(next.position, next.told)
      if (!states.has(nextKey)) states.set(nextKey, next)
      states.get(nextKey)?.from.add(key)
      for (const phase of shapeOf(next.position).flat()) phases.add(phase)
    }

  const canClear = new Set(
    [...states].filter(([, { position }]) => shapeOf(position).flat().length === 0).map(([key]) => key),
  )
  for (const key of canClear) for (const earlier of states.get(key)?.from ?? []) canClear.add(earlier)
  return {
    states: states.size,
    steps,
    phases: [...phases],
    stranded: [...states.keys()].filter((key) => !canClear.has(key)),
  }
}
