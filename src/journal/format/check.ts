import { longFingerprintOf } from '../../exchange/keys'
import { damageText } from '../../kernel/books/words'
import { FIRST_SERIES } from '../../kernel/position'
import { phrase, type Phrase } from '../../messages/phrase'
import type { Staff } from '../../station/setup'
import { dateAndTimeOf } from '../../station/time'
import { BACKUP_LIMITS, isFull, readEntryLine, type Header } from './backup'
import { entryIn, sealOf } from './entry'
import { stageOf, type Job } from './job'
import { linesOf, type Source } from './lines'
import { openBackup, readBackup, type BackupFile } from './read'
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

/** The latest full backup, and the latest handover backup if that goes further. */
export async function chooseFiles(sources: Source[], job: Job = {}): Promise<BackupFile[]> {
  if (sources.length > BACKUP_LIMITS.files)
    throw new Refused(phrase('file.tooManyFiles', { limit: BACKUP_LIMITS.files }))
  const files = (await Promise.all(sources.map((source) => openBackup(source, job)))).sort(
    (one, other) => other.header.last - one.header.last,
  )
  const [latest] = files
  if (!latest) return []
  const stranger = files.find(
    ({ header }) => header.practice !== latest.header.practice || header.code !== latest.header.code,
  )
  if (stranger)
    throw new Refused(phrase('file.otherJournal', { name: stranger.source.name, other: latest.source.name }))
  const full = files.find(({ header }) => isFull(header))
  if (full && latest.header.first > full.header.last + 1) throw needsFull(latest)
  const last = full?.header.last === latest.header.last ? full : latest
  const covering = { ...last, covers: files.filter((file) => file !== full && file !== last) }
  return full && full !== last ? [full, covering] : [covering]
}

const needsFull = ({ source, header }: BackupFile): Refused =>
  new Refused(
    phrase('file.needsFull', { name: source.name, first: header.first, full: header.follows ?? '' }),
  )

/** Books can be written only from a journal's first entry. */
export function requireFull([first]: BackupFile[]): void {
  if (first && !isFull(first.header)) throw needsFull(first)
}

/** Whoever edited an entry could as well have edited the record of the key, or added a change of key after it. */
function isKeyInDoubt({ key, keyEntries }: JournalSummary, header: Header, damaged: number[]): boolean {
  const last = keyEntries.at(-1) ?? 0
  return damaged.some(
    (entry) => key !== header.key || entry === last || (keyEntries.length > 1 && entry < last),
  )
}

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
  const bytes = files.reduce((sum, { source }) => sum + source.size, 0)
  const signers: SignedFile[] = []
  const damaged: number[] = []
  let [authentic, lost] = [true, false]

  for (const file of files) {
    const { source, header } = file
    const before = file === earliest ? null : earliest
    const covered = before?.header.last ?? 0
    const start = (before?.source.size ?? 0) / bytes
    const continues = new Set<number>()
    /** Another file that ends at this entry must end at this hash, or the two have parted. */
    const meets = ({ number, hash }: Pick<RawEntry, 'number' | 'hash'>): void => {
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
    if (header.goesOn) notes.push(phrase('backup.goesOn', { last: header.last }))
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
