import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { CommandButton } from '../../../app/shared/CommandButton'
import { useStation } from '../../../app/shared/station'
import { SECURING_ANSWERS } from '../../../station/securing'
import { dayOf, timeSeenFrom } from '../../../station/time'
import { Clause } from '../../../ui/Clause'
import { useNow } from '../../../ui/use-now'
import { say, t } from '../../../ui/words'
import type { Unsecured } from '../state'
import { alsoUnanswered, vehiclesAt } from '../words'

function Question({ left }: { left: Unsecured }): ReactNode {
  const earlier = alsoUnanswered(left)
  return (
    <div className="board-row">
      <p>
        <strong>{say(vehiclesAt(left))}.</strong> {t('securing.ask', { name: left.by })}{' '}
        {earlier && say(earlier)} <Clause of={['XVII.I.5', 'Precaution.26']} />{' '}
        <Link href={`/left/${left.id}`} className="link">
          {t('securing.someoneElse')}
        </Link>
      </p>
      <div className="row">
        {SECURING_ANSWERS.map((answer) => (
          <CommandButton
            key={answer}
            command={{ type: 'answerSecuring', leftId: left.id, answer, by: left.by }}
          >
            {t(`securing.answer.${answer}`)}
          </CommandButton>
        ))}
      </div>
    </div>
  )
}

function NotConfirmed({ left }: { left: Unsecured }): ReactNode {
  const time = timeSeenFrom(dayOf(useNow()), left.since)
  return (
    <div className="notice-box board-row">
      <p>
        <strong>{t('securing.notConfirmed')}</strong> {say(vehiclesAt(left))}.{' '}
        {t('securing.saidBy', { name: left.by, time })}
      </p>
      <Link href={`/left/${left.id}`} className="button">
        {t('securing.settle')}
      </Link>
    </div>
  )
}

export function UnsecuredCards(): ReactNode {
  return useStation().position.unsecured.map((left) => (
    <div
      key={left.id}
      role="group"
      className="card line-card"
      aria-label={t('securing.card', { place: left.place })}
    >
      {left.unanswered > 0 ? <Question left={left} /> : <NotConfirmed left={left} />}
    </div>
  ))
}
