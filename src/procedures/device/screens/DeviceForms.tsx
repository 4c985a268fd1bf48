import type { ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readWho } from '../../../app/shared/fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { DEVICE_ROLES } from '../../../exchange/payloads'
import { english } from '../../../messages/phrase'
import { readName, readOneOf } from '../../../station/typed'
import { Choice, optionsOf } from '../../../ui/form/Choice'
import { TextField } from '../../../ui/form/TextField'
import { t } from '../../../ui/words'

export function OpenDevice(): ReactNode {
  const { practice, leave } = useStation()
  const form = useForm(
    practice
      ? { stationName: english('device.practice.station'), siding: english('device.practice.siding') }
      : {},
  )
  const posted = form.read('deviceRole', readOneOf(DEVICE_ROLES)) === 'operating-in-charge'
  const name = form.read('fullName', readName)
  const posting = posted
    ? {
        station: form.read('stationName', readName),
        siding: form.read('siding', readName),
        nearEnd: readWho(form, 'nearEnd'),
      }
    : null
  return (
    <main>
      <CommandForm
        form={form}
        title={t(practice ? 'start.practiceDevice' : 'start.device')}
        lead={t(practice ? 'device.open.practice' : 'device.open.lead')}
        command={{ type: 'openDevice', practice, name, posting }}
        submitLabel={t('open.submit')}
        onBack={leave}
      >
        <Choice
          name="deviceRole"
          stacked
          options={optionsOf(DEVICE_ROLES, (role) => t(`device.role.${role}`))}
        />
        <TextField name="fullName" wide hint={t('device.name.hint')} />
        {posted && (
          <>
            <TextField name="stationName" label={t('device.servingStation')} />
            <TextField name="siding" hint={t('device.siding.hint')} />
            <TextField name="nearEnd" optional wide hint={t('device.nearEnd.hint')} />
          </>
        )}
      </CommandForm>
    </main>
  )
}

export function PassOn(): ReactNode {
  const { formerHolders } = useStation().position
  const form = useForm()
  return (
    <CommandForm
      form={form}
      title={t('device.passOn')}
      lead={t('device.passOn.lead')}
      command={{ type: 'passDeviceOn', name: readWho(form, 'fullName') }}
    >
      <TextField name="fullName" wide suggestions={formerHolders} hint={t('device.name.hint')} />
    </CommandForm>
  )
}
