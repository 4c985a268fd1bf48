import * as z from 'zod/mini'
import { damageText } from '../../books/custody'
import { longFingerprintOf } from '../../exchange/keys'
import { phrase, phraseSchema, type Phrase } from '../../messages/phrase'
import { FIRST_SERIES } from '../../protocols/papers/serials'
import type { Staff } from '../../station/setup'
import { dateAndTimeOf } from '../../station/time'
import { entryIn, sealOf } from '../entry'
import { stageOf, type Job } from '../job'
import { Refused } from '../refused'
import type { RawEntry } from '../row'
import { BACKUP_LIMITS, headerSchema, isFull } from './format'
import type { Source } from './lines'
import { openBackup, readBackup, type BackupFile } from './read'

const verdict = z.object({
  /** Of the latest file. */
  header: headerSchema,
  first: z.int(),
  files: z.array(z.string()),
  /** Whether the files are as the tablet signed them. They may still be a true copy of a damaged journal. */
  authentic: z.boolean(),
  /** Why it is not whole, the first thing first. None means that it is. */
  findings: z.array(phraseSchema),
  /** Worth knowing, but no fault. */
  notes: z.array(phraseSchema),
})
export type Verdict = z.infer<typeof verdict>
export const verdictSchema: z.ZodMiniType<Verdict> = verdict

/** What a restore has to ask about, gathered without replaying the journal. */
export interface Outlook {
  staff: Staff[]
  series: string
  key: string | null
  isDevice: boolean
  /** The tablet was retired, so nothing can have been entered after this backup. */
  final: boolean
}

export interface Checked {
  files: BackupFile[]
  verdict: Verdict
  outlook: Outlook
}

const TELLING = /"type":"(stationOpened|setupChanged|keyRecorded|journalRestored|tabletRetired|deviceOpened)"/

function heed(outlook: Outlook, notes: Phrase[], row: RawEntry): void {
  const fact = TELLING.test(row.text) && entryIn(row)?.fact
  if (!fact) return
  if (fact.type === 'deviceOpened') outlook.isDevice = true
  if (fact.type === 'stationOpened' || fact.type === 'setupChanged') outlook.staff = fact.setup.staff
  outlook.final = fact.type === 'tabletRetired'
  if ('series' in fact) outlook.series = fact.series
  if (!('key' in fact) || !fact.key) return
  if (outlook.key !== null) notes.push(phrase('backup.keyChanged', { entry: row.number }))
  outlook.key = fact.key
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

/** Checks files that follow one another, and hands each row to `take` once. */
export async function checkBackups(
  files: BackupFile[],
  job: Job = {},
  take: (rows: RawEntry[]) => unknown = () => undefined,
): Promise<Checked> {
  const [earliest, latest] = [files[0], files.at(-1)]
  if (!earliest || !latest) throw new Refused(phrase('file.none'))
  const outlook: Outlook = { staff: [], series: FIRST_SERIES, key: null, isDevice: false, final: false }
  const [findings, notes]: [Phrase[], Phrase[]] = [[], []]
  const bytes = files.reduce((sum, { source }) => sum + source.size, 0)
  let [authentic, damaged] = [true, false]
  const ends = [...(latest.covers ?? []), ...files.slice(0, -1)]

  for (const file of files) {
    const { source, header } = file
    const before = file === earliest ? null : earliest
    const covered = before?.header.last ?? 0
    const start = (before?.source.size ?? 0) / bytes
    /** Another file that ends at this entry must end at this hash, or the two have parted. */
    const meets = ({ number, hash }: Pick<RawEntry, 'number' | 'hash'>): void => {
      const parted = ends.find(
        (end) => end !== file && end.header.last === number && end.header.hash !== hash,
      )
      if (parted)
        throw new Refused(phrase('file.otherJournal', { name: source.name, other: parted.source.name }))
    }
    meets({ number: header.first - 1, hash: header.previous })
    const { faults, problem } = await readBackup(
      file,
      stageOf(job, start, start + source.size / bytes),
      (rows) => {
        rows.forEach(meets)
        const fresh = rows.filter(({ number }) => number > covered)
        for (const row of fresh) heed(outlook, notes, row)
        return take(fresh)
      },
    )

    // Damage may have taken the entry that recorded the key.
    damaged ||= faults.length > 0
    const forged = !damaged && outlook.key !== null && outlook.key !== header.key && phrase('backup.otherKey')
    const doubt = problem ?? forged
    authentic &&= !doubt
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
  else if (outlook.key === null && findings.length === 0) notes.push(phrase('backup.keyUnrecorded'))
  const names = files.map(({ source }) => source.name)
  return { files, outlook, verdict: { header, first, files: names, authentic, findings, notes } }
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
    const { findings } = (await checkBackups([file], job)).verdict
    verdict.findings.push(
      ...findings.map((what) => phrase('backup.inFile', { name: file.source.name, what })),
    )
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
