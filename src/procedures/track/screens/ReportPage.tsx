import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { CommandButton } from '../../../app/shared/CommandButton'
import { PapersLink } from '../../../app/shared/PapersLink'
import { Follows } from '../../../app/shared/procedure'
import { PutRightLink } from '../../../app/shared/PutRightLink'
import { Slot } from '../../../app/shared/Slot'
import { useStation } from '../../../app/shared/station'
import { packFor } from '../../../rulebook/packs'
import { blockSectionOf, isWorkedBothWays, runningLinePhrase } from '../../../station/block-section'
import { kmPhrase } from '../../../station/kilometre'
import { dayOf, timeSeenFrom } from '../../../station/time'
import { classes } from '../../../ui/classes'
import { Because, Clause } from '../../../ui/Clause'
import { Say } from '../../../ui/Say'
import { useNow } from '../../../ui/use-now'
import { say, t, translated } from '../../../ui/words'
import { stateOfReport, stillToTell, stopAllTrains, toTell } from '../bars'
import { TRACK_PACKS } from '../pack'
import { isCertified } from '../report'
import type { TrackReport } from '../state'
import { LineBadge, Runs } from './cards'
import { stateOfRunningLine } from './line-state'
import { OldOrders } from './OldOrders'
import { nextStepOn, obstacleToStep, stepsOn } from './steps'

function Telling({ report }: { report: TrackReport }): ReactNode {
  const { setup } = useStation().position
  const today = dayOf(useNow())
  const { id: reportId, on, told, allStopped } = report
  const where = { line: say(runningLinePhrase(setup, on)), place: say(kmPhrase(report.km)) }
  const stopping = stopAllTrains(setup, report) !== null && !allStopped
  const { neighbour } = blockSectionOf(setup, on.blockSectionId)
  return (
    <section
      className={classes('card stack', stillToTell(setup, report).length > 0 && 'urgent')}
      aria-label={t('track.tell')}
    >
      <h2>{t('track.tell')}</h2>
      <Say to={t('track.eachOfThem')}>
        {`${t(isWorkedBothWays(setup, on) ? 'track.say.single' : 'track.say.double', where)}${stopping ? ` ${t('track.say.stopAll')}` : ''}`}
      </Say>
      <ul className="plain-list listing">
        {toTell(setup, report).map(({ whom, clause, ask, systems }) => {
          const at = told.find((one) => one.whom === whom)?.at
          return (
            <li key={whom} className="spread told">
              <p>
                <strong>{translated(whom)}</strong> <Clause of={[clause]} />
                {ask && at === undefined && !(systems && allStopped) && (
                  <span className="quiet ask">{t('quoted', { text: translated(ask) })}</span>
                )}
              </p>
              {at === undefined ? (
                <CommandButton
                  command={{ type: 'recordTold', reportId, whom }}
                  label={t('did.track.told', { whom: translated(whom) })}
                >
                  {t('track.told')}
                </CommandButton>
              ) : (
                <span className="badge clear">{t('track.toldAt', { time: timeSeenFrom(today, at) })}</span>
              )}
            </li>
          )
        })}
      </ul>
      <p className="quiet">{t('track.otherEnd', { neighbour })}</p>
    </section>
  )
}

/** Where one report stands, whom to tell, and all that can be recorded of it. */
export function ReportPage({ report }: { report: TrackReport }): ReactNode {
  const { position } = useStation()
  const { setup } = position
  const { id, on, phase, train, what, trainsInside, lastOrder } = report
  const next = nextStepOn(position, report)
  const steps = stepsOn(position, report).sort((one, other) => Number(other === next) - Number(one === next))
  const uncertifiable = phase === 'noFaultSeen' && obstacleToStep(position, report, 'certificate')
  const stopping = stopAllTrains(setup, report)
  const details = [
    train && t('did.track.byTrain', { train }),
    what && t('quoted', { text: what }),
    trainsInside && t('track.trainsInside', { trains: trainsInside }),
  ]
  return (
    <div className="interview halves">
      <Slot name="lineAlarms" props={{ on }} />
      <section className="card stack">
        <header className="spread">
          <h1>{say(runningLinePhrase(setup, on))}</h1>
          <LineBadge on={on} />
        </header>
        <p className="lead">
          <strong>{t('track.report', { place: kmPhrase(report.km) })}</strong>{' '}
          {say(stateOfReport(setup, report, stateOfRunningLine(position, on) !== 'lineClosed'))}
        </p>
        {details.some(Boolean) && <p>{details.filter(Boolean).join(' ')}</p>}
        {phase === 'reported' && !lastOrder && !report.allStopped && !report.memoIn && (
          <p className="notice-box">
            {t(stopping ? 'track.reportingTrain.atOnce' : 'track.reportingTrain.nextStation')}{' '}
            <Clause of={[packFor(setup, TRACK_PACKS).cites.closing]} />
          </p>
        )}
        <div className="step-list">
          {steps.map((step) => (
            <Link
              key={step}
              href={`/track/${id}/${step}`}
              className={classes('button', step === next ? 'main' : 'listed')}
            >
              {t(`track.step.${step}`)}
            </Link>
          ))}
          {lastOrder && <PapersLink entry={lastOrder.entry} />}
          <PutRightLink entry={id} whole look="button listed" />
          {uncertifiable && (
            <Because
              refusal={uncertifiable}
              lead={t('board.notYet', { step: t('track.step.certificate') })}
            />
          )}
        </div>
        <OldOrders on={on} />
        <Runs on={on} />
        <div className="board-row">
          <Follows packs={TRACK_PACKS} />
          <Link href="/" className="button" replace>
            {t('papers.done')}
          </Link>
        </div>
      </section>
      {!isCertified(report) && <Telling report={report} />}
    </div>
  )
}
