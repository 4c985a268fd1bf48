import { useLiveQuery } from 'dexie-react-hooks'
import { useState, type ReactNode } from 'react'
import { Link, Redirect } from 'wouter'
import { DayPicker } from '../../../app/shared/DayPicker'
import { useStation } from '../../../app/shared/station'
import { findEndedTrip, readEndedTrips } from '../../../journal/dexie/ended-trips'
import { placeName } from '../../../station/lines'
import { dateAndTimeOf, dayOf, type Day } from '../../../station/time'
import { useNow } from '../../../ui/use-now'
import { t } from '../../../ui/words'
import { pilotName } from '../../pilots/public'
import type { Worked } from '../state'
import { lineOfTrip } from '../working'
import { HomeCode } from './HomeCode'
import { StepCard, type TripProps } from './step'

/** More than one phone works in a day, so turning the date back reaches every trip. */
const MOST_LISTED = 40

const backTo = (path: string): ReactNode => (
  <Link href={path} className="button" replace>
    {t('back')}
  </Link>
)

const particulars = ({ trip, since }: Worked): string =>
  [
    dateAndTimeOf(since),
    trip.serial,
    t('paper.stage', { from: trip.station, to: placeName(lineOfTrip(trip), trip.boundFor) }),
  ]
    .filter(Boolean)
    .join(' · ')

export function EarlierTrips(): ReactNode {
  const { database } = useStation().desk
  const today = dayOf(useNow())
  const [chosen, setChosen] = useState<Day | null>(null)
  const day = chosen ?? today
  const trips = useLiveQuery(() => readEndedTrips(database, day, MOST_LISTED), [database, day])
  return (
    <div className="one-step">
      <StepCard title={t('trip.earlier')} buttons={backTo('/')}>
        <div className="row">
          <span className="quiet">{t('trip.earlier.until')}</span>
          <DayPicker day={day} turnTo={setChosen} />
        </div>
        {trips?.length === 0 && <p>{t('trip.earlier.none')}</p>}
        {trips?.map(({ entry, tripEnded }) => (
          <Link key={entry} href={`/trips/${entry}`} className="button listed">
            <span>
              {pilotName(tripEnded.trip)}
              <br />
              <small className="quiet">{particulars(tripEnded)}</small>
            </span>
          </Link>
        ))}
      </StepCard>
    </div>
  )
}

export function EarlierCode({ device, entry }: Pick<TripProps, 'device'> & { entry: number }): ReactNode {
  const { database } = useStation().desk
  const found = useLiveQuery(
    () => (Number.isInteger(entry) ? findEndedTrip(database, entry) : null),
    [database, entry],
  )
  if (!found) return found === null && <Redirect to="/trips" replace />
  const { tripEnded } = found
  return (
    <div className="one-step">
      <StepCard title={pilotName(tripEnded.trip)} buttons={backTo('/trips')}>
        <p className="quiet">{particulars(tripEnded)}</p>
        <p>{t('trip.workedBy', { name: tripEnded.workedBy })}</p>
        <HomeCode device={device} working={tripEnded} last={entry} />
      </StepCard>
    </div>
  )
}
