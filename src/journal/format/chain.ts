import type { Damage } from '../../kernel/position'
import { hashOf } from './hash'
import type { RawEntry } from './row'

export interface Fault extends Damage {
  /** In a file. */
  line: number
}

/** Beyond this, a journal is damaged all over and a longer list would help nobody. */
const MOST_BREAKS = 60
const MOST_FAULTS = 20

/** Every entry starts so, which saves parsing the rest of it. */
const LINK = /^\{"format":\d+,"number":(\d+),"previous":"([\da-f]{64})"/

/** A place where the chain does not run on. `number` is null for a row that does not match its own hash. */
interface Break {
  index: number
  line: number
  lineBefore: number
  expected: number
  number: number | null
  linked: boolean
}

/** Reads a break beside the later ones, and takes out those that the same fault explains. */
function explain(at: Break, later: Break[]): Fault {
  const { expected, number, line, lineBefore } = at
  const after = (one: Break | undefined): Break | undefined =>
    later.find(({ index }) => one && index === one.index + 1)
  const found = (kind: Fault['kind'], entry: number, ...explained: (Break | undefined)[]): Fault => {
    for (const one of new Set(explained)) if (one) later.splice(later.indexOf(one), 1)
    return { kind, entry, line }
  }
  const next = after(at)

  if (number === null)
    return next?.number === expected ? found('added', expected, next) : found('changed', expected)
  // An entry changed and hashed again is whole in itself. Only the link from the next one gives it away.
  if (number === expected)
    return at.linked || next?.linked === false
      ? found('changed', expected, next)
      : { kind: 'changed', entry: Math.max(expected - 1, 1), line: lineBefore }
  if (number < expected)
    return next || number < expected - 1
      ? found('added', number, next)
      : { kind: 'added', entry: number, line: lineBefore }

  const missing = later.find((one) => one.number === expected)
  if (!missing)
    return next?.number === expected + 1 ? found('changed', expected, next) : found('removed', expected)
  if (missing !== next || (number === expected + 1 && after(missing)))
    return { ...found('moved', expected, next, missing, after(missing)), line: missing.line }
  const gap = later.find((one) => one.expected === number)
  return gap ? found('moved', number, next, gap) : found('added', number, next)
}

/** Follows the hashes through a journal, one row at a time, and says what was done to it. */
export class Chain {
  private readonly breaks: Break[] = []
  /** Well-chained entries after the known end. */
  private surplus: Fault | null = null
  private index = 0
  private line = 0
  /** Null after a row that cannot be trusted, so that one fault is not counted twice. */
  private previous: string | null

  constructor(
    private expected: number,
    previous: string,
  ) {
    this.previous = previous
  }

  /** Takes null for a line that is no entry at all. Returns whether the row matches its own hash. */
  add(row: RawEntry | null, line = 0): boolean {
    const intact = row && (row.intact ?? hashOf(row.text) === row.hash)
    const [, number, previous = ''] = (intact && LINK.exec(row.text)) || []
    if (row && number) this.step(Number(number), previous, row.hash, line, Number(number) === row.number)
    else this.step(null, '', null, line, false)
    return number !== undefined
  }

  /** Where the journal is known to end. Without this, nothing would show the last entries to be missing. */
  endsAt(last: number, hash: string, line = 0): void {
    if (this.expected > last + 1 && this.breaks.length === 0)
      this.surplus = { kind: 'added', entry: last + 1, line: this.line }
    else this.step(last + 1, hash, null, line, true)
  }

  /** The number of the last entry passed. */
  get reached(): number {
    return this.expected - 1
  }

  get isUnbroken(): boolean {
    return this.breaks.length === 0
  }

  get faults(): Fault[] {
    const breaks = [...this.breaks]
    const faults: Fault[] = this.surplus ? [this.surplus] : []
    for (let at = breaks.shift(); at && faults.length < MOST_FAULTS; at = breaks.shift())
      faults.push(explain(at, breaks))
    return faults
  }

  private step(
    number: number | null,
    previous: string,
    hash: string | null,
    line: number,
    filed: boolean,
  ): void {
    const { index, expected } = this
    const linked = this.previous === null || this.previous === previous
    if ((number !== expected || !linked || !filed) && this.breaks.length < MOST_BREAKS)
      this.breaks.push({ index, line, lineBefore: this.line, expected, number, linked })
    this.index++
    this.line = line
    this.expected = (number ?? expected) + 1
    this.previous = hash
  }
}
