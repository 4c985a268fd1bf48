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
import { memo, useMemo, useState, type ReactNode } from 'react'
import { useStation } from '../../../../app/shared/station'
import { classes } from '../../../../ui/classes'
import { Icon } from '../../../../ui/Icon'
import { useLanguage } from '../../../../ui/language'
import { later } from '../../../../ui/later'
import { useNow } from '../../../../ui/use-now'
import { useSteadyOrder } from '../../../../ui/use-steady-order'
import { t } from '../../../../ui/words'
import type { NextStep } from '../../next-steps'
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

interface Taken {
  id: number
  inHand: InHand | null
}

interface CardProps {
  listed: Listed
  inHand: InHand | null
  onTake: (taken: Taken) => void
}

const PilotCard = memo(function PilotCard({ listed: { id, pilot, need, steps }, inHand, onTake }: CardProps) {
  useLanguage()
  const take = (step: InHand | null): void => onTake({ id, inHand: step })
  const now = useNow()
  const [more, setMore] = useState(false)
  return (
    <div
      className={classes('card pilot-card', need, inHand && 'in-hand')}
      role="group"
      aria-label={pilotName(pilot)}
    >
      <header>
        <span className="disc">
          <Icon of={ICONS[need]} />
        </span>
        <PilotStatus pilot={pilot} now={now} />
        <button type="button" className="button plain upright" onClick={() => setMore(true)}>
          <Icon of={Ellipsis} />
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
})

const isInHand = ({ name, place }: NextStep, inHand: InHand | null): boolean =>
  name === inHand?.step.name && place === inHand.step.place

/** Every pilot that is out, with the one that needs the SM next at the top. One at a time has a step open in place. */
export function Pilots(): ReactNode {
  const { position, onDuty } = useStation()
  const [taken, setTaken] = useState<Taken>()
  const now = useNow()
  const byNeed = useMemo(() => pilotsByNeed(position, now), [position, now])
  // A lock, or an entry from another tab, may have overtaken it.
  const open =
    onDuty &&
    byNeed.find(({ id, steps }) => id === taken?.id && steps.some((step) => isInHand(step, taken.inHand)))
  const { steady, touch } = useSteadyOrder(byNeed, Boolean(open))
  return (
    <section className="pilots" aria-label={t('board.pilots')} onPointerDown={touch} onFocus={touch}>
      {steady.map((listed) => (
        <PilotCard
          key={listed.id}
          listed={listed}
          inHand={listed === open ? (taken?.inHand ?? null) : null}
          onTake={setTaken}
        />
      ))}
      {steady.length === 0 && <p className="card quiet">{t('board.noPilotOut')}</p>}
    </section>
  )
}
