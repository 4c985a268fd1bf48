// The server's tables, the same in SQLite and PostgreSQL. Times are milliseconds since 1970, and a yes or no is 1 or 0.
import type { Kysely } from 'kysely'
import type { Purpose } from '../../exchange/division'
import type { Day, Instant } from '../../station/time'

export interface StationRow {
  code: string
  name: string
  /** The history that counts as the station's. Null until an entry has come. */
  branch: string | null
  /** When its own tablet last spoke, or its last imported file was made. */
  heardAt: Instant | null
  /** How many more entries the tablet then had to send. */
  waiting: number
}

/** One history of a station. It has its parent's entries up to `shared`, and its own after that. */
export interface Branch {
  id: string
  station: string
  /** The hash of its first entry. */
  journal: string
  parent: string | null
  shared: number
  last: number
  hash: string
  /** The key of the one tablet that may add to it. */
  keeper: string
  /** The first and last lines of the tablet's own file that brought the latest entries. */
  signedHeader: string | null
  signedEnding: string | null
  /** 0 while the office has yet to choose between it and the station's. */
  settled: number
  grewAt: Instant
}

export interface Tablet {
  key: string
  station: string
  /** It has joined with books of its own, and has yet to add to the station's. */
  joining: number
  enrolledAt: Instant
  heardAt: Instant | null
  revokedAt: Instant | null
}

export type Role = 'administrator' | 'inspector'

export interface Account {
  id: string
  name: string
  /** The name as it is compared. */
  plain: string
  role: Role
  disabled: number
  /** Its hash, with the salt and the cost. Null until a link has been used to choose one. */
  password: string | null
  /** How many links have been made for it. */
  links: number
}

export type Deed =
  | 'code'
  | 'enrolled'
  | 'restored'
  | 'revoked'
  | 'chose'
  | 'imported'
  | 'exported'
  | 'added'
  | 'removed'
  | 'account'

export interface Tables {
  settings: { name: string; value: string }
  stations: StationRow
  branches: Branch
  /** The database itself refuses to change or delete a row of this table, or of `audit`. */
  entries: { branch: string; number: number; hash: string; text: string; receivedAt: Instant }
  audit: { id: string; at: Instant; who: string; did: Deed; station: string | null; detail: string }
  tablets: Tablet
  codes: {
    digest: string
    station: string
    purpose: Purpose
    madeBy: string
    expiresAt: Instant
    /** A tablet's key. */
    usedBy: string | null
  }
  attempts: { bucket: string; since: Instant; count: number }

  accounts: Account
  /** The stations given to an inspector. */
  charges: { account: string; station: string }
  /** One-time links to choose a password. One with no account makes the first. */
  links: { digest: string; account: string | null; expiresAt: Instant }
  signins: { digest: string; account: string; beganAt: Instant; usedAt: Instant }
  /** A station's view, as it stood when an account marked its irregularities as seen. */
  seen: { account: string; station: string; branch: string; entries: number; irregular: number }

  // The rest is worked out from each station's entries, and is written again when the code or the branch changes.
  views: {
    station: string
    branch: string
    version: string
    entries: number
    /** An entry that this version cannot read. */
    stuckAt: number | null
    irregular: number
    /** JSON, as are a checkpoint's position and a line's row. */
    glance: string
  }
  /** The last of a station's is its present position. */
  checkpoints: { station: string; entry: number; lasting: number; position: string }
  /** The diary, as corrected. A line that is `counted` bears on the month's figures. */
  lines: { station: string; entry: number; day: Day; counted: number; row: string }
  terms: { station: string; term: string; entry: number }
}

/** The database, or a transaction in it. */
export type Store = Kysely<Tables>
