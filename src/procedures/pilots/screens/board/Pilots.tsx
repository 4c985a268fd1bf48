import {
  Clock,
  Ellipsis,
  FileCheck,
  Lock,
  MapPin,
  Moon,
  TrainFront,
  TriangleAlert,
  type LucideIcon,
} from 'lucide-react'
import { useMemo, useState, type ReactNode } from 'react'
import { useStation } from '../../../../app/shared/station'
import { t } from '../../../../messages/phrase'
import { classes } from '../../../../ui/classes'
import { later } from '../../../../ui/later'
import { useNow } from '../../../../ui/use-now'
import { useSteadyOrder } from '../../../../ui/use-steady-order'
import { pilotName } from '../../pilot'
import { pilotsByNeed, type Listed, type Need } from '../../urgency'
import { Flags } from './Flags'
import { NextSteps, type InHand } from './NextSteps'
import { PilotStatus } from './PilotStatus'
import './pilots.css'

const MoreSteps = later(async () => (await import('./MoreSteps')).MoreSteps)
const StepInPlace = later(async () => (await import('../PilotStep')).StepInPlace)

const ICONS: Record<Need, LucideIcon> = {
  trouble: TriangleAlert,
  overdue: Clock,
  moving: TrainFront,
  toLeave: FileCheck,
  standing: MapPin,
  barred: Lock,
  stabled: Moon,
}

interface CardProps {
  listed: Listed
  inHand: InHand | null
  take: (step: InHand | null) => void
}

function PilotCard({ listed: { pilot, need, steps }, inHand, take }: CardProps): ReactNode {
  const now = useNow()
  const [more, setMore] = useState(false)
  const Icon = ICONS[need]
  return (
    <div
      className={classes('card pilot-card', need, inHand && 'in-hand')}
      role="group"
      aria-label={pilotName(pilot)}
    >
      <header>
        <span className="disc">
          <Icon />
        </span>
        <PilotStatus pilot={pilot} now={now} />
        <button type="button" className="button plain upright" onClick={() => setMore(true)}>
          <Ellipsis />
          {t('board.more')}
        </button>
      </header>
      <Flags pilot={pilot} now={now} />
      {inHand ? (
        <StepInPlace pilot={pilot} {...inHand} close={() => take(null)} />
      ) : (
        <NextSteps pilot={pilot} steps={steps} take={take} />
      )}
      {more && <MoreSteps pilot={pilot} onClose={() => setMore(false)} />}
    </div>
  )
}

/** Every pilot that is out, with the one that needs the SM next at the top. One at a time has a step open in place. */
export function Pilots(): ReactNode {
  const { position, signedIn } = useStation()
  const [taken, setTaken] = useState<{ id: number; inHand: InHand | null }>()
  const now = useNow()
  const byNeed = useMemo(() => pilotsByNeed(position, now), [position, now])
  // A lock, or an entry from another tab, may have overtaken it.
  const open =
    signedIn?.id === position.duty.sm?.id &&
    byNeed.find(
      ({ id, steps }) => id === taken?.id && steps.some(({ name }) => name === taken.inHand?.step.name),
    )
  const { steady, touch } = useSteadyOrder(byNeed, Boolean(open))
  return (
    <section className="pilots" aria-label={t('board.pilots')} onPointerDown={touch} onFocus={touch}>
      {steady.map((listed) => (
        <PilotCard
          key={listed.id}
          listed={listed}
          inHand={listed === open ? (taken?.inHand ?? null) : null}
          take={(inHand) => setTaken({ id: listed.id, inHand })}
        />
      ))}
      {steady.length === 0 && <p className="card quiet">{t('board.noPilotOut')}</p>}
    </section>
  )
}
