// For a station with no network. Its files are read twice: nothing is stored until they are known to be whole, to be that
// station's, and to go on from what is held.
import { longFingerprintOf } from '../../exchange/keys'
import { isEarlyPart, type Header } from '../../journal/format/backup'
import { verifyFiles } from '../../journal/format/check'
import { chooseFiles } from '../../journal/format/choose'
import type { Source } from '../../journal/format/chunks'
import { readBackup, type BackupFile } from '../../journal/format/read'
import type { RawEntry } from '../../journal/format/row'
import { digitsOf } from '../../journal/format/seal'
import { inEnglish } from '../../messages/phrase'
import { audit, COMMAND_LINE } from '../audit'
import { Declined } from '../declined'
import type { Division } from '../division'
import type { Store } from '../store/tables'
import { enrol, findTablet } from '../tablets/enrol'
import { append, beginBranch, insistOnStation, vouchedBy } from './append'
import { History } from './history'
import {
  atStation,
  changeBranch,
  changeStation,
  findStation,
  plainName,
  stationCodeOf,
  type Held,
} from './stations'

export interface Imported {
  code: string
  name: string
  /** As the tablet shows it. */
  key: string
  /** Whether that key is new here, and so should be compared. */
  enrolled: boolean
  added: number
  last: number
}

const forkAt = (code: string, entry: number): Declined =>
  new Declined(
    'otherStation',
    `This is a fork: at entry ${entry} the files differ from the journal held for ${code}. Two tablets may have worked the station, or one was restored from an old backup.`,
  )

/** Those of these rows that are new. It refuses rows that differ from what is held. */
async function beyond(store: Store, held: Held | undefined, rows: RawEntry[]): Promise<RawEntry[]> {
  const [first] = rows
  if (!held?.chosen || !first) return rows
  const shared = await new History(store, held.branches, held.chosen).sharedWith(first.number - 1, rows)
  const fresh = rows.filter(({ number }) => number > shared)
  if (fresh.length > 0 && shared < held.chosen.last) throw forkAt(held.station.code, shared + 1)
  return fresh
}

async function insistItFollows(
  store: Store,
  code: string,
  held: Held | undefined,
  header: Header,
): Promise<void> {
  const [last, before] = [held?.chosen?.last ?? 0, header.first - 1]
  if (before > last)
    throw new Declined(
      'nothingHeld',
      `The files begin at entry ${header.first}, and ${last === 0 ? 'nothing is' : `entries up to ${last} are`} held for ${code}. Give the full backup too.`,
    )
  if (
    held?.chosen &&
    (await new History(store, held.branches, held.chosen).hashAt(before)) !== header.previous
  )
    throw forkAt(code, before)
}

/** Whether the files' key has to be enrolled. An earlier tablet's files pass only if they add nothing. */
async function isNewKey(
  store: Store,
  held: Held | undefined,
  { key, last }: Header,
  newKey: string | undefined,
): Promise<boolean> {
  if (!held) return true
  const { code } = held.station
  const tablets = await store.selectFrom('tablets').selectAll().where('station', '=', code).execute()
  const own = tablets.find((tablet) => tablet.key === key)
  const shown = longFingerprintOf(key)
  if (own && last <= (held.chosen?.last ?? 0)) return false
  if (own && own.revokedAt === null && (held.chosen?.keeper ?? key) === key) return false
  if (tablets.length === 0 || newKey === digitsOf(shown)) return true
  const keeper = longFingerprintOf(held.chosen?.keeper ?? tablets[0]?.key ?? '')
  const cause = own?.revokedAt ? 'which the office has revoked' : `and the key of ${code} is ${keeper}`
  throw new Declined(
    'notYours',
    `The files are signed with another key, ${shown}, ${cause}. If the station has a new tablet, read the key under More › Verify and give it with --key.`,
  )
}

/** In a transaction for each megabyte, so that a running server is not held up. If it is cut short, run it again. */
async function store(division: Division, code: string, file: BackupFile, keeper: string): Promise<void> {
  const at = division.now()
  const { signed, faults } = await readBackup(file, {}, (rows) =>
    atStation(division.store, code, async (transaction, held) => {
      const fresh = await beyond(transaction, held, rows)
      const [first] = fresh
      if (!first) return
      // A tablet may have sent entries since the first reading.
      if (held.chosen && !first.text.includes(`"previous":"${held.chosen.hash}"`))
        throw forkAt(code, first.number - 1)
      const branch = held.chosen ?? (await beginBranch(transaction, held, { first, keeper, at }))
      await append(transaction, branch, fresh, at, { keeper })
    }),
  )
  if (!signed || faults.length > 0)
    throw new Declined('damaged', `${file.source.name} changed while it was read.`)
  const { station, madeAt, first, last } = file.header
  await atStation(division.store, code, async (transaction, { chosen, station: { heardAt } }) => {
    if (chosen?.last !== last) return
    // An early part is no backup by itself, so the server could not give it back as one.
    if (first <= last && !isEarlyPart(file.header))
      await changeBranch(transaction, chosen.id, vouchedBy(signed))
    const heard = Math.max(heardAt ?? 0, Math.min(madeAt, at))
    await changeStation(transaction, code, { name: plainName(station), heardAt: heard, waiting: 0 })
  })
}

/** The files of one station. `newKey` is a new tablet's, as `readKey` gives it. */
export async function importFiles(division: Division, sources: Source[], newKey?: string): Promise<Imported> {
  const files = await chooseFiles(sources)
  const [earliest, latest] = [files[0]?.header, files.at(-1)?.header]
  if (!earliest || !latest) throw new Declined('malformed', 'Name the backup to import.')
  if (latest.byDivision)
    throw new Declined(
      'malformed',
      'A server made this file. Give the tablet’s own file that was exported with it too.',
    )
  // A station that has changed its code keeps the one under which it was enrolled.
  const code = (await findTablet(division.store, latest.key))?.station ?? stationCodeOf(latest.code)
  const held = await findStation(division.store, code)

  const differences: unknown[] = []
  const { findings } = await verifyFiles(sources, {}, async (rows) => {
    insistOnStation(latest, rows)
    if (differences.length === 0)
      await beyond(division.store, held, rows).catch((fork: unknown) => differences.push(fork))
  })
  if (findings.length > 0)
    throw new Declined('damaged', ['Not whole.', ...findings.map((one) => inEnglish(one))].join(' '))
  insistOnStation(latest, [])
  if (differences.length > 0) throw differences[0]
  await insistItFollows(division.store, code, held, earliest)
  const enrolled = await isNewKey(division.store, held, latest, newKey)

  const deed = { at: division.now(), who: COMMAND_LINE, station: code }
  if (enrolled)
    await atStation(division.store, code, async (transaction, { chosen }) => {
      await enrol(transaction, latest.key, { ...deed, did: 'enrolled' })
      if (chosen) await changeBranch(transaction, chosen.id, { keeper: latest.key })
    })
  const before = held?.chosen?.last ?? 0
  if (latest.last >= before) for (const file of files) await store(division, code, file, latest.key)
  const added = Math.max(latest.last - before, 0)
  if (added > 0)
    await audit(division.store, {
      ...deed,
      did: 'imported',
      detail: `Entries ${before + 1} to ${latest.last}`,
    })
  return {
    code,
    name: plainName(latest.station),
    key: longFingerprintOf(latest.key),
    enrolled,
    added,
    last: before + added,
  }
}
