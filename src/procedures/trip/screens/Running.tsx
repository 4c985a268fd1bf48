import type { ReactNode } from 'react'
import { useLocation } from 'wouter'
import { CommandButton } from '../../../app/shared/CommandButton'
import { CommandForm } from '../../../app/shared/CommandForm'
import { LastVehicleField } from '../../../app/shared/fields'
import { Help } from '../../../app/shared/Help'
import { useForm } from '../../../app/shared/use-form'
import type { ClauseId } from '../../../rulebook/clause-id'
import { STATION } from '../../../station/lines'
import { LIGHT_ENGINE, readVehicle } from '../../../station/vehicles'
import type { Form } from '../../../ui/form/form'
import { answerTo, Interview, saidYes, type Question } from '../../../ui/form/Interview'
import { useBackSteps } from '../../../ui/trail'
import { t } from '../../../ui/words'
import { pushes } from '../../pilots/public'
import { dutiesOnArriving, needsFormation } from '../run'
import { nextStage, propulsionKnownTo } from '../working'
import { PropulsionField, readPropulsion } from './formation-fields'
import { nameOf, reachedLabel, StepCard, type TripProps } from './step'

/** A duty has one answer. Until it is done, the in-charge stays on that question. */
const duty = (id: 'pointsOut' | 'pointsIn' | 'foulingMark', clause: ClauseId): Question => ({
  id,
  clause,
  text: t(`trip.duty.${id}`),
  options: [['yes', t(`trip.duty.${id}.done`)]],
})

function Duties({
  form,
  title,
  step,
  questions,
  children,
}: {
  form: Form
  title: string
  step: 'leave' | 'reach'
  questions: Question[]
  children: (back: () => void) => ReactNode
}): ReactNode {
  const [, navigate] = useLocation()
  return (
    <Interview
      form={form}
      title={title}
      questions={questions}
      help={<Help on={step} />}
      brief
      onLeave={() => navigate('/', { replace: true })}
    >
      {children}
    </Interview>
  )
}

const backButton = (back: () => void): ReactNode => (
  <button type="button" className="button" onClick={back}>
    {t('back')}
  </button>
)

export function Leaving({ working }: TripProps): ReactNode {
  const stage = nextStage(working)
  const turning = needsFormation(working)
  const form = useForm()
  const lastVehicle = turning ? form.read('lastVehicle', readVehicle) : ''
  // Pushing back that was arranged at the dispatch is confirmed, and not taken for granted.
  const arranged = pushes(stage) && lastVehicle !== LIGHT_ENGINE
  const known = arranged ? null : propulsionKnownTo(working, stage?.to ?? STATION, lastVehicle)
  const title = t('trip.leave', { place: nameOf(working, stage?.to ?? working.at) })
  const command = {
    type: 'leave',
    pointsSecured: saidYes(form, 'pointsOut') === true,
    authorityHandedOver: true,
    formation: turning ? { lastVehicle, propulsion: readPropulsion(form, known) } : null,
  } as const
  return (
    <Duties
      form={form}
      title={title}
      step="leave"
      questions={working.at === STATION ? [] : [duty('pointsOut', 'XVII.I.4')]}
    >
      {(back) =>
        turning ? (
          <CommandForm
            form={form}
            title={title}
            command={command}
            submitLabel={t('trip.duty.authority.done')}
            onBack={back}
          >
            <LastVehicleField />
            <PropulsionField known={known} />
            <p className="lead">{t('trip.duty.authority')}</p>
          </CommandForm>
        ) : (
          <StepCard
            title={t('trip.duty.authority')}
            clause="XVII.B.4.iii"
            help="leave"
            buttons={
              <>
                <CommandButton command={command} look="main" next="/">
                  {t('trip.duty.authority.done')}
                </CommandButton>
                {backButton(back)}
              </>
            }
          />
        )
      }
    </Duties>
  )
}

function BackStep({ undo }: { undo: () => void }): ReactNode {
  useBackSteps(1, undo)
  return null
}

export function Arriving({ working }: TripProps): ReactNode {
  const form = useForm()
  const { lastVehicle } = working
  const title = reachedLabel(working)
  const { points, foulingMark } = dutiesOnArriving(working)
  const doubt = answerTo(form, 'vehicle', ['other', 'short'])
  const arrival = {
    type: 'reach',
    pointsSecured: saidYes(form, 'pointsIn') === true,
    insideFoulingMark: saidYes(form, 'foulingMark') === true,
  } as const
  const questions = [
    ...(points ? [duty('pointsIn', 'XVII.I.4')] : []),
    ...(foulingMark ? [duty('foulingMark', 'XVII.I.5')] : []),
  ]
  const sameVehicle = (): void => form.draft.set('answer#vehicle', '')
  const seen = doubt === 'other' ? form.read('lastVehicle', readVehicle) : lastVehicle
  return (
    <Duties form={form} title={title} step="reach" questions={questions}>
      {(back) =>
        doubt === 'short' ? (
          <CommandForm
            form={form}
            title={t('trip.incomplete')}
            lead={t('trip.incomplete.sure')}
            command={{ ...arrival, complete: false, lastVehicle }}
            submitLabel={t('trip.incomplete.submit')}
            onBack={sameVehicle}
          >
            <BackStep undo={sameVehicle} />
          </CommandForm>
        ) : doubt === 'other' ? (
          <CommandForm
            form={form}
            title={t('trip.otherVehicle')}
            lead={t('trip.otherVehicle.lead', { vehicle: lastVehicle })}
            command={{ ...arrival, complete: true, lastVehicle: seen }}
            submitLabel={t('trip.otherVehicle.submit')}
            onBack={sameVehicle}
          >
            <BackStep undo={sameVehicle} />
            <LastVehicleField label={t('arrive.vehicleSeen')} />
          </CommandForm>
        ) : (
          <StepCard
            title={
              lastVehicle === LIGHT_ENGINE
                ? t('trip.duty.lightEngine')
                : t('trip.duty.complete', { vehicle: lastVehicle })
            }
            clause="XVII.I.7"
            help="reach"
            buttons={
              <>
                <CommandButton command={{ ...arrival, complete: true, lastVehicle }} look="main" next="/">
                  {t('trip.duty.complete.done')}
                </CommandButton>
                <button
                  type="button"
                  className="button"
                  onClick={() => form.draft.set('answer#vehicle', 'other')}
                >
                  {t('trip.otherVehicle')}
                </button>
                <button
                  type="button"
                  className="button"
                  onClick={() => form.draft.set('answer#vehicle', 'short')}
                >
                  {t('trip.duty.complete.not')}
                </button>
                {backButton(back)}
              </>
            }
          />
        )
      }
    </Duties>
  )
}
