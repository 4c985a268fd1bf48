import { useState, type ReactNode } from 'react'
import { Link } from 'wouter'
import { PapersLink } from '../../../app/shared/PapersLink'
import { PutRightLink } from '../../../app/shared/PutRightLink'
import { STATION } from '../../../station/lines'
import { Dialog } from '../../../ui/Dialog'
import { t } from '../../../ui/words'
import { pilotName } from '../../pilots/public'
import { tripMachine } from '../machine'
import { placesToAskFor } from '../permission'
import { canLeaveVehicles } from '../securing'
import { nextStage } from '../working'
import { CannotReachSm, nameOf, type TripProps } from './step'
import { TripDetails } from './TripDetails'

/** Which pilot, and where. Its button has the particulars, and the steps that are seldom needed. */
export function TripBar({ working }: TripProps): ReactNode {
  // Recording a step closes the dialog, because the step moves the trip on.
  const [openAt, setOpenAt] = useState<TripProps['working'] | null>(null)
  const { trip, phase, at, authority } = working
  const can = (command: string): boolean => tripMachine.takes(phase, command)
  const stage = nextStage(working)
  const where =
    phase === 'running'
      ? t('trip.towards', { place: nameOf(working, stage?.to ?? at) })
      : t('trip.at', { place: nameOf(working, at) })
  return (
    <header className="trip-bar spread">
      <p>
        <strong>{pilotName(trip)}</strong> <span className="quiet">{where}</span>
      </p>
      <button type="button" className="button" onClick={() => setOpenAt(working)}>
        {t('trip.more')}
      </button>
      {openAt === working && (
        <Dialog title={pilotName(trip)} onClose={() => setOpenAt(null)}>
          {stage && (
            <p className="because">
              {t('trip.now', {
                from: nameOf(working, stage.from),
                to: nameOf(working, stage.to),
                vehicle: working.lastVehicle,
              })}
            </p>
          )}
          <TripDetails trip={trip} />
          <div
            className="step-list"
            onClick={({ target }) => target instanceof HTMLAnchorElement && setOpenAt(null)}
          >
            {authority !== null && <PapersLink entry={authority} />}
            <PutRightLink entry={working.id} whole look="button listed" />
            {can('noteNoCommunication') && !stage && <CannotReachSm look="listed" />}
            {can('giveUpMove') && at !== STATION && (
              <Link href="/do/giveUpMove" className="button listed">
                {t(phase === 'running' ? 'trip.turnedBack' : 'trip.withdraw')}
              </Link>
            )}
            {canLeaveVehicles(working) && (
              <Link href="/do/noteSecuring" className="button listed">
                {t('securing.report')}
              </Link>
            )}
            {can('noteEngine') && (
              <Link href="/do/noteEngine" className="button listed">
                {t('step.changeEngine')}
              </Link>
            )}
            {can('agreeToCancel') && placesToAskFor(working).length > 0 && (
              <Link href="/do/agreeToCancel" className="button listed">
                {t('trip.cancel')}
              </Link>
            )}
            {working.signedBy === null && (
              <Link href="/do/amendTrip" className="button listed">
                {t('trip.amend')}
              </Link>
            )}
            <Link href="/more/pass-on" className="button listed">
              {t('device.passOn')}
            </Link>
            {phase !== 'home' && (
              <Link href="/do/closeTrip" className="button listed">
                {t('trip.close')}
              </Link>
            )}
          </div>
        </Dialog>
      )}
    </header>
  )
}
