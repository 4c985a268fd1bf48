import type { ReactNode } from 'react'
import type { Trip } from '../../../exchange/payloads'
import { t } from '../../../messages/phrase'
import { speedText } from '../../../protocols/papers/addressee'
import { speedAtCaution, speedOver } from '../../../protocols/papers/caution'
import { lineOfTrip, tripSection, type Stage } from '../../../protocols/trip/working'
import { hopsBetween, isOutward, placeName, sectionName, STATION } from '../../../station/lines'
import { dateAndTimeOf } from '../../../station/time'

/** The speed and cautions of one section, in the order that they are met. */
export function Cautions({ trip, stage }: { trip: Trip; stage: Omit<Stage, 'reported'> }): ReactNode {
  const { speedKmph = null, cautions = null } = tripSection(trip, stage.sectionId) ?? {}
  // A trip that was typed in has no section speed.
  const top = speedOver({ speedKmph: speedKmph ?? Infinity }, stage.propulsion)
  const met = (isOutward(stage) ? cautions : cautions?.toReversed()) ?? []
  return (
    <ul className="orders">
      {top !== Infinity && (
        <li>
          <strong>{t('pushBack.speed', { speed: speedText(top) })}</strong>
        </li>
      )}
      {met.map(({ km, speedKmph: kmph, text }, index) => (
        <li key={index}>
          {t('paper.km', { km })}:{' '}
          {kmph !== null && <strong>{speedText(speedAtCaution(kmph, top))}. </strong>}
          {text}
        </li>
      ))}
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
          {!brief && <Cautions trip={trip} stage={{ ...hop, propulsion: 'leading' }} />}
        </div>
      ))}
    </>
  )
}
