import { useLiveQuery } from 'dexie-react-hooks'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { readBatch } from '../../journal/bookkeeping'
import { entryIn } from '../../journal/entry'
import { t } from '../../messages/phrase'
import { canBegin, EXERCISE_IDS, EXERCISES, stepsDone } from '../../practice/exercises'
import { useStation } from '../app/station'
import { setExercise, type Begun } from './exercise'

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
