import type { FastifyInstance } from 'fastify'
import { longFingerprintOf } from '../../../exchange/keys'
import { filesOf } from '../../journals/export'
import type { Branch } from '../../store/tables'
import { SIGNED_IN } from '../gate'
import { count, pageNumber, read, text } from '../input'
import type { Office } from '../office'
import { Form } from '../page/forms'
import { doneIn, Section } from '../page/parts'
import { show } from '../page/show'
import { stationText } from '../page/words'
import { atStationPage } from '../paths'
import { notFound } from '../problem'
import { accountOf, stationOf } from '../visit'
import { Books } from './Books'
import { MakeCodes } from './CodePages'
import { latestCode } from './codes'
import { concernsOf } from './concerns'
import { FullGlance } from './FullGlance'
import { Concerns } from './Glanced'
import { Histories } from './Histories'
import { Irregularities, irregularitiesOf } from './irregularities'
import { standingsOf } from './standing'
import { Tablets } from './Tablets'

const DONE = {
  added: 'The station is in the division. Next, make a code with which its tablet can join.',
  there: 'This station was in the division already.',
  seen: 'Marked as seen, for you alone.',
  revoked: 'The tablet is revoked.',
  chosen: 'The history is chosen. The tablets are told when they next connect.',
}

export function stationRoutes(app: FastifyInstance, office: Office): void {
  const { store } = office

  app.get('/stations/:code', SIGNED_IN, async (request, reply) => {
    const [held, account, now] = [stationOf(request), accountOf(request), office.now()]
    const { station, branches, chosen } = held
    const [{ code }, { page }] = [station, read({ page: pageNumber }, request.query)]
    const [standing] = await standingsOf(store, account, code)
    if (!standing) throw notFound()
    const ownTablets = store.selectFrom('tablets').selectAll().where('station', '=', code)
    const tablets = await ownTablets.orderBy('enrolledAt', 'desc').execute()
    const mayAct = account.role === 'administrator'
    const namesOf = (branch: Branch): string[] => filesOf(office, branches, branch).map(({ name }) => name)
    const histories = branches.length > 1 && (
      <Histories held={held} filesOf={namesOf} mayChoose={mayAct} now={now} />
    )

    return show(
      reply,
      stationText(station),
      <>
        {doneIn(request.query, DONE)}
        <Concerns concerns={concernsOf(standing, now)} />
        {standing.twoTablets && histories}
        {chosen && (
          <>
            <div className="side-by-side">
              <FullGlance standing={standing} now={now} />
              <Section title="Books">
                <Books code={code} branch={chosen.id} files={namesOf(chosen)} />
                <p>
                  <a className="button" href={atStationPage(code, '/figures')}>
                    The month’s figures
                  </a>
                </p>
              </Section>
            </div>
            <Irregularities
              standing={standing}
              found={await irregularitiesOf(store, standing, page)}
              page={page}
            />
          </>
        )}
        <Section title="Tablets">
          <Tablets tablets={tablets} held={held} mayRevoke={mayAct} now={now} />
          <p className="quiet">
            The server’s key, which a tablet shows when it has joined:{' '}
            <span className="key">{longFingerprintOf(office.signer.key)}</span>
          </p>
          {mayAct && <MakeCodes held={held} latest={await latestCode(store, code)} now={now} />}
        </Section>
        {!standing.twoTablets && histories}
        {mayAct && tablets.length === 0 && !chosen && (
          <Form action={atStationPage(code, '/remove')} className="row screen-only">
            <span>Added by mistake?</span>
            <button className="button">Remove this station</button>
          </Form>
        )}
      </>,
    )
  })

  // The form says what its page showed, so that an irregularity which came meanwhile is still new.
  app.post('/stations/:code/seen', SIGNED_IN, async (request, reply) => {
    const shown = read({ branch: text(200), entries: count, irregular: count }, request.body)
    const [account, { code: station }] = [accountOf(request), stationOf(request).station]
    const [standing] = await standingsOf(store, account, station)
    if (
      standing?.branch !== shown.branch ||
      shown.irregular > standing.irregular ||
      shown.entries > standing.read
    )
      return reply.redirect(atStationPage(station), 303)
    if (shown.entries >= standing.seenUpTo)
      await store
        .insertInto('seen')
        .values({ account: account.id, station, ...shown })
        .onConflict((conflict) => conflict.columns(['account', 'station']).doUpdateSet(shown))
        .execute()
    return reply.redirect(atStationPage(station, '', { done: 'seen' }), 303)
  })
}
