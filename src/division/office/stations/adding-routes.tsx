import type { FastifyInstance } from 'fastify'
import type { ReactNode } from 'react'
import { tidy } from '../../../station/typed'
import { audit } from '../../audit'
import { atStation } from '../../journals/stations'
import { ADMINISTRATOR } from '../gate'
import { read, text } from '../input'
import type { Office } from '../office'
import { Field, Form, Refusal, Submit } from '../page/forms'
import { orAgain, show } from '../page/show'
import { at, atStationPage } from '../paths'
import { Problem } from '../problem'
import { accountOf, stationOf } from '../visit'

const TITLE = 'Add a station'

function NewStation(): ReactNode {
  return (
    <Form action={at('/add-station')} className="card stack small">
      <Refusal fields={['code']} />
      <Field
        name="code"
        label="Station code"
        hint="As in the set-up on the station’s tablet. Its name comes with its first entries."
        autoCapitalize="characters"
        autoComplete="off"
        required
      />
      <Submit back={at('/')}>Add the station</Submit>
    </Form>
  )
}

export function addingRoutes(app: FastifyInstance, { store, now }: Office): void {
  app.get('/add-station', ADMINISTRATOR, (_, reply) => show(reply, TITLE, <NewStation />))

  app.post('/add-station', ADMINISTRATOR, (request, reply) =>
    orAgain(reply, TITLE, <NewStation />, async () => {
      const code = tidy(read({ code: text() }, request.body).code).toUpperCase()
      if (!/^[A-Z\d]{1,6}$/.test(code))
        throw new Problem(400, 'A code has 1 to 6 letters or figures.', 'code')
      const added = await store.transaction().execute(async (transaction) => {
        const row = await transaction
          .insertInto('stations')
          .values({ code, name: '', branch: null, heardAt: null, waiting: 0 })
          .onConflict((conflict) => conflict.doNothing())
          .returning('code')
          .executeTakeFirst()
        if (row)
          await audit(transaction, {
            at: now(),
            who: accountOf(request).name,
            did: 'added',
            station: code,
            detail: '',
          })
        return row
      })
      return reply.redirect(atStationPage(code, '', { done: added ? 'added' : 'there' }), 303)
    }),
  )

  app.post('/stations/:code/remove', ADMINISTRATOR, async (request, reply) => {
    const { code: station } = stationOf(request).station
    await atStation(store, station, async (transaction, { branches }) => {
      const tablets = await transaction
        .selectFrom('tablets')
        .select('key')
        .where('station', '=', station)
        .execute()
      if (branches.length + tablets.length > 0)
        throw new Problem(409, 'A tablet has joined this station, so it cannot be removed.')
      for (const table of ['codes', 'charges'] as const)
        await transaction.deleteFrom(table).where('station', '=', station).execute()
      await transaction.deleteFrom('stations').where('code', '=', station).execute()
      await audit(transaction, {
        at: now(),
        who: accountOf(request).name,
        did: 'removed',
        station,
        detail: '',
      })
    })
    return reply.redirect(at('/', { done: 'removed' }), 303)
  })
}
