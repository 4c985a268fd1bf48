import { sha256 } from '@noble/hashes/sha2.js'
import { bytesToHex } from '@noble/hashes/utils.js'
import * as z from 'zod/mini'
import { jsonIn } from '../../exchange/text-file'
import { phrase, type Phrase } from '../../messages/phrase'
import {
  BACKUP_FORMAT,
  BACKUP_LIMITS,
  endsTruly,
  entryLine,
  headerSchema,
  isCompact,
  readEnding,
  readEntryLine,
  type Ending,
  type Header,
} from './backup'
import { Chain, type Fault } from './chain'
import type { Source } from './chunks'
import type { Job } from './job'
import { linesOf, type Line } from './lines'
import { Refused } from './refused'
import { passingBytesOf } from './hash'
import type { RawEntry } from './row'

export interface BackupFile {
  source: Source
  header: Header
  /** Files chosen with it that it makes needless. */
  covers?: BackupFile[]
}

const label = z.object({ stationDesk: z.string(), format: z.number() })

function headerIn({ name }: Source, { number: line, text }: Line): Header {
  const json = jsonIn(text)
  const { stationDesk, format = 0 } = label.safeParse(json).data ?? {}
  if (stationDesk === 'backup' && format > BACKUP_FORMAT) throw new Refused(phrase('file.newer', { name }))
  if (text.startsWith('PK')) throw new Refused(phrase('file.zipped', { name }))
  if (readEntryLine(text)) throw new Refused(phrase('file.noHeader', { name, line }))
  if (json === undefined && text.startsWith('{"stationDesk":"backup"'))
    throw new Refused(phrase('file.brokenHeader', { name, line }))
  if (stationDesk !== 'backup') throw new Refused(phrase('file.notBackup', { name, line }))
  const { data, error } = headerSchema.safeParse(json)
  if (!data)
    throw new Refused(
      phrase('file.badHeader', { name, line, field: error.issues[0]?.path.join('.') || 'first' }),
    )
  if (data.last > BACKUP_LIMITS.entries)
    throw new Refused(phrase('file.tooMany', { name, limit: BACKUP_LIMITS.entries }))
  return data
}

/** Reads the first line only. */
export async function openBackup(source: Source, job: Job = {}): Promise<BackupFile> {
  for await (const [first] of linesOf(source, { signal: job.signal }))
    if (first) return { source, header: headerIn(source, first) }
  throw new Refused(phrase('file.empty', { name: source.name }))
}

const MOST_UNREADABLE_LINES = 1000
const LINE_FEED = Uint8Array.of(0x0a)

/** A file's first line and its last, with which its entries make the very same file again. */
export interface Signed {
  header: string
  ending: Ending
}

export interface Reading {
  faults: Fault[]
  /** Why it is not the file that the tablet signed. With none, any faults were in the tablet's own journal. */
  problem: Phrase | null
  /** Set if there is no problem. */
  signed?: Signed
}

/** Checks a backup from end to end, and hands its rows to `take` as it goes. */
export async function readBackup(
  { source, header }: BackupFile,
  job: Job,
  take: (rows: RawEntry[]) => unknown,
): Promise<Reading> {
  const chain = new Chain(header.first, header.previous)
  const digest = sha256.create()
  let ending: (Ending & { line: number }) | null = null
  // A line that is no entry is judged by what follows it. If nothing does, the file was cut there.
  let broken: Line | null = null
  let unfinished: number | null = null
  let misencoded: number | null = null
  let firstLine = ''
  let [count, lastLine, unreadable] = [0, 0, 0]

  for await (const lines of linesOf(source, job)) {
    const rows: RawEntry[] = []
    const signed: string[] = []
    for (const line of lines) {
      if (ending) return { faults: chain.faults, problem: phrase('backup.afterEnd', { line: line.number }) }
      if (++count > BACKUP_LIMITS.entries + 2)
        throw new Refused(phrase('file.tooMany', { name: source.name, limit: BACKUP_LIMITS.entries }))
      lastLine = line.number
      if (count === 1) {
        signed.push((firstLine = JSON.stringify(jsonIn(line.text))))
        continue
      }
      // The first half of a wrapped line may end in a brace, and so pass for an entry that was changed.
      if (unfinished !== null && !/^\{\s*"(number|sha256)"/.test(line.text))
        return {
          faults: chain.faults.filter(({ line }) => line < (unfinished ?? 0)),
          problem: phrase('backup.wrapped', { line: unfinished }),
        }
      if (broken) chain.add(null, broken.number)
      if (broken && ++unreadable > MOST_UNREADABLE_LINES)
        return { faults: chain.faults, problem: phrase('backup.givenUp', { line: line.number }) }
      const row = readEntryLine(line.text)
      const end = row ? null : readEnding(line.text)
      broken = row || end ? null : line
      unfinished = broken?.text.startsWith('{"number":') ? line.number : null
      if (end) {
        ending = { ...end, line: line.number }
        chain.endsAt(header.last, header.hash, line.number)
      } else if (row) {
        const intact = chain.add(row, line.number)
        if (!intact && line.text.includes('\uFFFD')) misencoded ??= line.number
        if (!intact && jsonIn(line.text) === undefined) unfinished = line.number
        signed.push(intact && isCompact(line.text) ? line.text : entryLine(row, intact))
        rows.push({ ...row, intact })
      } else signed.push(line.text)
    }
    for (const text of signed) digest.update(passingBytesOf(text)).update(LINE_FEED)
    await take(rows)
  }

  if (!ending) {
    // A cut that falls just after a closing brace leaves a last line that looks like a changed entry.
    const faults = chain.faults.filter(({ line }) => line < lastLine)
    const entry = Math.min(chain.reached - (chain.faults.length - faults.length), header.last)
    const problem = phrase(entry < header.last ? 'backup.cutShort' : 'backup.noSignature', {
      line: lastLine,
      entry,
      last: header.last,
    })
    return { faults, problem }
  }
  const { line: endLine, ...end } = ending
  if (endsTruly(end, bytesToHex(digest.digest()), header.key))
    return { faults: chain.faults, problem: null, signed: { header: firstLine, ending: end } }
  return {
    faults: chain.faults,
    problem:
      misencoded === null
        ? phrase('backup.badSignature', { line: endLine })
        : phrase('backup.misencoded', { line: misencoded }),
  }
}
