import { minutesBetween } from '../../station/time'
import type { DiaryLine } from '../books/diary-line'
import type { Run } from './reach'

// The order of a trip's or matter's steps, read from their lines in the diary.

/** All that the command which recorded an entry put in this history. */
export function commandOf(history: readonly DiaryLine[], entry: number): DiaryLine[] {
  const lineAt = (number: number): DiaryLine | undefined => history.find((line) => line.entry === number)
  let [first, last] = [entry, entry]
  while (lineAt(first)?.step?.sameCommand && lineAt(first - 1)) first--
  while (lineAt(last + 1)?.step?.sameCommand) last++
  return history.filter((line) => line.entry >= first && line.entry <= last)
}

export function runOf(history: readonly DiaryLine[], entry: number): Run | null {
  const entries = commandOf(history, entry).map((line) => line.entry)
  return entries.length > 0 ? { from: Math.min(...entries), until: Math.max(...entries) } : null
}

export interface Later {
  /** The newest step that rests on it. That one has to go first. */
  resting: DiaryLine | undefined
  /** Permissions given and cancelled since, with their cancellations. */
  passedOver: number[]
}

export function laterThan(history: readonly DiaryLine[], entry: number): Later {
  const own = commandOf(history, entry)
  const standing = history.filter(({ struck }) => !struck)
  const later = standing.filter((line) => line.entry > (own.at(-1)?.entry ?? entry))
  const passedOver = later.flatMap(({ entry, step, about }) =>
    step?.is === 'cancellation' && about && later.some((line) => line.entry === about) ? [about, entry] : [],
  )
  const earlier = standing.filter((line) => line.entry < (own[0]?.entry ?? entry))
  const isOpenedHere = (matter: string): boolean =>
    !earlier.some(({ step }) => step?.matters.includes(matter))
  const rests = ({ entry, step }: DiaryLine): boolean =>
    !passedOver.includes(entry) && (!step?.aside || step.matters.every(isOpenedHere))
  return { resting: later.findLast(rests), passedOver }
}

/** The steps on either side of one, between which its time must lie. One that is already out of order does not count. */
export function neighboursIn(
  history: readonly DiaryLine[],
  { entry, at, step }: DiaryLine,
): { before?: DiaryLine; after?: DiaryLine } {
  const steps = history.filter(
    (line) =>
      !line.struck &&
      !line.step?.aside &&
      line.step?.matters.some((matter) => step?.matters.includes(matter)),
  )
  const earlier = steps.filter((line) => line.entry < entry && minutesBetween(line.at, at) >= 0)
  const after = steps.find((line) => line.entry > entry && minutesBetween(at, line.at) >= 0)
  return step?.aside ? { before: earlier[0] } : { before: earlier.at(-1), after }
}
