import type { ReactNode } from 'react'
import { Link, Redirect } from 'wouter'
import { PutRightLink } from '../../../app/shared/PutRightLink'
import { useStation } from '../../../app/shared/station'
import { Writable } from '../../../app/shared/Writable'
import { PlainTable } from '../../../print/PlainTable'
import { keepsBook } from '../../../station/setup'
import { dateAndTimeOf } from '../../../station/time'
import { say, t } from '../../../ui/words'
import { canBeJoined } from '../commands'
import { findRake, TIMES, timesMissing } from '../rake'
import { nameOfPlace, titleOf, wagonLines } from '../words'
import { RakesByPlace, RakeState, TakenButton } from './cards'
import { stepsFor } from './steps'
import './rakes.css'

export function BackToRakes(): ReactNode {
  return (
    <Link href="/rakes" className="button" replace>
      {t('back')}
    </Link>
  )
}

export function Rakes(): ReactNode {
  const { setup, rakes } = useStation().position
  return (
    <section className="card stack">
      <h1>{t('rake.title')}</h1>
      <div className="row">
        {keepsBook(setup, 'rakes') && (
          <Writable>
            <Link href="/rakes/new" className="button main">
              {t('rake.enter')}
            </Link>
          </Writable>
        )}
        <Link href="/rakes/control" className="button">
          {t('rake.control')}
        </Link>
        <Link href="/rakes/month" className="button">
          {t('rake.statement')}
        </Link>
      </div>
      {rakes.length === 0 && <p className="quiet">{t('rake.none')}</p>}
      <RakesByPlace />
    </section>
  )
}

export function RakePage({ id }: { id: number }): ReactNode {
  const { position } = useStation()
  const rake = findRake(position, id)
  if (!rake) return <Redirect to="/rakes" replace />
  const canJoin = position.rakes.some((other) => canBeJoined(rake, other))
  const times = TIMES.map((name) => {
    const at = rake[`${name}At`]
    const blank = timesMissing(rake).includes(name) ? t('rake.notReported') : '–'
    return [t(`rake.time.${name}`), at === null ? blank : dateAndTimeOf(at)]
  })
  return (
    <section className="card stack narrow">
      <h1>{say(titleOf(rake))}</h1>
      <p className="lead">
        {rake.at !== null && `${nameOfPlace(position.setup, rake.at)}. `}
        <RakeState rake={rake} />
      </p>
      <PlainTable heads={[t('rake.times'), rake.siding || position.setup.name]} rows={times} />
      {rake.stay !== null && rake.freeHours === null && <p className="quiet">{t('rake.noFreeTime')}</p>}
      <Writable>
        <div className="step-list">
          <TakenButton rake={rake} />
          {stepsFor(rake, canJoin).map((step) => (
            <Link key={step} href={`/rake/${id}/${step}`} className="button listed">
              {t(`rake.step.${step}`)}
            </Link>
          ))}
        </div>
      </Writable>
      <div className="row">
        <BackToRakes />
        <PutRightLink entry={id} />
      </div>
      {rake.wagons.length > 0 && (
        <ol className="rake-wagons" aria-label={t('field.rakeWagons')}>
          {wagonLines(rake).map((line) => (
            <li key={line}>{line}</li>
          ))}
        </ol>
      )}
    </section>
  )
}
