import { alike } from '../alike'
import type { Ink } from '../books/register'
import { revisedLines, type RevisedLines } from '../books/revised'
import { revisedInk } from '../books/revised-ink'
import type { Directory } from '../directory'
import type { Entered } from '../effects'
import type { Position } from '../position'
import type { Recorded } from '../registry'
import { carryTo } from './carry'
import { isPuttingRight, type Amendment } from './effective'
import type { Past } from './reach'
import { replay, type Replay, type Replayed } from './replay'

/** What one strike or correction does to the position and the books. */
export interface Revision {
  position: Position
  lines: RevisedLines[]
  ink: Ink[]
  /** The entries that it names, as they stood. */
  named: Replayed[]
  /** The replay without it, and with it. */
  was: Replay
  is: Replay
}

/** A form asks at every keystroke, and recording asks again for the position and for the books. */
const unamended = new WeakMap<Past, Replay>()
const latest = new WeakMap<Past, { present: Position; key: string; revision: Revision }>()

export function asItStands(directory: Directory, past: Past): Replay {
  const found = unamended.get(past) ?? replay(directory, past)
  unamended.set(past, found)
  return found
}

function revisionBy(directory: Directory, present: Position, past: Past, amendment: Amendment): Revision {
  const [was, is] = [asItStands(directory, past), replay(directory, past, amendment)]
  const struck = 'entries' in amendment ? amendment.entries : []
  const named = ('entries' in amendment ? struck : [amendment.entry]).flatMap(
    (one) => was.steps.get(one) ?? [],
  )
  const position = carryTo(present, was.end, is.end, struck.length > 0)
  for (const { puttingRight } of directory.procedures)
    Object.assign(position, puttingRight?.spent?.(present, position))

  const pairs = [...was.steps].flatMap(([entry, { lines: old }]) => {
    const now = is.steps.get(entry)?.lines ?? null
    return struck.includes(entry) || (now && !alike(old, now)) ? [{ entry, old, now }] : []
  })
  return {
    position,
    lines: pairs.flatMap(({ entry, old, now }) => revisedLines(entry, old, now) ?? []),
    ink: pairs.flatMap(({ entry, old, now }) => revisedInk(entry, old.marks, now?.marks ?? [])),
    named,
    was,
    is,
  }
}

export function revise(directory: Directory, present: Position, past: Past, amendment: Amendment): Revision {
  const key = JSON.stringify(
    'entries' in amendment
      ? [amendment.entries, amendment.passedOver]
      : [amendment.entry, amendment.name, amendment.value],
  )
  const known = latest.get(past)
  if (known?.present === present && known.key === key) return known.revision
  const revision = revisionBy(directory, present, past, amendment)
  latest.set(past, { present, key, revision })
  return revision
}

/** Undefined for an entry that puts nothing right. */
export function revisionFor(
  directory: Directory,
  present: Position,
  { fact, past }: Recorded,
): Revision | undefined {
  if (!isPuttingRight(fact)) return undefined
  if (!past) throw new Error('The entries that it puts right were not read')
  return revise(directory, present, past, fact)
}

export function forBooks({ named, lines, ink }: Revision): Entered['revised'] {
  const marks = [...named.flatMap((one) => one.lines.marks), ...ink]
  return {
    named: named.flatMap((one) => one.lines.diary),
    rows: [...new Set(marks.map(({ row }) => row))],
    lines,
    ink,
  }
}
