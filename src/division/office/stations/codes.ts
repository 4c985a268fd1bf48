// A station's one-time code is worked out from the sign-in that makes it, and from the code that it replaces. So a form
// sent twice makes one code, and an old form can neither void a newer code nor bring a spent one back.
import type { FastifyRequest } from 'fastify'
import type { Purpose } from '../../../exchange/division'
import type { Instant } from '../../../station/time'
import { digestOf } from '../../signatures'
import type { Store, Tables } from '../../store/tables'
import { codeFrom } from '../../tablets/codes'
import { derived, stationOf } from '../visit'

export type CodeRow = Tables['codes']

export const latestCode = (store: Store, station: string): Promise<CodeRow | undefined> =>
  store.selectFrom('codes').selectAll().where('station', '=', station).executeTakeFirst()

export const isLive = ({ usedBy, expiresAt }: CodeRow, now: Instant): boolean =>
  usedBy === null && expiresAt >= now

/** Names a code in a form or an address, and tells nothing of it. */
export const markOf = (row: CodeRow | undefined): string => (row ? digestOf(row.digest).slice(0, 10) : 'none')

export const codeAfter = (request: FastifyRequest, after: string, purpose: Purpose): string =>
  codeFrom(derived(request, 'code', stationOf(request).station.code, purpose, after))
