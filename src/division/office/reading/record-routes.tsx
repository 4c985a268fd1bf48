import type { FastifyInstance } from 'fastify'
import { dateAndTimeOf } from '../../../station/time'
import { stationCodeOf } from '../../journals/stations'
import type { Deed } from '../../store/tables'
import { ADMINISTRATOR } from '../gate'
import { pageNumber, read, textOrNone } from '../input'
import type { Office } from '../office'
import { Field } from '../page/forms'
import { Pages } from '../page/Pages'
import { Table } from '../page/parts'
import { show } from '../page/show'
import { at } from '../paths'

export const DEEDS_A_PAGE = 50

const DEEDS: Record<Deed, string> = {
  added: 'Added a station',
  removed: 'Removed a station',
  code: 'Made a code',
  enrolled: 'Enrolled a tablet',
  restored: 'Let a tablet restore',
  revoked: 'Revoked a tablet',
  chose: 'Chose a history',
  imported: 'Imported',
  exported: 'Exported',
  account: 'Changed an account',
}

export function recordRoutes(app: FastifyInstance, { store }: Office): void {
  app.get('/record', ADMINISTRATOR, async ({ query }, reply) => {
    const { station, page } = read({ station: textOrNone(), page: pageNumber }, query)
    const all = store.selectFrom('audit').selectAll()
    const deeds = await (station ? all.where('station', '=', stationCodeOf(station)) : all)
      .orderBy('at', 'desc')
      .orderBy('id')
      .limit(DEEDS_A_PAGE + 1)
      .offset((page - 1) * DEEDS_A_PAGE)
      .execute()
    return show(
      reply,
      'The record',
      <>
        <p className="quiet">
          Who did what at the office, newest first. Nothing in it can be changed or deleted.
        </p>
        <form action={at('/record')} role="search" className="filter">
          <Field
            name="station"
            label="Station code (optional)"
            type="search"
            value={station}
            maxLength={60}
          />
          <button className="button">Show</button>
        </form>
        {deeds.length === 0 ? (
          <p>
            Nothing is recorded here. <a href={at('/record')}>Show all</a>
          </p>
        ) : (
          <div className="card">
            <Table
              caption="The record"
              heads={['When', 'Who', 'Did', 'Station', 'Particulars']}
              rows={deeds
                .slice(0, DEEDS_A_PAGE)
                .map((deed) => [
                  <span className="whole">{dateAndTimeOf(deed.at)}</span>,
                  deed.who,
                  DEEDS[deed.did],
                  deed.station,
                  deed.detail,
                ])}
            />
          </div>
        )}
        <Pages
          page={page}
          hasMore={deeds.length > DEEDS_A_PAGE}
          to={(other) => at('/record', { station, page: other })}
        />
      </>,
    )
  })
}
