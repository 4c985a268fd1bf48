import { useState, type ReactNode } from 'react'
import { Link } from 'wouter'
import { CommandButton } from '../../../app/shared/CommandButton'
import { PapersLink } from '../../../app/shared/PapersLink'
import { Follows } from '../../../app/shared/procedure'
import { PutRightLink } from '../../../app/shared/PutRightLink'
import { useStation } from '../../../app/shared/station'
import { speedPhrase } from '../../../kernel/papers/addressee'
import { phrase } from '../../../messages/phrase'
import { packFor } from '../../../rulebook/packs'
import { runningLinePhrase } from '../../../station/block-section'
import { dayOf, timeSeenFrom } from '../../../station/time'
import { classes } from '../../../ui/classes'
import { Because, Clause } from '../../../ui/Clause'
import { Dialog } from '../../../ui/Dialog'
import { Say } from '../../../ui/Say'
import { useNow } from '../../../ui/use-now'
import { say, t } from '../../../ui/words'
import { partyPhrase } from '../../parties/public'
import { briefingOn } from '../order'
import { PUSH_BACK_PACKS } from '../pack'
import { barToPushing } from '../permit'
import {
  gatesOpen,
  isPushing,
  mustBeStopped,
  partiesBehind,
  reportsToTell,
  stateOfPushBack,
  wayBack,
} from '../push-back'
import { reasonOf } from '../request'
import type { PushBack } from '../state'
import { stepsOf, type PushBackStepName } from '../steps'
import { stepLabel } from './step-label'
import { CrewTold, TrackAlarm } from './TrackAlarm'

/** Whoever may be in its way and does not know that it is coming. */
function ToWarn({ pushBack }: { pushBack: PushBack }): ReactNode {
  const { position } = useStation()
  const { setup } = position
  const { id: pushBackId, request, permission } = pushBack
  const { from, to } = wayBack(setup, request)
  const others = [
    t('smOf', { station: request.we === 'rear' ? from : to }),
    ...gatesOpen(position, pushBack).map(({ name }) => t('pushBack.gate.whom', { gate: name })),
  ]
  return (
    <>
      <TrackAlarm pushBack={pushBack} />
      {mustBeStopped(pushBack) && (
        <>
          <Say to={t('pushBack.theCrew', { train: request.train })}>{t('pushBack.say.stop')}</Say>
          {reportsToTell(position, pushBack).length === 0 && <CrewTold pushBack={pushBack} />}
        </>
      )}
      {!permission && (
        <Say to={t('pushBack.warnNow', { whom: others.join(', ') })}>
          {t('pushBack.say.warning', { train: request.train, line: runningLinePhrase(setup, request.on) })}
        </Say>
      )}
      {partiesBehind(position, pushBack)
        .filter(({ warned }) => !warned)
        .map((party) => (
          <div key={party.id} className="notice-box board-row">
            <p>
              <strong>{t('pushBack.notWarned')}</strong> {say(partyPhrase(party))}.{' '}
              <Clause of={['Precaution.10']} />
            </p>
            <CommandButton command={{ type: 'answerForParty', pushBackId, partyId: party.id, warned: true }}>
              {t('pushBack.warnedNow')}
            </CommandButton>
          </div>
        ))}
    </>
  )
}

export function PushBackCard({ pushBack }: { pushBack: PushBack }): ReactNode {
  const { position, signedIn } = useStation()
  const { setup } = position
  const today = dayOf(useNow())
  const [more, setMore] = useState(false)
  const { id, phase, request, permission, reception, since } = pushBack
  const pack = packFor(setup, PUSH_BACK_PACKS)
  const [main, ...others] = stepsOf(pushBack)
  const bar = phase === 'asked' && barToPushing({ position, pushBack })
  const exemptBy = reasonOf(pack, request)?.exemptBy
  const speed = permission?.speed ?? (exemptBy && request.rides && briefingOn(position, pushBack).speed)
  const details = [
    request.km && t('paper.kmLower', { km: request.km }),
    speed && say(speedPhrase(speed)),
    permission && say(phrase('board.pn', { pn: permission.pn }), !signedIn),
    timeSeenFrom(today, since),
  ]
  const link = (step: PushBackStepName, look: string): ReactNode => (
    <Link key={step} href={`/push-back/${id}/${step}`} className={classes('button', look)}>
      {stepLabel(setup, pushBack, step)}
    </Link>
  )
  const title = t('pushBack.card', { train: request.train })

  return (
    <section className="card line-card open-matter" aria-label={title}>
      <header className="spread">
        <h2>
          {title} <span className="quiet">{say(runningLinePhrase(setup, request.on))}</span>
        </h2>
        <span className={classes('badge', !isPushing(pushBack) && 'notice')}>
          {t(isPushing(pushBack) ? 'badge.lineClosed' : 'badge.notPermitted')}
        </span>
      </header>
      <div className="board-row">
        <p className="pilot-status">
          {say(stateOfPushBack(pushBack))}{' '}
          <span className="quiet">{details.filter(Boolean).join(' · ')}</span>{' '}
          <Clause
            of={
              exemptBy
                ? [exemptBy]
                : phase === 'unpermitted'
                  ? ['Precaution.13']
                  : [pack.cites.procedure, 'Precaution.11']
            }
          />
        </p>
        <div className="row">
          <button type="button" className="button" onClick={() => setMore(true)}>
            {t('board.more')}
          </button>
          {main && link(main, 'main')}
        </div>
      </div>
      {bar && <Because refusal={bar} lead={t('pushBack.cannotPermit')} />}
      {isPushing(pushBack) && phase !== 'incomplete' && <ToWarn pushBack={pushBack} />}
      {more && (
        <Dialog title={title} onClose={() => setMore(false)}>
          <div className="step-list">
            {others.map((step) => link(step, 'listed'))}
            {[permission, reception].map(
              (paper) => paper && <PapersLink key={paper.entry} entry={paper.entry} />,
            )}
            <PutRightLink entry={id} whole look="button listed" />
          </div>
          <Follows packs={PUSH_BACK_PACKS} />
        </Dialog>
      )}
    </section>
  )
}
