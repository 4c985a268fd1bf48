// Which of the files given make up the latest books.
import { phrase, type Phrase } from '../../messages/phrase'
import { BACKUP_LIMITS, isFull, readEnding, type Header } from './backup'
import type { Source } from './chunks'
import type { Job } from './job'
import { linesOf } from './lines'
import { openBackup, type BackupFile } from './read'
import { Refused } from './refused'

/** One file, or the parts that were made together. */
interface Backup {
  files: [BackupFile, ...BackupFile[]]
  /** The entries that it holds when it is whole. */
  first: number
  last: number
  /** The numbers of the parts that were not given. */
  missing: number[]
}

const makingOf = ({ key, madeAt, part }: Header): string => [key, madeAt, part?.of, part?.last].join()

function backupFrom(given: BackupFile, siblings: BackupFile[]): Backup {
  const { part, first, last } = given.header
  // The division's server gives a tablet's last part back behind a file of its own, which holds all the rest.
  const followsServer = siblings.some(({ header }) => header.byDivision && header.last === first - 1)
  if (!part || (followsServer && last === part.last)) return { files: [given], first, last, missing: [] }

  const making = makingOf(given.header)
  const ofMaking = siblings.filter(({ header }) => makingOf(header) === making)
  const parts: (BackupFile | undefined)[] = []
  for (let number = 1; number <= part.of; number++) {
    const before = parts.at(-1)?.header
    const fits = ({ header }: BackupFile): boolean =>
      header.part?.number === number &&
      (!before || header.first === before.last + 1) &&
      (number < part.of || header.last === part.last)
    parts.push(ofMaking.find(fits))
  }
  const [start = given, ...rest] = parts.filter((file) => file !== undefined)
  return {
    files: [start, ...rest],
    first: parts[0]?.header.first ?? 1,
    last: part.last,
    missing: parts.flatMap((file, index) => (file ? [] : index + 1)),
  }
}

/** The latest first. Of those that end together, a whole one comes first, and then a full one. */
function backupsAmong(files: BackupFile[]): Backup[] {
  const makings = new Map(
    files.toReversed().map((file) => [file.header.part ? makingOf(file.header) : file, file]),
  )
  return [...makings.values()]
    .reverse()
    .map((file) => backupFrom(file, files))
    .sort(
      (one, other) =>
        other.last - one.last ||
        one.missing.length - other.missing.length ||
        Number(isFull(other)) - Number(isFull(one)),
    )
}

const needsFull = ({ source, header }: BackupFile): Refused =>
  new Refused(
    phrase('file.needsFull', { name: source.name, first: header.first, full: header.follows ?? '' }),
  )

const needsParts = ({ files: [{ source, header }], missing }: Backup): Refused =>
  new Refused(
    phrase('file.needsParts', { name: source.name, of: header.part?.of ?? 1, missing: missing.join(', ') }),
  )

/** Whether another file would mend this. */
export const wantsMoreFiles = (error: unknown): boolean =>
  error instanceof Refused && ['file.needsFull', 'file.needsParts'].includes(error.reason.key)

/** A file that is given again takes the place of its namesake. */
export const withAdded = <Named extends Source>(kept: Named[], added: Named[]): Named[] => [
  ...kept.filter(({ name }) => !added.some((file) => file.name === name)),
  ...added,
]

/** Books can be written only from a journal's first entry. */
export function requireFull([first]: BackupFile[]): void {
  if (first && !isFull(first.header)) throw needsFull(first)
}

