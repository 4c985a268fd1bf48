import { useLiveQuery } from 'dexie-react-hooks'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { readBatch } from '../../journal/dexie/bookkeeping'
import { entryIn } from '../../journal/format/entry'
import { EXERCISE_IDS, EXERCISES, RAKE, stepsDone } from '../../practice/exercises'
import { say, t } from '../../ui/words'
import { useStation } from '../shared/station'
import { setExercise, type Begun } from './exercise'
import './coach.css'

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
  // The same PN twice running would be refused.
  const pn = position.pns.lastGiven === '63' ? '58' : '63'
  return (
    <aside className="coach screen-only" aria-label={t(`exercise.${id}`)}>
      <p role="status">
        <strong>{step ? t('coach.step', { step: done + 1, steps: steps.length }) : t('coach.done')}</strong>{' '}
        {step ? say({ key: step.text, values: { pn, rake: RAKE } }) : t(`coach.end.${id}`)}
      </p>
      <div className="row">
        {!step && (
          <Link href="/exercises" className="button main" onClick={() => setExercise(null)}>
            {t('coach.more')}
          </Link>
        )}
        <button type="button" className="button" onClick={() => setExercise(null)}>
          {t(step ? 'coach.stop' : 'close')}
        </button>
      </div>
    </aside>
  )
}
