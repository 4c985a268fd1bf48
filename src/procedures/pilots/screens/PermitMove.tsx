import type { ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { LastVehicleField, LoadField, readLoad } from '../../../app/shared/fields'
import { MeansField, OwnPnField } from '../../../app/shared/pn-fields'
import { Slot } from '../../../app/shared/Slot'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { previewMoment } from '../../../kernel/rule'
import { hopsBetween, isOutward, placeName } from '../../../station/lines'
import { meansOn } from '../../../station/setup'
import { useNow } from '../../../ui/use-now'
import { t } from '../../../ui/words'
import { obstacleTo } from '../..'
import { isCutOff } from '../holds'
import { blankPermit } from '../next-steps'
import {
  OperatingInChargeFields,
  previewOf,
  PushingFields,
  PushingLink,
  readAnswers,
} from './permission-fields'
import type { StepProps } from './step'
import { useUsualMeans } from './usual-means'

export function PermitMove({ pilot, place, title }: StepProps): ReactNode {
  const { position } = useStation()
  const { setup } = position
  const now = useNow()
  const cutOff = isCutOff(position, pilot)
  const [hop] = hopsBetween(setup, pilot.at, place)
  // Leaving a siding for home, the train is seldom the one that went in.
  const sameTrain = !cutOff && (pilot.standsIn !== null || (hop && isOutward(hop)))
  const means = meansOn(setup, pilot.at)
  const usual = useUsualMeans(pilot.at)
  const form = useForm({
    lastVehicle: sameTrain ? (pilot.lastVehicle ?? '') : '',
    means: usual.means,
  })
  const { answers, needs } = readAnswers(form, position, pilot, { to: place })
  const blank = blankPermit(pilot, place)
  const command = {
    ...blank,
    ...answers,
    load: needs.load ? readLoad(form) : '',
    means: form.chosen('means', means),
  }

  return (
    <CommandForm
      form={form}
      title={title}
      lead={
        cutOff
          ? t('permit.inFailure')
          : t('permit.lead', {
              name: pilot.inCharge.name,
              from: placeName(setup, pilot.at),
              to: placeName(setup, place),
            })
      }
      command={command}
      startsTyping
      onRecorded={() => usual.remember(form)}
      submitLabel={t(cutOff ? 'send.submit' : 'permit.submit')}
      aside={
        obstacleTo(position, blank)
          ? undefined
          : previewOf({ position, pilot, command, moment: previewMoment(position, now) })
      }
    >
      <LastVehicleField optional={!needs.lastVehicle} />
      {needs.load && (
        <LoadField>
          <Slot name="wagonsAt" props={{ place: pilot.at, field: 'load' }} />
        </LoadField>
      )}
      <OperatingInChargeFields needs={needs} />
      {needs.pn && <OwnPnField />}
      {needs.means && <MeansField among={means} />}
      <PushingFields needs={needs} order={pilot.exceptionalOrder} />
      <p>
        <PushingLink needs={needs} />
      </p>
    </CommandForm>
  )
}
