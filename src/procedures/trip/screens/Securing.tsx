import type { ReactNode } from 'react'
import { CommandButton } from '../../../app/shared/CommandButton'
import { CommandForm } from '../../../app/shared/CommandForm'
import { SecuringField } from '../../../app/shared/securing-field'
import { useForm } from '../../../app/shared/use-form'
import { SECURING_ANSWERS, VEHICLES } from '../../../station/securing'
import { Clause } from '../../../ui/Clause'
import { Choice, optionsOf } from '../../../ui/form/Choice'
import { say, t } from '../../../ui/words'
import { securingText } from '../../device/public'
import { isSecuringDue, securingNamed } from '../securing'
import type { TripProps } from './step'

/** Above the step in hand: the question until it is answered, and "not confirmed" until it is put right. */
export function SecuringNotices({ working }: TripProps): ReactNode {
  const named = securingNamed(working)
  return (
    <>
      {isSecuringDue(working) && working.phase !== 'arrived' && (
        <section className="card stack" aria-label={t('field.securing')}>
          <p>
            <strong>{t('trip.securing.ask')}</strong> <Clause of={['XVII.I.5', 'Precaution.26']} short />
          </p>
          <div className="row">
            {SECURING_ANSWERS.map((answer) => (
              <CommandButton
                key={answer}
                command={{ type: 'noteSecuring', place: working.at, what: 'wagons', answer }}
              >
                {t(answer === 'none' ? 'trip.securing.nothing' : `securing.answer.${answer}`)}
              </CommandButton>
            ))}
          </div>
        </section>
      )}
      {working.securing?.map(
        ({ place, what, answer }, index) =>
          answer === 'not-confirmed' && (
            <div key={`${place} ${what}`} className="notice-box stack">
              <p>
                {named[index] && say(securingText(named[index]))} {t('trip.securing.tellSm')}
              </p>
              <CommandButton command={{ type: 'noteSecuring', place, what, answer: 'secured' }}>
                {t('trip.securing.now')}
              </CommandButton>
            </div>
          ),
      )}
    </>
  )
}

export function VehiclesLeft({ working }: TripProps): ReactNode {
  const form = useForm()
  return (
    <CommandForm
      form={form}
      title={t('securing.report')}
      command={{
        type: 'noteSecuring',
        place: working.at,
        what: form.chosen('vehiclesLeft', VEHICLES),
        answer: form.chosen('securing', SECURING_ANSWERS),
      }}
    >
      <Choice name="vehiclesLeft" options={optionsOf(VEHICLES, (what) => t(`securing.what.${what}`))} />
      <SecuringField among={SECURING_ANSWERS} />
    </CommandForm>
  )
}
