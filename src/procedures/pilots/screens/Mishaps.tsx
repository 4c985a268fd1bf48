import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { CommandForm } from '../../../app/shared/CommandForm'
import { LastVehicleField, readRemark, readWhen, WhenField } from '../../../app/shared/fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { english } from '../../../messages/phrase'
import { placeName, sectionName, STATION } from '../../../station/lines'
import { readLine } from '../../../station/typed'
import { readVehicle } from '../../../station/vehicles'
import { Clause } from '../../../ui/Clause'
import { Choice, Tick, type Option } from '../../../ui/form/Choice'
import { TextField } from '../../../ui/form/TextField'
import { useNow } from '../../../ui/use-now'
import { t } from '../../../ui/words'
import { lineOfPilot, pilotsOnLine } from '../holds'
import { legsTo } from '../legs'
import { pilotName } from '../pilot'
import { stepPath } from './board/step-label'
import { ParticularsFields, readParticulars } from './particulars-fields'
import type { StepProps } from './step'
import { UnusedHandedBack } from './UnusedHandedBack'
import { useUsualMeans } from './usual-means'
import { readVouching, vouchingDefaults, VouchingFields } from './vouching-fields'

export function CorrectAdvice({ pilot, title }: StepProps): ReactNode {
  const form = useForm()
  return (
    <CommandForm
      form={form}
      title={title}
      lead={
        <>
          {t('advice.lead')} <Clause of={['Reading.1']} />
        </>
      }
      command={{
        type: 'correctAdvice',
        pilotId: pilot.id,
        lastVehicle: form.read('lastVehicle', readVehicle),
        reason: form.read('reason', readLine),
      }}
    >
      <LastVehicleField label={t('advice.vehicle')} />
      <TextField name="reason" />
      <p>
        <Link href={stepPath(pilot, { name: 'arrive', place: pilot.doubtAt ?? STATION })} className="button">
          {t('advice.incompleteInstead')}
        </Link>
      </p>
    </CommandForm>
  )
}

export function ReportLineExamined({ pilot, title }: StepProps): ReactNode {
  const { setup } = useStation().position
  const form = useForm()
  const happenedAt = readWhen(form, useNow())
  return (
    <CommandForm
      form={form}
      title={title}
      command={{
        type: 'reportLineExamined',
        pilotId: pilot.id,
        examinedBy: readRemark(form, 'examinedBy'),
        lineClear: form.ticked('lineClear'),
        unusedHandedBack: form.ticked('unusedHandedBack'),
        happenedAt,
      }}
      lead={[
        ...new Set(
          legsTo(pilot, pilot.doubtAt ?? pilot.at).map(({ sectionId }) => sectionName(setup, sectionId)),
        ),
      ].join('; ')}
    >
      {' '}
      <TextField name="examinedBy" placeholder={t('form.nameAndPost')} />
      <WhenField />
      <Tick name="lineClear" clause="Reading.1" />
      <UnusedHandedBack pilot={pilot} place={pilot.doubtAt ?? pilot.at} />
    </CommandForm>
  )
}

export function TurnBack({ pilot, title }: StepProps): ReactNode {
  const { setup } = useStation().position
  const form = useForm({ means: useUsualMeans(pilot.at).means, ...vouchingDefaults(pilot.at) })
  const happenedAt = readWhen(form, useNow())
  const { vouching, proof } = readVouching(form, setup, pilot, pilot.at)
  return (
    <CommandForm
      form={form}
      title={title}
      lead={t('turnBack.lead', { place: placeName(setup, pilot.at) })}
      command={{
        type: 'turnBack',
        pilotId: pilot.id,
        reason: readRemark(form, 'reason'),
        standsComplete: form.ticked('standsComplete'),
        vouching,
        happenedAt,
      }}
      proof={proof}
    >
      <TextField name="reason" optional />
      <WhenField />
      <Tick name="standsComplete" clause="Reading.2" />
      <VouchingFields pilot={pilot} place={pilot.at} late={happenedAt !== null} />
    </CommandForm>
  )
}

export function ReportFailed({ pilot, title }: StepProps): ReactNode {
  const form = useForm()
  const happenedAt = readWhen(form, useNow())
  return (
    <CommandForm
      form={form}
      title={title}
      lead={t('failed.lead')}
      command={{ type: 'reportFailed', pilotId: pilot.id, where: form.read('where', readLine), happenedAt }}
    >
      <TextField name="where" wide placeholder={t('failed.example')} />
      <WhenField />
    </CommandForm>
  )
}

export function SendAssistance({ pilot, title }: StepProps): ReactNode {
  const { position } = useStation()
  const form = useForm({ helper: STATION, train: english('assist.train') })
  const standing = pilotsOnLine(position, lineOfPilot(position.setup, pilot)).filter(
    ({ id, phase, stabled }) => id !== pilot.id && phase === 'standing' && !stabled,
  )
  const helper = standing.find(({ id }) => String(id) === form.text('helper'))
  const options: Option[] = [
    [STATION, t('assist.fromStation')],
    ...standing.map((one): Option => [String(one.id), pilotName(one)]),
  ]
  return (
    <CommandForm
      form={form}
      title={title}
      lead={
        <>
          {t('assist.lead')} <Clause of={['Reading.12']} />
        </>
      }
      command={{
        type: 'sendAssistance',
        pilot: helper?.id ?? { ...readParticulars(form, position.setup), at: STATION },
        assisting: pilot.id,
        orderedBy: readRemark(form, 'orderedBy'),
      }}
      submitLabel={t('send.submit')}
    >
      {standing.length > 0 && <Choice name="helper" options={options} />}
      {!helper && <ParticularsFields />}
      <TextField name="orderedBy" placeholder={t('form.nameAndPost')} />
    </CommandForm>
  )
}
