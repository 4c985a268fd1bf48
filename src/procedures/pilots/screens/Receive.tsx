import type { ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { LineOccupiedField, readReception, ReceptionLineField } from '../../../app/shared/reception-fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { t } from '../../../messages/phrase'
import { Choice, optionsOf, Tick } from '../../../ui/form/Choice'
import { receptionClause } from '../receive'
import type { StepProps } from './step'

const WAYS = ['shunt-signal', 'pilot-in-memo'] as const

export function Receive({ pilot, title }: StepProps): ReactNode {
  const { position } = useStation()
  const form = useForm()
  const by = form.chosen('receivedBy', WAYS)
  return (
    <CommandForm
      form={form}
      title={title}
      command={{
        type: 'receivePilot',
        pilotId: pilot.id,
        by,
        ...readReception(form, position),
        routeSet: form.ticked('routeSet'),
      }}
      submitLabel={t(by === 'pilot-in-memo' ? 'send.submit' : 'record')}
    >
      <ReceptionLineField />
      <Choice name="receivedBy" options={optionsOf(WAYS, (way) => t(`receive.${way}`))} />
      {by === 'pilot-in-memo' && <LineOccupiedField />}
      <Tick name="routeSet" clause={receptionClause(pilot)} />
    </CommandForm>
  )
}
