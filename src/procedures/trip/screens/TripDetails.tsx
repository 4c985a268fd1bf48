import type { ReactNode } from 'react'
import type { Trip } from '../../../exchange/payloads'
import { hopsBetween, isOutward, placeName, sectionName, STATION } from '../../../station/lines'
import { dateAndTimeOf } from '../../../station/time'
import { t } from '../../../ui/words'
import { speedOver } from '../../pilots/public'
import { CautionItems } from '../../pilots/screens/public'
import type { Stage } from '../state'
import { lineOfTrip, propulsionAsSent, tripSection } from '../working'

/** The speed and cautions of one section, in the order that they are met. */
export function Cautions({ trip, stage }: { trip: Trip; stage: Omit<Stage, 'reported'> }): ReactNode {
  const { speedKmph = null, cautions = null } = tripSection(trip, stage.sectionId) ?? {}
  const top = speedOver({ speedKmph: speedKmph ?? Infinity }, stage.propulsion)
  const met = (isOutward(stage) ? cautions : cautions?.toReversed()) ?? []
  return (
    <ul className="orders">
      <CautionItems top={top} lines={met} />
      {cautions === null && <li>{t('trip.cautionsOnPaper')}</li>}
    </ul>
  )
}

export function TripDetails({ trip, brief = false }: { trip: Trip; brief?: boolean }): ReactNode {
  const line = lineOfTrip(trip)
  const { serial, at, station, work, lastVehicle, boundFor, red } = trip
  return (
    <>
      <p className="lead">
        <strong>{t('paper.stage', { from: station, to: placeName(line, boundFor) })}</strong>
      </p>
      {red && <p className="red-ink">{t('paper.redInk')}</p>}
      {propulsionAsSent(trip, 'outward') !== 'leading' && (
        <p>{t(`trip.propulsion.${propulsionAsSent(trip, 'outward')}`)}</p>
      )}
      <p>{work ?? t('trip.workOnPaper')}</p>
      <p className="quiet">
        {serial && t('remark.authority', { serial })} {dateAndTimeOf(at)}.{' '}
        {t('remark.lastVehicle', { vehicle: lastVehicle })}
      </p>
      {hopsBetween(line, STATION, boundFor).map((hop) => (
        <div key={hop.sectionId}>
          <p>
            {sectionName(line, hop.sectionId)}:{' '}
            <span className="quiet">
              {t(`system.${tripSection(trip, hop.sectionId)?.system ?? 'multiple'}`)}
            </span>
          </p>
          {!brief && (
            <Cautions trip={trip} stage={{ ...hop, propulsion: propulsionAsSent(trip, 'outward') }} />
          )}
        </div>
      ))}
    </>
  )
}
