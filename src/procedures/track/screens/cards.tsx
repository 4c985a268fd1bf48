import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { WhenPackIsHere } from '../../../app/shared/procedure'
import { useStation } from '../../../app/shared/station'
import { keyOf, runningLinePhrase, runningLinesOf, type RunningLine } from '../../../station/block-section'
import { kmPhrase } from '../../../station/kilometre'
import { dayOf, timeSeenFrom } from '../../../station/time'
import { classes } from '../../../ui/classes'
import { Because } from '../../../ui/Clause'
import { useNow } from '../../../ui/use-now'
import { say, t, translated } from '../../../ui/words'
import { stateOfReport, stillToTell } from '../bars'
import { openReports } from '../declaration'
import { TRACK_PACKS } from '../pack'
import { mattersOn, reportsOn } from '../report'
import type { TrackReport } from '../state'
import { stateOfRunningLine } from './line-state'
import { OldOrders } from './OldOrders'
import { nextStepOn, runsOn } from './steps'

export function LineBadge({ on }: { on: RunningLine }): ReactNode {
  const state = stateOfRunningLine(useStation().position, on)
  return (
    state && (
      <span className={classes('badge', state === 'restricted' && 'notice')}>{t(`badge.${state}`)}</span>
    )
  )
}

/** The caution orders that can be given over a line, or why not. */
export function Runs({ on }: { on: RunningLine }): ReactNode {
  const { position } = useStation()
  const runs = reportsOn(position, on).length > 0 ? runsOn(position, on) : []
  const bar = runs.find(({ obstacle }) => obstacle)?.obstacle
  const open = runs.filter(({ obstacle }) => !obstacle)
  return (
    <>
      {bar && <Because refusal={bar} lead={t('track.cannotSend')} />}
      {open.length > 0 && (
        <div className="board-row">
          {open.reverse().map(({ run }) => (
            <Link key={run} href={`/caution/${keyOf(on)}/${run}`} className="button">
              {t(`track.run.${run}`)}
            </Link>
          ))}
        </div>
      )}
    </>
  )
}

function ReportRow({ report }: { report: TrackReport }): ReactNode {
  const { position } = useStation()
  const { setup } = position
  const today = dayOf(useNow())
  const { id, since } = report
  const next = nextStepOn(position, report)
  const untold = stillToTell(setup, report)
  const name = t('track.report', { place: kmPhrase(report.km) })
  return (
    <div className="pilot" role="group" aria-label={name}>
      <div className="board-row">
        <p className="pilot-status">
          <strong>{name}</strong> {say(stateOfReport(setup, report, false))}{' '}
          <span className="quiet">{t('track.since', { time: timeSeenFrom(today, since) })}</span>
        </p>
        <div className="row">
          <Link href={`/track/${id}`} className="button">
            {t('board.more')}
          </Link>
          {next && (
            <Link href={`/track/${id}/${next}`} className="button main">
              {t(`track.step.${next}`)}
            </Link>
          )}
        </div>
      </div>
      {untold.length > 0 && (
        <div className="notice-box board-row">
          <p>{t('track.stillToTell', { whom: untold.map(translated).join(', ') })}</p>
          <Link href={`/track/${id}`} className="button">
            {t('track.tellThem')}
          </Link>
        </div>
      )}
    </div>
  )
}

function TrackCard({ on }: { on: RunningLine }): ReactNode {
  const { position } = useStation()
  const line = say(runningLinePhrase(position.setup, on))
  return (
    <section className="card line-card open-matter" aria-label={t('track.card.label', { line })}>
      <header className="spread">
        <h2>
          {t('procedure.track')} <span className="quiet">{line}</span>
        </h2>
        <LineBadge on={on} />
      </header>
      <OldOrders on={on} />
      {mattersOn(position, on).map((report) => (
        <ReportRow key={report.id} report={report} />
      ))}
      <Runs on={on} />
    </section>
  )
}

export function TrackCards(): ReactNode {
  const { position } = useStation()
  const reported = runningLinesOf(position.setup).filter((on) => mattersOn(position, on).length > 0)
  return (
    <WhenPackIsHere packs={TRACK_PACKS} matters={openReports}>
      {reported.map((on) => (
        <TrackCard key={keyOf(on)} on={on} />
      ))}
    </WhenPackIsHere>
  )
}
