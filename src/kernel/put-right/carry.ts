import { alike } from '../alike'
import type { Position, Stored } from '../position'

// Across entries that are not replayed, a strike or correction changes only what the later position still has from before.

/** The position, one of its parts, and an item in that. Anything deeper is one value. */
const LEVELS = 3

const isRecord = (value: unknown): value is Stored =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

const isList = (value: unknown, key: string): value is Stored[] =>
  Array.isArray(value) && value.every((item) => isRecord(item) && key in item)

function carriedList(key: string, [was, is, present]: Stored[][], levels: number): unknown[] {
  const find = (id: unknown, list: Stored[] = []): Stored | undefined => list.find((item) => item[key] === id)
  const ids = new Set([is, present].flatMap((list = []) => list.map((item) => item[key])))
  return [...ids].flatMap((id) => {
    const [old, revised] = [find(id, was), find(id, is)]
    return (old && !revised ? undefined : carried(old, revised, find(id, present), levels)) ?? []
  })
}

function carried(was: unknown, is: unknown, present: unknown, levels: number): unknown {
  if (alike(was, is)) return present
  if (alike(was, present)) return is
  if (levels === 0) return present
  if (isList(was, 'id') && isList(is, 'id') && isList(present, 'id'))
    return carriedList('id', [was, is, present], levels - 1)
  if (!isRecord(was) || !isRecord(is) || !isRecord(present) || was.id !== present.id || was.id !== is.id)
    return present
  const fields = Object.keys({ ...present, ...is }).map(
    (key) => [key, carried(was[key], is[key], present[key], levels - 1)] as const,
  )
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined))
}

type Pns = Position['pns']

/** A PN is two digits, so only its time tells it from a later one. One that we gave stays spent when its entry is struck. */
function carriedPns(was: Pns, is: Pns, present: Pns, struck: boolean): Pns {
  const { lastGiven, lastGivenAt } = !struck && was.lastGivenAt === present.lastGivenAt ? is : present
  const received = [was, is, present].map(({ lastReceived }) => lastReceived)
  return {
    sheet: was.sheet === present.sheet ? is.sheet : present.sheet,
    lastGiven,
    lastGivenAt,
    lastReceived: carriedList('from', received, 0) as Pns['lastReceived'],
  }
}

/** `was` and `is` are where the replay ends, without the strike or correction and with it. */
export function carryTo(present: Position, was: Position, is: Position, struck: boolean): Position {
  return {
    // Every value in it comes from the same place in one of three positions.
    ...(carried(was, is, present, LEVELS) as Position),
    serials: present.serials,
    pns: carriedPns(was.pns, is.pns, present.pns, struck),
  }
}
