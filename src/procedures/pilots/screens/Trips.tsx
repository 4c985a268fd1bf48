import { ChevronLeft, ChevronRight } from 'lucide-react'
import { useLiveQuery } from 'dexie-react-hooks'
import type { ReactNode } from 'react'
import { useLocation } from 'wouter'
import { useDay } from '../../../app/shared/Book'
import { InspectPage } from '../../../app/shared/InspectPage'
import { useStation } from '../../../app/shared/station'
import { readTrips } from '../../../journal/dexie/past'
import { PlainTable } from '../../../print/PlainTable'
import { addDays, dateAndTimeOf, dayOf, timeSeenFrom } from '../../../station/time'
import { useLanguage } from '../../../ui/language'
import { t } from '../../../ui/words'
import { bySiding, turnRoundMinutes, type SidingMonth } from '../books/trips'

const duration = (minutes: number | null | undefined): string =>
  typeof minutes === 'number'
    ? t('trips.duration', { hours: Math.floor(minutes / 60), minutes: minutes % 60 })
    : '–'

function SidingTrips({ siding, trips }: SidingMonth): ReactNode {
  return (
    <section aria-label={siding}>
      <h2>{siding}</h2>
      <PlainTable
        heads={[t('field.pilot'), t('trips.left'), t('trips.home'), t('trips.turnRound')]}
        rows={trips.map((trip) => [
          trip.pilot,
          dateAndTimeOf(trip.leftAt),
          trip.homeAt === null ? t('trips.notBack') : timeSeenFrom(dayOf(trip.leftAt), trip.homeAt),
          duration(turnRoundMinutes(trip)),
        ])}
      />
    </section>
  )
}

export function Trips({ month: wanted }: { month?: string }): ReactNode {
  const { desk, position } = useStation()
  const [, navigate] = useLocation()
  const month = useDay(wanted && `${wanted}-01`).slice(0, 7)
  const trips = useLiveQuery(() => readTrips(desk.database, month), [desk, month])
  const sidings = bySiding(
    trips ?? [],
    position.setup.sections.filter(({ end }) => end === 'siding'),
  )
  const turn = (days: number, label: string, sign: ReactNode): ReactNode => (
    <button
      type="button"
      className="button"
      aria-label={label}
      onClick={() =>
        navigate(`/inspect/trips/${addDays(`${month}-15`, days).slice(0, 7)}`, { replace: true })
      }
    >
      {sign}
    </button>
  )
  const tools = (
    <>
      {turn(-30, t('trips.monthBefore'), <ChevronLeft />)}
      {turn(30, t('trips.monthAfter'), <ChevronRight />)}
    </>
  )
  return (
    <InspectPage
      view="trips"
      title={t('trips.title', {
        month: new Date(`${month}-15`).toLocaleDateString(useLanguage().tag, {
          month: 'long',
          year: 'numeric',
        }),
      })}
      tools={tools}
    >
      <p className="quiet">{t('trips.about')}</p>
      {trips && (
        <PlainTable
          heads={[
            t('field.siding'),
            t('trips.count'),
            t('trips.shortest'),
            t('trips.average'),
            t('trips.longest'),
          ]}
          rows={sidings.map(({ siding, trips, minutes }) => [
            siding,
            trips.length,
            ...[minutes?.shortest, minutes?.average, minutes?.longest].map(duration),
          ])}
        />
      )}
      {sidings.map((siding, index) => siding.trips.length > 0 && <SidingTrips key={index} {...siding} />)}
    </InspectPage>
  )
}
