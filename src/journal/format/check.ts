import { longFingerprintOf } from '../../exchange/keys'
import { damageText } from '../../kernel/books/words'
import { FIRST_SERIES } from '../../kernel/position'
import { phrase, type Phrase } from '../../messages/phrase'
import type { Staff } from '../../station/setup'
import { dateAndTimeOf } from '../../station/time'
import { isFull, readEntryLine, type Header } from './backup'
import { chooseFiles } from './choose'
import type { Source } from './chunks'
import { entryIn, sealOf } from './entry'
import { stageOf, type Job } from './job'
import { linesOf } from './lines'
import { readBackup, type BackupFile } from './read'
import { Refused } from './refused'
import type { RawEntry } from './row'
import type { SignedFile, Verdict } from './verdict'

/** What a restore has to ask about, gathered without replaying the journal. */
interface JournalSummary {
  staff: Staff[]
  series: string
  key: string | null
  /** The entries that record a key. */
  keyEntries: number[]
  isDevice: boolean
  /** The tablet was retired, so nothing can have been entered after this backup. */
  final: boolean
}

export interface Checked {
  files: BackupFile[]
  verdict: Verdict
  summary: JournalSummary
}

const SUMMARISED_FACTS =
  /"type":"(stationOpened|setupChanged|keyRecorded|journalRestored|tabletRetired|deviceOpened)"/

function addToSummary(summary: JournalSummary, notes: Phrase[], row: RawEntry, fromTheStart: boolean): void {
  const fact = SUMMARISED_FACTS.test(row.text) && entryIn(row)?.fact
  if (!fact) return
  if (fact.type === 'deviceOpened') summary.isDevice = true
  if (fact.type === 'stationOpened' || fact.type === 'setupChanged') summary.staff = fact.setup.staff
  summary.final = fact.type === 'tabletRetired'
  if ('series' in fact) summary.series = fact.series
  if (!('key' in fact) || !fact.key) return
  const entry = row.number
  if (fact.type === 'journalRestored') notes.push(phrase('backup.keyChanged.restore', { entry }))
  else if (summary.key === null ? !fromTheStart : summary.key !== fact.key)
    notes.push(phrase('backup.keyChanged', { entry }))
  summary.key = fact.key
  summary.keyEntries.push(entry)
}

/** Whoever edited an entry could as well have edited the record of the key, or added a change of key after it. */
function isKeyInDoubt({ key, keyEntries }: JournalSummary, header: Header, damaged: number[]): boolean {
  const last = keyEntries.at(-1) ?? 0
  return damaged.some(
    (entry) => key !== header.key || entry === last || (keyEntries.length > 1 && entry < last),
  )
}

const sizeOf = (files: BackupFile[]): number => files.reduce((sum, { source }) => sum + source.size, 0)

const allOf = (files: BackupFile[]): BackupFile[] => [...files, ...(files.at(-1)?.covers ?? [])]

