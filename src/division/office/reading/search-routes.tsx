import type { FastifyInstance } from 'fastify'
import type { ReactNode } from 'react'
import * as z from 'zod/mini'
import { SIGNED_IN } from '../gate'
import { oneOf, read, textOrNone } from '../input'
import type { Office } from '../office'
import { Choice, Field, Refusal } from '../page/forms'
import { orAgain, show } from '../page/show'
import { counted } from '../page/words'
import { at } from '../paths'
import { matching } from '../stations/finding'
import { accountOf } from '../visit'
import { FoundLines } from './FoundLines'
import { readableBy } from './readable'
import { search, SEARCH } from './search'

const TITLE = 'Search across stations'
/** The books file a wagon under its number, as they do an authority. */
const SUBJECTS = { engine: 'engine', wagon: 'number', train: 'train', person: 'person' } as const
const OPTIONS = { engine: 'Engine', wagon: 'Wagon', train: 'Train', person: 'Person' }

const asked = {
  by: z._default(oneOf(['engine', 'wagon', 'train', 'person']), 'engine'),
  text: textOrNone(),
  find: textOrNone(),
}

function SearchForm({ by, text, find }: { by?: string; text?: string; find?: string }): ReactNode {
  return (
    <form action={at('/search')} role="search" className="card stack">
      <Refusal fields={['by', 'text', 'find']} />
      <Choice name="by" label="Search by" options={OPTIONS} value={by} />
      <div className="filter">
        <Field name="text" label="Number or name" type="search" value={text} required />
        <Field name="find" label="Station (optional)" type="search" value={find} />
        <button className="button main">Search</button>
      </div>
    </form>
  )
}

export function searchRoutes(app: FastifyInstance, { store }: Office): void {
  app.get('/search', SIGNED_IN, (request, reply) =>
    orAgain(reply, TITLE, <SearchForm />, async () => {
      const sought = read(asked, request.query)
      const form = <SearchForm {...sought} />
      if (sought.text.trim() === '') return show(reply, TITLE, form)
      const readable = await readableBy(store, accountOf(request))
      const stations = readable.stations.filter(matching(sought.find))
      const { found, hasMore, unsearched } = await search(store, stations, SUBJECTS[sought.by], sought.text)
      const number = hasMore
        ? `The newest ${SEARCH.results} lines`
        : found.length > 0
          ? counted(found.length, 'line')
          : 'Nothing'
      return show(
        reply,
        TITLE,
        <>
          {form}
          <div>
            <p role="status" className="lead">
              {number} found for “{sought.text}”, in what {counted(stations.length - unsearched, 'station')}{' '}
              had sent.
            </p>
            <p className="quiet">
              Whole words and numbers only. PNs and notes are hidden here.
              {hasMore && ' For older lines, use the search in a station’s own books.'}
              {readable.unread > 0 &&
                ` Left out, with no entry read: ${counted(readable.unread, 'station')}.`}
            </p>
          </div>
          {unsearched > 0 && (
            <p className="problem">
              The search ran out of time before {counted(unsearched, 'station')}. Name a station, or use fewer
              words.
            </p>
          )}
          {found.length > 0 && (
            <div className="card">
              <FoundLines caption="Lines found, newest first" found={found} withStations />
            </div>
          )}
        </>,
      )
    }),
  )
}
