import type { FastifyInstance } from 'fastify'
import * as z from 'zod/mini'
import { dateAndTimeOf } from '../../../station/time'
import { SIGNED_IN } from '../gate'
import { oneOf, pageNumber, read, textOrNone } from '../input'
import type { Office } from '../office'
import { Field } from '../page/forms'
import { pageOf, Pages } from '../page/Pages'
import { doneIn } from '../page/parts'
import { show } from '../page/show'
import { counted, figure } from '../page/words'
import { at } from '../paths'
import { accountOf } from '../visit'
import { concernsOf } from './concerns'
import { byCode, matching } from './finding'
import { Overview, type Ranked } from './Overview'
import { standingsOf } from './standing'

export const STATIONS_A_PAGE = 50

const asked = { find: textOrNone(), only: z.optional(oneOf(['attention'])), page: pageNumber }

const weightOf = ({ concerns }: Ranked): number => concerns.reduce((sum, { weight }) => sum + weight, 0)
const needsAttention = ({ concerns }: Ranked): boolean => concerns.length > 0

export function overviewRoutes(app: FastifyInstance, office: Office): void {
  app.get('/', SIGNED_IN, async (request, reply) => {
    const [{ find, only, page }, account, now] = [
      read(asked, request.query),
      accountOf(request),
      office.now(),
    ]
    const all = (await standingsOf(office.store, account)).map((standing) => ({
      standing,
      concerns: concernsOf(standing, now),
    }))
    const isSought = matching(find)
    const found = all
      .filter((one) => isSought(one.standing) && (!only || needsAttention(one)))
      .sort((one, other) => weightOf(other) - weightOf(one) || byCode(one.standing, other.standing))
    const paged = pageOf(found, page, STATIONS_A_PAGE)
    const isAdministrator = account.role === 'administrator'
    const none = isAdministrator
      ? 'There is no station yet. Add one, and make a code with which its tablet can join.'
      : 'No station has been given to you yet. Ask an administrator.'

    return show(
      reply,
      isAdministrator ? 'The division' : 'Your stations',
      <>
        {doneIn(request.query, { removed: 'The station is removed.' })}
        <div className="spread">
          {all.length === 0 ? (
            <p>{none}</p>
          ) : (
            <div>
              <p className="lead">
                {counted(all.length, 'station')}. Needing attention:{' '}
                <b>{figure(all.filter(needsAttention).length)}</b>.
              </p>
              <p className="quiet">
                Not live. Each is as it stood when last heard, unless it gives an earlier time. Overdue and
                free time are judged as at that time. This page was made at {dateAndTimeOf(now)}.
              </p>
            </div>
          )}
          {isAdministrator && (
            <a className="button" href={at('/add-station')}>
              Add a station
            </a>
          )}
        </div>
        {all.length > 0 && (
          <form action={at('/')} role="search" className="filter">
            <Field name="find" label="Code or name" type="search" value={find} maxLength={60} />
            <label className="option">
              <input type="checkbox" name="only" value="attention" defaultChecked={Boolean(only)} />
              Needing attention
            </label>
            <button className="button">Show</button>
          </form>
        )}
        {(find || only) && (
          <p>
            {found.length === 0 ? 'No station fits.' : `${counted(found.length, 'station')} found.`}{' '}
            <a href={at('/')}>Show all</a>
          </p>
        )}
        {found.length > 0 && <Overview stations={paged.items} now={now} />}
        <Pages {...paged} to={(other) => at('/', { find, only, page: other })} />
      </>,
    )
  })
}
