import { NO_PREVIOUS, type RawEntry } from '../../journal/format/row'
import type { Branch, Store } from '../store/tables'

const ROWS_AT_A_TIME = 500

/** A branch's whole journal, with what it shares with those that it parted from. */
export class History {
  /** Oldest first: the entries of `id` after `after`, up to `last`. */
  private readonly stretches: { id: string; after: number; last: number }[] = []

  constructor(
    private readonly store: Store,
    branches: readonly Branch[],
    readonly branch: Branch,
  ) {
    let { last } = branch
    for (let at: Branch | undefined = branch; at;) {
      const { id, shared, parent }: Branch = at
      this.stretches.unshift({ id, after: shared, last })
      last = Math.min(last, shared)
      at = branches.find((one) => one.id === parent)
    }
  }

  rowsBetween(after: number, last: number): Promise<RawEntry[]> {
    return this.read(after, last, ['number', 'hash', 'text'])
  }

  async *batches(after: number, last: number): AsyncGenerator<RawEntry[]> {
    for (let at = after; at < last; at += ROWS_AT_A_TIME)
      yield await this.rowsBetween(at, Math.min(at + ROWS_AT_A_TIME, last))
  }

  /** Undefined past its end. */
  async hashAt(number: number): Promise<string | undefined> {
    if (number === this.branch.last) return this.branch.hash
    return number === 0 ? NO_PREVIOUS : (await this.read(number - 1, number, ['hash']))[0]?.hash
  }

  /** The last entry that it has in common with rows which follow entry `after`. */
  async sharedWith(after: number, rows: readonly RawEntry[]): Promise<number> {
    const held = await this.read(after, after + rows.length, ['hash'])
    const differs = held.findIndex(({ hash }, index) => hash !== rows[index]?.hash)
    return after + (differs < 0 ? held.length : differs)
  }

  private async read<Column extends 'number' | 'hash' | 'text'>(
    after: number,
    last: number,
    columns: Column[],
  ): Promise<Pick<RawEntry, Column>[]> {
    const rows: unknown[] = []
    for (const stretch of this.stretches) {
      const [from, to] = [Math.max(after, stretch.after), Math.min(last, stretch.last)]
      if (from >= to) continue
      const found = this.store.selectFrom('entries').select(columns).where('branch', '=', stretch.id)
      rows.push(
        ...(await found.where('number', '>', from).where('number', '<=', to).orderBy('number').execute()),
      )
    }
    return rows as Pick<RawEntry, Column>[]
  }
}
