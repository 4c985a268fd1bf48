import { Dexie, type Table } from 'dexie'
import type { PositionFormat } from '../../kernel/position-format'

// Dexie turns this on by itself on localhost, where a station may well run. It slows every transaction.
Dexie.debug = false

/** Which books these are. A device is an in-charge's, at a siding. An inspection is a backup opened to be read. */
export const STATION_KINDS = ['real', 'practice', 'device', 'practice-device', 'inspection'] as const
export type StationKind = (typeof STATION_KINDS)[number]

export const isPractice = (kind: StationKind): kind is 'practice' | 'practice-device' =>
  kind.startsWith('practice')

export const BOOKS_OF_LINES = ['marks', 'ledger', 'diary'] as const
/** The tables that are written from the journal. Each row's key starts with its entry's number. */
export const BOOKS: readonly Book[] = [...BOOKS_OF_LINES, 'checkpoints']
export type Book = (typeof BOOKS_OF_LINES)[number] | 'checkpoints'

const SCHEMA_VERSION = 4

/** Rows are `unknown` so that nothing read from storage can be used before zod has checked it. */
export class Database extends Dexie {
  declare entries: Table<unknown, number>
  declare position: Table<unknown, string>
  declare marks: Table<unknown>
  declare ledger: Table<unknown>
  declare diary: Table<unknown, number>
  declare pins: Table<unknown, string>
  declare keys: Table<unknown, string>
  declare checkpoints: Table<unknown, number>
  declare backups: Table<unknown, string>

  constructor(
    name: string,
    readonly format: PositionFormat,
  ) {
    super(name, {
      // Chrome otherwise reports a commit before it is on disk.
      chromeTransactionDurability: 'strict',
      // Dexie's cache copies every row written, and each screen reads only a few.
      cache: 'disabled',
    })
    // Earlier versions only lacked some tables and indexes, which Dexie adds by itself.
    this.version(SCHEMA_VERSION).stores({
      entries: 'number, commandId, hash',
      position: 'id, stamp',
      marks: '[entry+index], page',
      ledger: '[entry+kind], day',
      diary: 'entry, day, about, recordedAt, *terms',
      pins: 'staffId',
      keys: 'id',
      checkpoints: 'entry',
      backups: 'id',
    })
  }

  /** Whether a later version has changed the tables. Dexie keeps its version times ten. */
  get isNewer(): boolean {
    return Math.floor(this.backendDB().version / 10) > SCHEMA_VERSION
  }

  /** For a connection that the browser has dropped, as iOS does in the background. */
  async reconnect(): Promise<void> {
    this.close({ disableAutoOpen: false })
    await this.open()
  }

  /** Reconnects if the connection no longer answers. If that fails too, the next use says why. */
  async revive(): Promise<void> {
    await this.keys
      .count()
      .catch(() => this.reconnect())
      .catch(() => undefined)
  }
}

export const DATABASE_NAMES: Record<StationKind, string> = {
  real: 'station-desk',
  practice: 'station-desk-practice',
  device: 'station-desk-device',
  'practice-device': 'station-desk-practice-device',
  inspection: 'station-desk-inspection',
}

/** Real books cannot be deleted. */
export function deleteBooks(kind: 'practice' | 'practice-device' | 'inspection'): Promise<void> {
  return Dexie.delete(DATABASE_NAMES[kind])
}
