import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { CommandButton } from '../../../app/shared/CommandButton'
import { Help } from '../../../app/shared/Help'
import { Follows } from '../../../app/shared/procedure'
import { useStation } from '../../../app/shared/station'
import { packFor } from '../../../rulebook/packs'
import {
  headingsOn,
  isWorkedBothWays,
  journeyOver,
  keyOf,
  runningLinePhrase,
  runningLinesOf,
  type RunningLine,
} from '../../../station/block-section'
import { Clause } from '../../../ui/Clause'
import { say, t } from '../../../ui/words'
import { TRACK_PACKS } from '../pack'

/** One tap closes the line. Everything else can follow. */
export function ReportTrack(): ReactNode {
  const { setup } = useStation().position
  function label(on: RunningLine): string {
    const [heading] = headingsOn(setup, on)
    const line = say(runningLinePhrase(setup, on))
    return heading && !isWorkedBothWays(setup, on)
      ? t('track.lineTowards', { line, station: journeyOver(setup, on, heading).to })
      : line
  }
  return (
    <section className="card stack narrow">
      <h1>{t('outOfCourse.track')}</h1>
      <h2 className="question">
        {t('track.ask.line')} <Clause of={[packFor(setup, TRACK_PACKS).cites.closing]} />
      </h2>
      <p className="quiet">{t('track.ask.line.hint')}</p>
      <div className="replies">
        {runningLinesOf(setup).map((on) => (
          <CommandButton
            key={keyOf(on)}
            command={{ type: 'reportTrack', on }}
            next={({ number, fact }) => (fact.type === 'trackReported' ? `/track/${number}` : '/')}
          >
            {label(on)}
          </CommandButton>
        ))}
      </div>
      <div className="row">
        <Link href="/" className="button" replace>
          {t('back')}
        </Link>
        <Help on="reportTrack" />
      </div>
      <Follows packs={TRACK_PACKS} />
    </section>
  )
}
