import type { BookLines } from '../../src/kernel/books/lines'
import { diaryRowRevised, type RevisedLines } from '../../src/kernel/books/revised'
import { namedBy, type Named } from '../../src/kernel/put-right/reach'

type DiaryRow = BookLines['diary'][number]

/** The diary as it now stands, indexed as the journal's is, so that a long walk costs the same at every step. */
export class KeptDiary {
  readonly rows: DiaryRow[] = []
  readonly putRight: Named[] = []
  private readonly first: DiaryRow[] = []
  private readonly revisions = new Map<number, RevisedLines[]>()
  private readonly steps = new Map<string, number[]>()

  add(row: DiaryRow) {
    this.first.push(row)
    this.rows.push(row)
    this.putRight.push(...namedBy([row]))
    for (const matter of row.step?.matters ?? [])
      this.steps.set(matter, [...(this.steps.get(matter) ?? []), row.entry])
    for (const one of row.revises ?? []) {
      const all = [...(this.revisions.get(one.entry) ?? []), one]
      this.revisions.set(one.entry, all)
      this.rows[one.entry - 1] = diaryRowRevised(this.first[one.entry - 1], all) as DiaryRow
    }
  }

  /** Enough to hold the whole of the command that made an entry. */
  around(entry: number) {
    let [from, until] = [entry, entry]
    while (this.rows[from - 1]?.step?.sameCommand) from--
    while (this.rows[until]?.step?.sameCommand) until++
    return this.rows.slice(Math.max(from - 1, 0), until)
  }

  stepsOf(matter: string) {
    return (this.steps.get(matter) ?? []).flatMap((entry) => this.rows[entry - 1] ?? [])
  }

  /** These lines, with every step of their matters, oldest first. */
  historyOf(own: readonly Pick<DiaryRow, 'entry' | 'step'>[]) {
    const entries = own.flatMap(({ entry, step }) => [
      entry,
      ...(step?.matters ?? []).flatMap((matter) => this.steps.get(matter) ?? []),
    ])
    return [...new Set(entries)].sort((a, b) => a - b).flatMap((entry) => this.rows[entry - 1] ?? [])
  }
}
