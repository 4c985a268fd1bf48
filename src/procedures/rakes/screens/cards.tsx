import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { useLatest } from '../../../app/shared/Book'
import { CommandButton } from '../../../app/shared/CommandButton'
import { useStation } from '../../../app/shared/station'
import { Writable } from '../../../app/shared/Writable'
import { dayOf, timeSeenFrom } from '../../../station/time'
import { say, t } from '../../../ui/words'
import type { Rake } from '../state'
import { clockOf, groupsOf, loadOf, stateOf, titleOf } from '../words'
import { usualStep } from './steps'

export function RakeState({ rake }: { rake: Rake }): ReactNode {
  const { position } = useStation()
  const now = useLatest()
  const clock = clockOf(rake, now)
  return (
    <>
      {say(stateOf(position, rake, now))}{' '}
      {clock && <span className={clock.isOver ? 'badge notice' : 'badge clear'}>{say(clock.text)}</span>}
    </>
  )
}

export function TakenButton({ rake: { id, doubt } }: { rake: Rake }): ReactNode {
  return (
    doubt && (
      <CommandButton command={{ type: 'confirmRakeTaken', rakeId: id }}>
        {t('rake.taken', { pilot: doubt.pilot })}
      </CommandButton>
    )
  )
}

function RakeRow({ rake }: { rake: Rake }): ReactNode {
  const step = usualStep(rake)
  return (
    <div className="board-row" role="group" aria-label={rake.name}>
      <p>
        <strong>{rake.name}</strong> <span className="quiet">{say(loadOf(rake))}</span>
        <br />
        <RakeState rake={rake} />
      </p>
      <div className="row">
        {' '}
        <Writable>
          <TakenButton rake={rake} />
          {step && (
            <Link href={`/rake/${rake.id}/${step}`} className="button">
              {t(`rake.step.${step}`)}
            </Link>
          )}
        </Writable>
        <Link href={`/rake/${rake.id}`} className="button">
          {t('rake.open')}
        </Link>
      </div>
    </div>
  )
}

export function RakesByPlace(): ReactNode {
  return groupsOf(useStation().position, say).map(({ heading, rakes }, index) => (
    <div key={index} className="pilot">
      <p className="lead">{heading}</p>
      {rakes.map((rake) => (
        <RakeRow key={rake.id} rake={rake} />
      ))}
    </div>
  ))
}

/** For its siding's box in the diagram. */
export function RakeInBrief({ rake }: { rake: Rake }): ReactNode {
  const now = useLatest()
  const clock = clockOf(rake, now)
  const { placedAt, releasedAt } = rake
  const since = releasedAt ?? placedAt
  return (
    <>
      <span>{say(titleOf(rake))}</span>
      <span>
        {since !== null &&
          t(releasedAt === null ? 'rake.is.placed' : 'rake.is.released', {
            time: timeSeenFrom(dayOf(now), since),
          })}{' '}
        {clock && (clock.isOver ? <strong>{say(clock.text)}</strong> : say(clock.text))}
      </span>
    </>
  )
}

/** A pilot left with wagons and named no rake. */
export function RakesInDoubt(): ReactNode {
  return (
    <section className="card line-card" aria-label={t('rake.title')}>
      {useStation().position.rakes.map((rake) => rake.doubt && <RakeRow key={rake.id} rake={rake} />)}
    </section>
  )
}
