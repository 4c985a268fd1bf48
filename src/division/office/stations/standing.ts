// How each station stood when it was last heard. One query, which reads no journal, so years of history cost nothing.
import type { Instant } from '../../../station/time'
import type { Account, Store } from '../../store/tables'
import { glanceSchema, type Glance } from '../../views/glance'
import { stationsOf } from '../accounts/charges'

export interface Standing {
  code: string
  name: string
  branch: string | null
  heardAt: Instant | null
  /** Entries that the tablet had yet to send. */
  waiting: number
  /** Entries that the server holds, and how many of them the glance sums up. */
  held: number
  read: number
  stuckAt: number | null
  twoTablets: boolean
  glance: Glance | null
  /** Whether the glance is of all that the tablet had when it was last heard. */
  isWhole: boolean
  /** The time at which overdue pilots and free time are judged. Never the present. */
  asAt: Instant | null
  irregular: number
  /** Irregularities that this account has not marked as seen, and the last entry that it has. */
  unseen: number
  seenUpTo: number
}

export async function standingsOf(store: Store, account: Account, code?: string): Promise<Standing[]> {
  const own = stationsOf(store, account)
  const rows = await (code === undefined ? own : own.where('code', '=', code))
    .leftJoin('branches', 'branches.id', 'stations.branch')
    // A view or a mark of another branch says nothing of this one.
    .leftJoin('views', (join) =>
      join.onRef('views.station', '=', 'stations.code').onRef('views.branch', '=', 'stations.branch'),
    )
    .leftJoin('seen', (join) =>
      join
        .on('seen.account', '=', account.id)
        .onRef('seen.station', '=', 'stations.code')
        .onRef('seen.branch', '=', 'stations.branch'),
    )
    .select(['code', 'name', 'stations.branch', 'heardAt', 'waiting', 'branches.last'])
    .select(['views.entries', 'stuckAt', 'views.irregular', 'glance'])
    .select(['seen.irregular as seen', 'seen.entries as seenUpTo'])
    .select((row) =>
      row
        .exists(
          row
            .selectFrom('branches as other')
            .select('other.id')
            .whereRef('other.station', '=', 'stations.code')
            .where('other.settled', '=', 0),
        )
        .as('twoTablets'),
    )
    .execute()

  return rows.map((row) => {
    const { code, name, branch, heardAt, waiting, stuckAt } = row
    const [held, read, irregular] = [row.last ?? 0, row.entries ?? 0, row.irregular ?? 0]
    const glance = (read > 0 && glanceSchema.safeParse(JSON.parse(row.glance ?? 'null')).data) || null
    const isWhole = heardAt !== null && waiting === 0 && read >= held
    return {
      ...{ code, name, branch, heardAt, waiting, held, read, stuckAt, glance, isWhole, irregular },
      twoTablets: Boolean(row.twoTablets),
      asAt: glance && (isWhole ? heardAt : glance.at),
      unseen: Math.max(0, irregular - (row.seen ?? 0)),
      seenUpTo: row.seenUpTo ?? 0,
    }
  })
}
