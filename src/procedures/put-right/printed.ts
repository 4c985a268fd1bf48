import type { Everyone } from '../../kernel/everyone'
import type { Position } from '../../kernel/position'
import type { Trial } from '../../kernel/put-right/recall'
import type { Change } from '../../kernel/put-right/slips'
import type { Paper } from '../../kernel/registry'
import { inEnglish, type Words } from '../../messages/phrase'
import { timeOf } from '../../station/time'

function leavesOf(value: unknown): unknown[] {
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(leavesOf) : [value]
}

const wordsOf = (text: string): string =>
  ` ${text
    .split(/[^\p{L}\p{N}:]+/u)
    .join(' ')
    .trim()} `

function shows(paper: Paper, was: string | number): boolean {
  const written = wordsOf(typeof was === 'number' ? timeOf(was) : was)
  return leavesOf(paper).some(
    (leaf) => leaf === was || (typeof leaf === 'string' && wordsOf(leaf).includes(written)),
  )
}

/** The papers in someone's hands that have the old value on them. Another pilot's may quote a time, as "the last Pilot". */
export function printedWith(
  position: Position,
  everyone: Everyone,
  { was: { steps }, named }: Trial,
  { entry: slip, name, was }: Pick<Change, 'entry' | 'name' | 'was'>,
  words: Words = inEnglish,
): { entry: number; title: string }[] {
  if (!was) return []
  const matters = named.flatMap(({ lines }) => lines.diary[0]?.step?.matters ?? [])
  return [...steps].flatMap(
    ([
      entry,
      {
        entered: { fact },
        lines,
      },
    ]) => {
      const isOwn = lines.diary[0]?.step?.matters.some((matter) => matters.includes(matter))
      const papers: Paper[] =
        'papers' in fact && entry >= slip && (isOwn === true || name === 'time') ? fact.papers : []
      const live = papers.filter((paper) => everyone.isInForce(position, entry, paper) && shows(paper, was))
      return live.length > 0 ? { entry, title: everyone.titleOf(live, words) } : []
    },
  )
}
