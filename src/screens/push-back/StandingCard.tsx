import type { ReactNode } from 'react'
import { say, t } from '../../messages/phrase'
import { standingText, type StandingTrain } from '../../protocols/push-back/standing'
import { runningLineName } from '../../station/block-section'
import { Clause } from '../../ui/Clause'
import { useStation } from '../app/station'
import { CommandButton } from '../shared/CommandButton'

export function StandingCard({ standing }: { standing: StandingTrain }): ReactNode {
  const { setup } = useStation().position
  const title = t('pushBack.standing.card', { train: standing.train })
  return (
    <section className="card line-card open-matter" aria-label={title}>
      <h2>
        {title} <span className="quiet">{runningLineName(setup, standing.on)}</span>
      </h2>
      <div className="board-row">
        <p className="pilot-status">
          {say(standingText(standing))} <Clause of={['Reading.28']} />
        </p>
        <CommandButton command={{ type: 'reportTrainGone', standingId: standing.id }}>
          {t('pushBack.gone')}
        </CommandButton>
      </div>
    </section>
  )
}