/** Checks files that follow one another, and hands each row to `take` once. */
export async function checkBackups(
  files: BackupFile[],
  job: Job = {},
  take: (rows: RawEntry[]) => unknown = () => undefined,
  all: BackupFile[] = allOf(files),
): Promise<Checked> {
  const [earliest, latest] = [files[0], files.at(-1)]
  if (!earliest || !latest) throw new Refused(phrase('file.none'))
  const summary: JournalSummary = {
    staff: [],
    series: FIRST_SERIES,
    key: null,
    keyEntries: [],
    isDevice: false,
    final: false,
  }
  const [findings, notes]: [Phrase[], Phrase[]] = [[], []]
  const bytes = sizeOf(files)
  const signers: SignedFile[] = []
  const damaged: number[] = []
  let [authentic, lost] = [true, false]
  const ends = new Set(all.map(({ header }) => header.last))

  for (const [place, file] of files.entries()) {
    const { source, header } = file
    const before = files.slice(0, place)
    const covered = Math.max(0, ...before.map(({ header }) => header.last))
    const start = sizeOf(before) / bytes
    const continues = new Set<number>()
    /** Another file that ends at this entry must end at this hash, or the two have parted. */
    const meets = ({ number, hash }: Pick<RawEntry, 'number' | 'hash'>): void => {
      if (!ends.has(number)) return
      for (const [index, end] of all.entries()) {
        if (end === file || end.header.last !== number) continue
        if (end.header.hash !== hash)
          throw new Refused(phrase('file.otherJournal', { name: source.name, other: end.source.name }))
        continues.add(index)
      }
    }
    meets({ number: header.first - 1, hash: header.previous })
    const { faults, problem } = await readBackup(
      file,
      stageOf(job, start, start + source.size / bytes),
      (rows) => {
        rows.forEach(meets)
        const fresh = rows.filter(({ number }) => number > covered)
        for (const row of fresh) addToSummary(summary, notes, row, isFull(earliest.header))
        lost ||= rows.some(({ text }) => !text.startsWith('{"format":') || !text.endsWith('}}'))
        return take(fresh)
      },
    )

    signers.push({
      name: source.name,
      key: header.key,
      signed: !problem,
      unbroken: !problem && faults.length === 0,
      continues: [...continues],
    })
    damaged.push(...faults.map(({ entry }) => entry))
    if (header.byDivision)
      notes.push(phrase('backup.byDivision', { name: source.name, key: longFingerprintOf(header.key) }))
    if (header.goesOn && !header.part) notes.push(phrase('backup.goesOn', { last: header.last }))
    const isOtherKey =
      !header.byDivision && !header.goesOn && summary.key !== null && summary.key !== header.key
    const forged = isOtherKey && phrase('backup.otherKey')
    const doubt = problem ?? forged
    // An entry that is gone, and not merely edited, may have recorded a new key. Only the key itself can then say.
    lost ||= faults.some(({ kind }) => kind === 'removed')
    authentic &&= !problem && (!forged || lost)
    const found = [
      ...faults.map((fault) => phrase('backup.atLine', { what: damageText(fault), line: fault.line })),
      ...(doubt ? [doubt] : faults.length > 0 ? [phrase('backup.damagedBefore')] : []),
    ]
    findings.push(
      ...found.map((what) =>
        files.length > 1 ? phrase('backup.inFile', { name: source.name, what }) : what,
      ),
    )
  }

  const { header } = latest
  const { first, follows } = earliest.header
  if (follows !== null) notes.push(phrase('backup.partOnly', { full: follows }))
  else if (summary.key === null && findings.length === 0) notes.push(phrase('backup.keyUnrecorded'))
  const names = files.map(({ source }) => source.name)
  const keyInDoubt = isKeyInDoubt(summary, header, damaged)
  return {
    files,
    summary,
    verdict: { header, first, files: names, authentic, keyInDoubt, signers, findings, notes },
  }
}

/** Checks every file given, even one that a later one makes needless. */
export async function verifyFiles(
  sources: Source[],
  job: Job = {},
  take?: (rows: RawEntry[]) => unknown,
): Promise<Verdict> {
  const files = await chooseFiles(sources, job)
  const { verdict } = await checkBackups(files, job, take)
  for (const file of files.at(-1)?.covers ?? []) {
    const { findings, signers } = (await checkBackups([file], job, undefined, allOf(files))).verdict
    const { name } = file.source
    verdict.findings.push(...findings.map((what) => phrase('backup.inFile', { name, what })))
    verdict.signers.push(...signers)
    if (file.header.key !== verdict.header.key)
      verdict.notes.push(phrase('backup.keyOfFile', { name, key: longFingerprintOf(file.header.key) }))
  }
  return verdict
}

/** What a backup is, in the same words on the screen and from the command. */
export function particularsOf({ header, first }: Verdict): Phrase[] {
  const { station, code, practice, madeAt, last, key } = header
  return [
    phrase(practice ? 'backup.of.practice' : 'backup.of', { station, code, time: dateAndTimeOf(madeAt) }),
    phrase(first > last ? 'backup.holdsNone' : 'backup.holds', { first, last, seal: sealOf(header) }),
    phrase('backup.key', { key: longFingerprintOf(key) }),
  ]
}

/** Reads files again, for a seal that was typed after they were checked. */
export async function findSealIn(
  files: BackupFile[],
  digits: string,
  job: Job = {},
): Promise<RawEntry | undefined> {
  for (const { source } of files)
    for await (const lines of linesOf(source, job))
      for (const { text } of lines) {
        const row = text.includes(digits) ? readEntryLine(text) : null
        if (row?.hash.startsWith(digits)) return row
      }
  return undefined
}
