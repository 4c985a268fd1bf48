import { useState, type ReactNode } from 'react'
import { Link } from 'wouter'
import { CommandButton } from '../../../app/shared/CommandButton'
import { PapersLink } from '../../../app/shared/PapersLink'
import { Follows } from '../../../app/shared/procedure'
import { PutRightLink } from '../../../app/shared/PutRightLink'
import { useStation } from '../../../app/shared/station'
import { packFor } from '../../../rulebook/packs'
import { dayOf, timeSeenFrom } from '../../../station/time'
import { classes } from '../../../ui/classes'
import { Clause } from '../../../ui/Clause'
import { Dialog } from '../../../ui/Dialog'
import { Say } from '../../../ui/Say'
import { useNow } from '../../../ui/use-now'
import { say, t, translated } from '../../../ui/words'
import { adviceFor, clauseFor } from '../commands'
import { SIGNAL_PACKS } from '../pack'
import { outstandingOn, routeOf, trainOf, type Outstanding } from '../signal'
import type { Signal } from '../state'

function StepButtons({
  signal: { id: signalId, moving },
  step,
  look,
}: {
  signal: Signal
  step: Outstanding
  look?: string
}): ReactNode {
  if (step === 'explainAverting')
    return (
      <Link href={`/signal/${signalId}/explain`} className={classes('button', look)}>
        {t('signal.step.explainAverting')}
      </Link>
    )
  if (step !== 'adviseLocoPilot')
    return (
      <CommandButton command={{ type: step, signalId }} look={look}>
        {t(`signal.step.${step}`)}
      </CommandButton>
    )
  return (
    <>
      {!moving && (
        <CommandButton command={{ type: step, signalId, by: 'memo' }}>{t('signal.step.memo')}</CommandButton>
      )}
      <CommandButton command={{ type: step, signalId, by: 'secured' }} look={look}>
        {t('signal.step.secured')}
      </CommandButton>
    </>
  )
}

export function SignalCard({ signal }: { signal: Signal }): ReactNode {
  const pack = packFor(useStation().position.setup, SIGNAL_PACKS)
  const today = dayOf(useNow())
  const [more, setMore] = useState(false)
  const { id: signalId, signals, since, advice, acknowledged } = signal
  const train = trainOf(signal, say)
  const route = routeOf(signal)
  const outstanding = outstandingOn(signal)
  const title = t('signal.card', { train })
  return (
    <section className="card line-card open-matter" aria-label={title}>
      <header className="spread">
        <h2>
          {title}{' '}
          <span className="quiet">{[signals, timeSeenFrom(today, since)].filter(Boolean).join(' · ')}</span>
        </h2>
        <button type="button" className="button" onClick={() => setMore(true)}>
          {t('board.more')}
        </button>
      </header>
      <div className={`verdict board-row ${route}`}>
        <p role="status">{t(`signal.verdict.${route}`)}</p>
        {route === 'held' && (
          <CommandButton command={{ type: 'avertAccident', signalId }}>{t('signal.avert')}</CommandButton>
        )}
        {route === 'free' && (
          <CommandButton command={{ type: 'alterRoute', signalId }} look="main">
            {t('signal.altered')}
          </CommandButton>
        )}
      </div>
      {(outstanding.includes('adviseLocoPilot') || outstanding.includes('reportAtAStand')) && (
        <Say to={t('signal.locoPilotOf', { train })}>{translated(adviceFor(pack, signal))}</Say>
      )}
      {outstanding.map((step, index) => (
        <div key={step} className="board-row">
          <p>
            {t(`signal.outstanding.${step}`)} <Clause of={[clauseFor(pack, step)]} />
          </p>
          <StepButtons signal={signal} step={step} look={index === 0 ? 'main' : undefined} />
        </div>
      ))}
      {route === 'averted' && signal.moving && (
        <div className="board-row">
          <p>{t('signal.outstanding.reportAtAStand')}</p>
          <StepButtons signal={signal} step="reportAtAStand" />
        </div>
      )}
      {more && (
        <Dialog title={title} onClose={() => setMore(false)}>
          <div className="step-list">
            {route !== 'averted' && (
              <Link href={`/signal/${signalId}/off`} className="button listed">
                {t('signal.offAgain')}
              </Link>
            )}
            {advice?.by === 'secured' && !acknowledged && (
              <CommandButton command={{ type: 'adviseLocoPilot', signalId, by: 'memo' }} look="listed">
                {t('signal.step.memo')}
              </CommandButton>
            )}
            {advice && <PapersLink entry={advice.entry} />}
            <PutRightLink entry={signalId} whole look="button listed" />
          </div>
          <Follows packs={SIGNAL_PACKS} />
        </Dialog>
      )}
    </section>
  )
}
