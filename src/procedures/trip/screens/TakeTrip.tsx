import { useState, type ReactNode } from 'react'
import { Link } from 'wouter'
import { CommandButton } from '../../../app/shared/CommandButton'
import { PutRightLink } from '../../../app/shared/PutRightLink'
import { Scanner } from '../../../app/shared/Scanner'
import { useStation } from '../../../app/shared/station'
import { fingerprintOf } from '../../../exchange/keys'
import { plainName } from '../../../exchange/pn-message'
import type { Phrase } from '../../../messages/phrase'
import { dateAndTimeOf, minutesBetween } from '../../../station/time'
import { useNow } from '../../../ui/use-now'
import { t } from '../../../ui/words'
import { pilotName } from '../../pilots/public'
import { knowsKey } from '../stations'
import { offerTo } from '../take'
import { HomeCode } from './HomeCode'
import { StepCard, type TripProps } from './step'
import { TripDetails } from './TripDetails'

type Props = Pick<TripProps, 'device'>

/** An authority older than this has probably been worked already, perhaps with another device. */
const FRESH_FOR_MINUTES = 180

export function NoTrip(): ReactNode {
  const { working, tripsTaken, device } = useStation().position
  const { readyOffline } = useStation()
  return (
    <StepCard
      title={t('trip.none')}
      buttons={
        <>
          <Link href="/scan" className="button main">
            {t('trip.scan')}
          </Link>
          <Link href="/type" className="button">
            {t('trip.type')}
          </Link>
          {working && (
            <Link href="/code" className="button">
              {t('trip.lastCode', { pilot: pilotName(working.trip) })}
            </Link>
          )}
          {working && (
            <PutRightLink entry={working.id} whole>
              {t('trip.putRightLast')}
            </PutRightLink>
          )}
          {tripsTaken.length > 1 && (
            <Link href="/trips" className="button">
              {t('trip.earlier')}
            </Link>
          )}
        </>
      }
    >
      <p className="lead">{t('trip.none.lead')}</p>
      <p className="quiet">
        {t('trip.holder', { name: device?.person.name ?? '' })}{' '}
        <Link href="/more/pass-on" className="link">
          {t('trip.holder.switch')}
        </Link>
      </p>
      <p className={readyOffline ? 'quiet' : 'notice-box'}>
        {t(readyOffline ? 'app.readyOffline' : 'more.offline.notReady')}
      </p>
    </StepCard>
  )
}

export function LastCode(props: TripProps): ReactNode {
  return (
    <StepCard
      title={t('trip.lastCode', { pilot: pilotName(props.working.trip) })}
      buttons={
        <Link href="/" className="button" replace>
          {t('back')}
        </Link>
      }
    >
      <p>{t('trip.workedBy', { name: props.working.workedBy })}</p>
      <HomeCode {...props} />
    </StepCard>
  )
}

export function ScanTrip({ device }: Props): ReactNode {
  const { position } = useStation()
  const [code, setCode] = useState<string | null>(null)
  const now = useNow()
  const offer = code === null ? null : offerTo(position, code)

  function consider(text: string): Phrase | undefined {
    const { problem } = offerTo(position, text)
    if (!problem) setCode(text)
    return problem
  }

  if (code === null || !offer || offer.problem)
    return (
      <Scanner title={t('trip.scan')} lead={t('trip.scan.lead')} onCode={consider}>
        <Link href="/type" className="button">
          {t('trip.type')}
        </Link>
      </Scanner>
    )
  const { trip, key } = offer
  const anothers = plainName(trip.inCharge) !== plainName(device.person.name)
  const learning = position.stations.length > 0 ? 'trip.learnAnotherKey' : 'trip.learnKey'
  const notices = [
    key && !knowsKey(position, key) && t(learning, { station: trip.station, key: fingerprintOf(key) }),
    anothers &&
      `${t('trip.otherInCharge', { name: trip.inCharge })} ${t('trip.holder', { name: device.person.name })}`,
    minutesBetween(trip.at, now) > FRESH_FOR_MINUTES && t('trip.old', { time: dateAndTimeOf(trip.at) }),
  ]
  return (
    <StepCard
      title={pilotName(trip)}
      help="takeTrip"
      buttons={
        <>
          <CommandButton command={{ type: 'takeTrip', source: code }} look="main" next="/">
            {t('trip.take')}
          </CommandButton>
          {anothers && (
            <CommandButton command={{ type: 'passDeviceOn', name: trip.inCharge }}>
              {t('trip.holder.me', { name: trip.inCharge })}
            </CommandButton>
          )}
          <Link href="/" className="button" replace>
            {t('trip.notMine')}
          </Link>
        </>
      }
    >
      {notices.map(
        (notice) =>
          notice && (
            <p key={notice} className="notice-box">
              {notice}
            </p>
          ),
      )}
      <TripDetails trip={trip} brief />
    </StepCard>
  )
}
