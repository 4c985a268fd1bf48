// What an address names within its station. Another station's is not found.
import type { FastifyRequest } from 'fastify'
import type { Branch, Store, Tablet } from '../../store/tables'
import { findTablet } from '../../tablets/enrol'
import { read, text } from '../input'
import { notFound } from '../problem'
import { stationOf } from '../visit'

export function branchOf(request: FastifyRequest): Branch {
  const named = read({ branch: text(200) }, request.params).branch
  const branch = stationOf(request).branches.find(({ id }) => id === named)
  if (!branch) throw notFound()
  return branch
}

export async function tabletOf(store: Store, request: FastifyRequest): Promise<Tablet> {
  const tablet = await findTablet(store, read({ key: text(64) }, request.params).key)
  if (tablet?.station !== stationOf(request).station.code) throw notFound()
  return tablet
}
