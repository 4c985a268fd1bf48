import type { FastifyInstance } from 'fastify'
import { longFingerprintOf } from '../../../exchange/keys'
import { revoke } from '../../tablets/enrol'
import { ADMINISTRATOR } from '../gate'
import type { Office } from '../office'
import { Form, Submit } from '../page/forms'
import { show } from '../page/show'
import { stationText } from '../page/words'
import { atStationPage } from '../paths'
import { accountOf, stationOf } from '../visit'
import { tabletOf } from './named'
import { tabletText } from './Tablets'

const ROUTE = '/stations/:code/tablets/:key/revoke'

export function revokingRoutes(app: FastifyInstance, office: Office): void {
  app.get(ROUTE, ADMINISTRATOR, async (request, reply) => {
    const [tablet, held] = [await tabletOf(office.store, request), stationOf(request)]
    const { key, station } = tablet
    return show(
      reply,
      `Revoke a tablet of ${stationText(held.station)}?`,
      <Form action={atStationPage(station, `/tablets/${key}/revoke`)} className="card stack small">
        <p>
          <b className="key">{longFingerprintOf(key)}</b>
          <br />
          {tabletText(tablet, held)}.
        </p>
        <p>
          The server will take nothing more from it, not even entries that it has yet to send. What it has
          sent stays. The tablet itself goes on working, and can join again with a new code.
        </p>
        <Submit back={atStationPage(station)}>Revoke this tablet</Submit>
      </Form>,
    )
  })

  app.post(ROUTE, ADMINISTRATOR, async (request, reply) => {
    const { key, station } = await tabletOf(office.store, request)
    await revoke(office, station, key, accountOf(request).name)
    return reply.redirect(atStationPage(station, '', { done: 'revoked' }), 303)
  })
}
