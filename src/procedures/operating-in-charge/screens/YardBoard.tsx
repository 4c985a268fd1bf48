import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { CommandButton } from '../../../app/shared/CommandButton'
import { PapersLink } from '../../../app/shared/PapersLink'
import { PutRightLink } from '../../../app/shared/PutRightLink'
import { useStation } from '../../../app/shared/station'
import { sectionName } from '../../../station/lines'
import { dayOf, timeSeenFrom } from '../../../station/time'
import { classes } from '../../../ui/classes'
import { Because, Clause } from '../../../ui/Clause'
import { useNow } from '../../../ui/use-now'
import { t } from '../../../ui/words'
import { obstacleTo } from '../..'
import { OWN_SIDING } from '../../device/public'
import { pilotName } from '../../pilots/public'
import { visitorMachine } from '../machine'
import type { Visitor } from '../state'
import { holdersOf, mustNotLeave } from '../yard'
import { farEndOf, FORM_STEPS, stepLabel } from './steps'
import { TellSm } from './TellSm'

function VisitorCard({ visitor, sectionHeld }: { visitor: Visitor; sectionHeld: boolean }): ReactNode {
  const { setup } = useStation().position
  const today = dayOf(useNow())
  const { id, phase, since, opened } = visitor
  const steps = FORM_STEPS.filter(
    (step) => visitorMachine.takes(phase, step) && !(step === 'dispatchPilot' && sectionHeld),
  )
  const barred = mustNotLeave(visitor)
  const usual = phase === 'authorised' || (phase === 'inYard' && sectionHeld) ? undefined : steps[0]
  const main = barred ? 'cancelWithSm' : usual
  return (
    <section className="card stack" role="group" aria-label={pilotName(visitor)}>
      <p className="pilot-status">
        <strong>{pilotName(visitor)}</strong>{' '}
        {t(`post.status.${phase}`, { place: farEndOf(setup), time: timeSeenFrom(today, since) })}
      </p>
      {barred && (
        <p className="notice-box">
          <strong>{t('refusal.doNotUse', { pilot: pilotName(visitor) })}</strong>{' '}
          <Clause of={['Precaution.7']} />
        </p>
      )}
      {phase === 'shortInYard' && <TellSm what="incomplete" pilot={visitor} />}
      <div className="step-list">
        {phase === 'coming' && !barred && (
          <CommandButton command={{ type: 'recordLeftFarEnd', visitorId: id }}>
            {t('post.step.leftFarEnd', { place: farEndOf(setup) })}
          </CommandButton>
        )}
        {phase === 'authorised' && !barred && (
          <CommandButton command={{ type: 'recordLeftSiding', visitorId: id }} look="main">
            {t('post.step.left')}
          </CommandButton>
        )}
        {steps.map((step) => (
          <Link
            key={step}
            href={`/pilot/${id}/${step}`}
            className={classes('button', step === main && 'main')}
          >
            {stepLabel(setup, step)}
          </Link>
        ))}
        {phase === 'authorised' && <PapersLink entry={opened} />}
        <PutRightLink entry={id} whole />
      </div>
    </section>
  )
}

export function YardBoard(): ReactNode {
  const { yard } = useStation().position
  const { position } = useStation()
  const held = holdersOf(yard).length > 0
  const bar = obstacleTo(position, {
    type: 'admitPilot',
    train: '',
    engine: '',
    ownPn: '',
    pn: '',
    means: null,
    yardClear: false,
  })
  return (
    <div className="stack narrow">
      {holdersOf(yard).length > 1 && (
        <p className="alarm" role="alert">
          <strong>
            {t('board.alarm', {
              section: sectionName(position.setup, OWN_SIDING),
              pilots: holdersOf(yard).map(pilotName).join(', '),
            })}
          </strong>{' '}
          {t('board.alarm.what')}
        </p>
      )}
      <section className="card stack">
        <header className="spread">
          <h1>{sectionName(position.setup, OWN_SIDING)}</h1>
          <span className={classes('badge', !held && 'clear')}>
            {t(held ? 'state.occupied' : 'state.clear')}
          </span>
        </header>
        {bar ? (
          <Because refusal={bar} lead={t('post.cannot')} />
        ) : (
          <Link href="/admit" className="button main">
            {t('post.admit')}
          </Link>
        )}
        <p className="quiet">{t('post.byThisRegister')}</p>
      </section>
      {yard.visitors.map((visitor) => (
        <VisitorCard key={visitor.id} visitor={visitor} sectionHeld={held} />
      ))}
      <div className="card step-list">
        <Link href="/found" className="button listed">
          {t('post.found')}
        </Link>
        <Link href="/put-right" className="button listed">
          {t('correct.find')}
        </Link>
        <Link href="/record" className="button listed">
          {t('post.record')}
        </Link>
        <Link href="/handover" className="button listed">
          {t('handover.title')}
        </Link>
      </div>
    </div>
  )
}
