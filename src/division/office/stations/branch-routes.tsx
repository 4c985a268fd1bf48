import type { FastifyInstance } from 'fastify'
import { chooseBranch } from '../../journals/stations'
import { findTablet } from '../../tablets/enrol'
import { ADMINISTRATOR } from '../gate'
import type { Office } from '../office'
import { Form, Submit } from '../page/forms'
import { show } from '../page/show'
import { stationText } from '../page/words'
import { atBranch, atStationPage } from '../paths'
import { accountOf, stationOf } from '../visit'
import { BranchFacts } from './Histories'
import { branchOf } from './named'

const ROUTE = '/stations/:code/branches/:branch/choose'

export function branchRoutes(app: FastifyInstance, office: Office): void {
  app.get(ROUTE, ADMINISTRATOR, async (request, reply) => {
    const [branch, held] = [branchOf(request), stationOf(request)]
    const { id, station, keeper } = branch
    const isRevoked = Boolean((await findTablet(office.store, keeper))?.revokedAt)
    return show(
      reply,
      `Choose ${id} for ${stationText(held.station)}?`,
      <Form action={atBranch(station, id, '/choose')} className="card stack small">
        <BranchFacts branch={branch} held={held} now={office.now()} />
        {isRevoked && (
          <p className="problem">Its tablet is revoked, and needs a new code before it can send more.</p>
        )}
        <p>
          This history will count as the station’s, in these pages and for a restore. The others stay
          readable, and nothing is merged or deleted. You can choose again.
        </p>
        <p>Tell the station to stop using any other tablet. If one goes on, you are asked again.</p>
        <Submit back={atStationPage(station)}>Choose this history</Submit>
      </Form>,
    )
  })

  app.post(ROUTE, ADMINISTRATOR, async (request, reply) => {
    const { id, station } = branchOf(request)
    await chooseBranch(office, station, id, accountOf(request).name)
    return reply.redirect(atStationPage(station, '', { done: 'chosen' }), 303)
  })
}
