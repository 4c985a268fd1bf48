import { useLiveQuery } from 'dexie-react-hooks'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { readBatch } from '../../journal/bookkeeping'
import { entryIn } from '../../journal/entry'
import { t } from '../../messages/phrase'
import { canBegin, EXERCISE_IDS, EXERCISES, stepsDone } from '../../practice/exercises'
import { useStation } from '../app/station'
import './coach.css'
import { setExercise, type Begun } from './exercise'

/** The step in hand, above whichever screen it is worked on. */
export function Coach({ id: wanted, after }: Begun): ReactNode {
  const { desk, position } = useStation()
  const rows = useLiveQuery(
    () => readBatch(desk.database, after, position.entries),
    [desk, after, position.entries],
  )
  const id = EXERCISE_IDS.find((one) => one === wanted)
  if (!id || !rows) return null
  const { steps } = EXERCISES[id]
  const done = stepsDone(
    id,
    rows.flatMap((row) => entryIn(row) ?? []),
  )
  const step = steps[done]
  return (
    <aside className="coach spread screen-only" aria-label={t(`exercise.${id}`)}>
      <p role="status">
        <strong>{step ? t('coach.step', { step: done + 1, steps: steps.length }) : t('coach.done')}</strong>{' '}
        {t(step?.text ?? `coach.end.${id}`)}
      </p>
      {step ? (
        <button type="button" className="button" onClick={() => setExercise(null)}>
          {t('coach.stop')}
        </button>
      ) : (
        <Link href="/exercises" className="button main" onClick={() => setExercise(null)}>
          {t('coach.more')}
        </Link>
      )}
    </aside>
  )
}

export function Exercises(): ReactNode {
  const { position, resetPractice } = useStation()
  return (
    <section className="card stack narrow">
      <h1>{t('exercises.title')}</h1>
      <p>{t('exercises.lead')}</p>
      <ul className="plain-list listing">
        {EXERCISE_IDS.map((id) => (
          <li key={id} className="spread">
            <div>
              <h2>{t(`exercise.${id}`)}</h2>
              <p className="quiet">{t(`exercise.${id}.about`)}</p>
            </div>
            {canBegin(position, id) ? (
              <Link
                href="/"
                className="button main"
                aria-label={`${t('exercises.begin')}: ${t(`exercise.${id}`)}`}
                onClick={() => setExercise({ id, after: position.entries })}
              >
                {t('exercises.begin')}
              </Link>
            ) : (
              <button type="button" className="button shrinks" onClick={resetPractice}>
                {t('exercises.resetFirst')}
              </button>
            )}
          </li>
        ))}
      </ul>
    </section>
  )
}
