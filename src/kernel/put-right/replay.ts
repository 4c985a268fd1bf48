import { linesFor, type BookLines } from '../books/lines'
import { clockAfter } from '../clock'
import type { Directory } from '../directory'
import type { Entered } from '../effects'
import { evolve } from '../evolve'
import type { Position } from '../position'
import type { Recorded } from '../registry'
import { carryTo } from './carry'
import { effectiveBy, isPuttingRight, type Amendment } from './effective'
import type { Past } from './reach'

/** An effective entry, with the position before it. */
export interface Replayed {
  entered: Entered
  lines: BookLines
}

export interface Replay {
  /** Without what is struck or passed over, or speaks of a matter that is no longer there. */
  steps: Map<number, Replayed>
  /** After each run. */
  ends: Position[]
  end: Position
}

/** `shown` has, for each run but the first, where the run before ended by what was known when this one began. */
function walk(
  directory: Directory,
  { runs, earlier }: Past,
  shown: readonly Position[],
  amendment?: Amendment,
): Replay {
  const effective = effectiveBy(directory, earlier, amendment)
  const steps = new Map<number, Replayed>()

  /** An entry that looks back does so at the effective entries, where this replay has them. */
  function pastIn(past: Past): Past {
    const runs = past.runs.map((run) => {
      const entries = run.entries.flatMap(({ number }) => steps.get(number)?.entered ?? [])
      return entries[0] ? { start: entries[0].position, entries } : run
    })
    return { ...past, runs }
  }

  function after(position: Position, entry: Recorded): Position | null {
    if (isPuttingRight(entry.fact)) return evolve(directory, position, entry)
    try {
      const entered = effective({
        ...entry,
        past: entry.past && pastIn(entry.past),
        position,
        everyone: directory.everyone,
      })
      const next = entered && evolve(directory, position, entered)
      if (entered && next) steps.set(entry.number, { entered, lines: linesFor(directory, entered, next) })
      return next
    } catch {
      // Its matter was struck, or lost to damage. The rest can still be read.
      return null
    }
  }

  const ends: Position[] = []
  for (const [index, { start, entries }] of runs.entries()) {
    const [was, is] = [shown[index - 1], ends.at(-1)]
    ends.push(
      entries.reduce(
        (position, entry) =>
          after(position, entry) ?? {
            ...position,
            entries: entry.number,
            clock: clockAfter(position, entry),
          },
        was && is ? carryTo(start, was, is, false) : start,
      ),
    )
  }
  const end = ends.at(-1)
  if (!end) throw new Error('There is nothing to replay')
  return { steps, ends, end }
}

const shownIn = new WeakMap<Past, Position[]>()

function shownBefore(directory: Directory, { runs, earlier }: Past): Position[] {
  const shown: Position[] = []
  for (const { start } of runs.slice(1)) {
    const known = earlier.filter(({ number }) => number <= start.entries)
    shown.push(walk(directory, { runs: runs.slice(0, shown.length + 1), earlier: known }, shown).end)
  }
  return shown
}

/** Evolves the effective entries of a past, with one more strike or correction if there is one. */
export function replay(directory: Directory, past: Past, amendment?: Amendment): Replay {
  const shown = shownIn.get(past) ?? shownBefore(directory, past)
  shownIn.set(past, shown)
  return walk(directory, past, shown, amendment)
}
