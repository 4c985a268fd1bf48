import type { Instant } from '../../../station/time'
import type { Account, Store } from '../../store/tables'
import { byCode } from '../stations/finding'
import { standingsOf } from '../stations/standing'

/** A station whose diary the server has read, in whole or in part. */
export interface Readable {
  code: string
  name: string
  branch: string
  /** Nothing later is known. */
  asAt: Instant
}

/** `unread` are those of the account's stations of which no line can be given. */
export async function readableBy(
  store: Store,
  account: Account,
  code?: string,
): Promise<{ stations: Readable[]; unread: number }> {
  const all = await standingsOf(store, account, code)
  const stations = all
    .flatMap(({ code, name, branch, asAt }) =>
      branch === null || asAt === null ? [] : { code, name, branch, asAt },
    )
    .sort(byCode)
  return { stations, unread: all.length - stations.length }
}
