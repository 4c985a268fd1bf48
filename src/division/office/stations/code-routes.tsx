import type { FastifyInstance } from 'fastify'
import { PURPOSES } from '../../../exchange/division'
import { digestOf } from '../../signatures'
import { makeCode } from '../../tablets/codes'
import { ADMINISTRATOR } from '../gate'
import { oneOf, read, text } from '../input'
import type { Office } from '../office'
import { Back } from '../page/parts'
import { show } from '../page/show'
import { atStationPage } from '../paths'
import { accountOf, stationOf } from '../visit'
import { CodeShown } from './CodePages'
import { codeAfter, isLive, latestCode, markOf } from './codes'

export function codeRoutes(app: FastifyInstance, office: Office): void {
  app.post('/stations/:code/code', ADMINISTRATOR, async (request, reply) => {
    const { purpose, after } = read({ purpose: oneOf(PURPOSES), after: text() }, request.body)
    const { code: station } = stationOf(request).station
    if (markOf(await latestCode(office.store, station)) === after)
      await makeCode(office, station, purpose, accountOf(request).name, codeAfter(request, after, purpose))
    return reply.redirect(atStationPage(station, '/code', { after }), 303)
  })

  app.get('/stations/:code/code', ADMINISTRATOR, async (request, reply) => {
    const [{ after }, held] = [read({ after: text() }, request.query), stationOf(request)]
    const row = await latestCode(office.store, held.station.code)
    const code = codeAfter(request, after, row?.purpose ?? 'join')
    const isOwn = row?.digest === digestOf(code)
    const isShown = isOwn && isLive(row, office.now())
    const why = !isOwn
      ? 'The station’s latest code was made from another page or sign-in, and has not been voided. To replace it, go back to the station and make another.'
      : row.usedBy
        ? 'A tablet has used this code. Compare the key on the station’s page with the one that the tablet shows.'
        : 'This code has run out. Make another.'
    return show(
      reply,
      isShown ? `A code to ${row.purpose}` : 'No code to show',
      <div className="card stack small">
        {isShown ? <CodeShown held={held} code={code} row={row} /> : <p>{why}</p>}
        <Back to={atStationPage(held.station.code)}>Back to the station</Back>
      </div>,
    )
  })
}
