import type { ReactNode } from 'react'
import { CommandButton } from '../../../app/shared/CommandButton'
import { useStation } from '../../../app/shared/station'
import type { RunningLine } from '../../../station/block-section'
import { kmPhrase } from '../../../station/kilometre'
import { Clause } from '../../../ui/Clause'
import { Say } from '../../../ui/Say'
import { say, t } from '../../../ui/words'
import { isPushing, pushingOn, reportsToTell, untoldReports } from '../push-back'
import type { PushBack } from '../state'

export function CrewTold({ pushBack }: { pushBack: PushBack }): ReactNode {
  return (
    <div className="board-row">
      <CommandButton command={{ type: 'reportCrewTold', pushBackId: pushBack.id }}>
        {t('track.crewTold')}
      </CommandButton>
    </div>
  )
}

/** For a train that is going back over track of which its crew has not been told. */
export function TrackAlarm({ pushBack }: { pushBack: PushBack }): ReactNode {
  const { position } = useStation()
  const { phase, request, crewTold } = pushBack
  const [untold, toTell] = [untoldReports(position, pushBack), reportsToTell(position, pushBack)]
  if (!isPushing(pushBack) || phase === 'incomplete' || untold.length === 0) return null
  const place = (toTell.length > 0 ? toTell : untold).map(({ km }) => say(kmPhrase(km))).join(', ')
  const about = { train: request.train, place }
  if (crewTold && toTell.length === 0) return <p className="notice-box">{t('pushBack.toldOfTrack', about)}</p>
  return (
    <div className="alarm stack" role="alert">
      <p>
        <strong>{t('pushBack.untoldTrack', about)}</strong> <Clause of={['Precaution.12']} />
      </p>
      <Say to={t('pushBack.theCrew', about)}>{t('pushBack.say.stopForTrack', about)}</Say>
      <CrewTold pushBack={pushBack} />
    </div>
  )
}

export function TrackAlarmsOn({ on }: { on: RunningLine }): ReactNode {
  return pushingOn(useStation().position, on).map((pushBack) => (
    <TrackAlarm key={pushBack.id} pushBack={pushBack} />
  ))
}
