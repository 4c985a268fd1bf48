import type { ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { LineOccupiedField, readReception, ReceptionLineField } from '../../../app/shared/reception-fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { STATION } from '../../../station/lines'
import { Choice, optionsOf, Tick } from '../../../ui/form/Choice'
import { useNow } from '../../../ui/use-now'
import { t } from '../../../ui/words'
import { receptionClause } from '../receive'
import { arrivalDefaults, readArrival, ReportField } from './arrival-fields'
import type { StepProps } from './step'

const WAYS = ['shunt-signal', 'pilot-in-memo'] as const

/** A pilot admitted by signal is often in before the SM is back at the desk, so its arrival can be told here too. */
export function Receive({ pilot, title }: StepProps): ReactNode {
  const { position } = useStation()
  const now = useNow()
  const form = useForm({ ...arrivalDefaults(pilot, STATION, now), arrival: '' })
  const by = form.chosen('receivedBy', WAYS)
  const admitted = { ...readReception(form, position), routeSet: form.ticked('routeSet') }
  const mayBeIn = by === 'shunt-signal'
  const arrival =
    mayBeIn && form.text('arrival') !== '' ? readArrival(form, position.setup, pilot, STATION, now) : null
  return (
    <CommandForm
      form={form}
      title={title}
      command={
        arrival
          ? { ...arrival.command, admitted }
          : { type: 'receivePilot', pilotId: pilot.id, by, ...admitted }
      }
      proof={arrival?.proof}
      submitLabel={arrival?.submitLabel ?? t(by === 'pilot-in-memo' ? 'send.submit' : 'record')}
    >
      <ReceptionLineField />
      <Choice name="receivedBy" options={optionsOf(WAYS, (way) => t(`receive.${way}`))} />
      {by === 'pilot-in-memo' && <LineOccupiedField />}
      <Tick name="routeSet" clause={receptionClause(pilot)} />
      {mayBeIn && <ReportField pilot={pilot} place={STATION} mayBeOut />}
      {arrival?.fields}
    </CommandForm>
  )
}
