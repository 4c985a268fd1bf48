import type { ReactNode } from 'react'
import { CommandButton } from '../../../app/shared/CommandButton'
import { useStation } from '../../../app/shared/station'
import { runningLinePhrase } from '../../../station/block-section'
import { Clause } from '../../../ui/Clause'
import { say, t } from '../../../ui/words'
import { standingText } from '../standing'
import type { StandingTrain } from '../state'

export function StandingCard({ standing }: { standing: StandingTrain }): ReactNode {
  const { setup } = useStation().position
  const title = t('pushBack.standing.card', { train: standing.train })
  return (
    <section className="card line-card open-matter" aria-label={title}>
      <h2>
        {title} <span className="quiet">{say(runningLinePhrase(setup, standing.on))}</span>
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