function latestAmong(files: BackupFile[]): BackupFile[] | Refused {
  const backups = backupsAmong(files)
  const [latest] = backups
  if (!latest) return []
  const [{ header, source }] = latest.files
  const stranger = files.find(
    (file) => file.header.practice !== header.practice || file.header.code !== header.code,
  )
  if (stranger)
    return new Refused(phrase('file.otherJournal', { name: stranger.source.name, other: source.name }))
  if (latest.missing.length > 0) return needsParts(latest)

  const fulls = isFull(latest) ? [] : backups.filter(isFull)
  const reaching = fulls.filter(({ last }) => last + 1 >= latest.first)
  const full = reaching.find(({ missing }) => missing.length === 0)
  if (!full && fulls.length > 0) return reaching[0] ? needsParts(reaching[0]) : needsFull(latest.files[0])
  const chosen = [...(full?.files ?? []), ...latest.files]
  const covers = files.filter((file) => !chosen.includes(file))
  return chosen.map((file) => (file === chosen.at(-1) ? { ...file, covers } : file))
}

function insist(chosen: BackupFile[] | Refused): BackupFile[] {
  if (chosen instanceof Refused) throw chosen
  return chosen
}

/** One at a time, so that a whole folder is never in memory. */
async function openEach(sources: Source[], job: Job): Promise<Map<Source, BackupFile | Refused>> {
  if (sources.length > BACKUP_LIMITS.files)
    throw new Refused(phrase('file.tooManyFiles', { limit: BACKUP_LIMITS.files }))
  const opened = new Map<Source, BackupFile | Refused>()
  for (const source of sources) opened.set(source, await openBackup(source, job).catch(asRefusal))
  return opened
}

function asRefusal(error: unknown): Refused {
  if (error instanceof Refused) return error
  throw error
}

/** In order: the latest full backup, and the latest handover backup if that goes further. */
export async function chooseFiles(sources: Source[], job: Job = {}): Promise<BackupFile[]> {
  const files = [...(await openEach(sources, job)).values()].map((file) => {
    if (file instanceof Refused) throw file
    return file
  })
  return insist(latestAmong(files))
}

/** What an interrupted write can leave. */
const LEFT_BY_A_KILL = ['file.empty', 'file.brokenHeader', 'file.notBackup', 'file.badGzip']
const LONGEST_ENDING = 400

async function isCut({ source }: BackupFile, job: Job): Promise<boolean> {
  try {
    for await (const lines of linesOf(source, { signal: job.signal }))
      if (lines.some(({ text }) => text.length < LONGEST_ENDING && readEnding(text))) return false
    return true
  } catch (error) {
    return ['file.badGzip', 'file.longLine'].includes(asRefusal(error).reason.key)
  }
}

export interface Sifted {
  files: BackupFile[]
  /** What was passed over, and what may be lost by that. */
  leftOut: Phrase[]
}

/** As `chooseFiles`, but it passes over a file that is cut short or is no backup, if the rest can be restored without it. */
export async function siftFiles(sources: Source[], job: Job = {}): Promise<Sifted> {
  let usable: BackupFile[] = []
  const unopened: Refused[] = []
  for (const file of (await openEach(sources, job)).values())
    if (!(file instanceof Refused)) usable.push(file)
    else if (LEFT_BY_A_KILL.includes(file.reason.key)) unopened.push(file)
    else throw file
  if (usable.length === 0 && unopened[0]) throw unopened[0]

  const cut: BackupFile[] = []
  const looked = new Set<Source>()
  for (;;) {
    const files = insist(latestAmong(usable))
    const next = files.findLast(({ source }) => !looked.has(source))
    if (!next) {
      const reached = files.at(-1)?.header.last ?? 0
      const leftOut = cut.map(({ source: { name }, header: { last } }) =>
        phrase(last > reached ? 'file.leftOut.later' : 'file.leftOut', { name, last, reached }),
      )
      return {
        files,
        leftOut: [...leftOut, ...unopened.map(({ reason }) => phrase('file.leftOut.because', { reason }))],
      }
    }
    looked.add(next.source)
    const rest = usable.filter(({ source }) => source !== next.source)
    const without = latestAmong(rest)
    const canSpare = !(without instanceof Refused) && without[0] && isFull(without[0].header)
    if (canSpare && (await isCut(next, job))) {
      cut.push(next)
      usable = rest
    }
  }
}
