// A history's backup files, for a download and for the tablet's app to read.
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { audit } from '../../audit'
import { filesOf, type Exported } from '../../journals/export'
import { sendFile } from '../../send-file'
import { count, read } from '../input'
import type { Office } from '../office'
import { notFound } from '../problem'
import { accountOf, stationOf } from '../visit'
import { branchOf } from './named'

const ROUTE = '/stations/:code/branches/:branch/files'
/** A HEAD would be recorded as an export. */
const DATA = { config: { access: 'signedIn', isData: true }, exposeHeadRoute: false } as const

export function fileRoutes(app: FastifyInstance, office: Office): void {
  const filesFor = (request: FastifyRequest): Exported[] =>
    filesOf(office, stationOf(request).branches, branchOf(request))

  app.get(ROUTE, DATA, (request) => ({ files: filesFor(request).map(({ name }) => name) }))

  app.get(`${ROUTE}/:index`, DATA, async (request, reply) => {
    const file = filesFor(request)[read({ index: count }, request.params).index]
    if (!file) throw notFound()
    const { id, station } = branchOf(request)
    const detail = `The journal, ${id}: ${file.name}`
    await audit(office.store, {
      at: office.now(),
      who: accountOf(request).name,
      did: 'exported',
      station,
      detail,
    })
    return sendFile(reply, file)
  })
}
