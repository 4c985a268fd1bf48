import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { canBegin, EXERCISE_IDS } from '../../practice/exercises'
import { t } from '../../ui/words'
import { useStation } from '../shared/station'
import { setExercise } from './exercise'
import { ResetPractice } from './ResetPractice'

export function Exercises(): ReactNode {
  const { position } = useStation()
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
              <ResetPractice look="shrinks" label={t('exercises.resetFirst')} />
            )}
          </li>
        ))}
      </ul>
    </section>
  )
}
