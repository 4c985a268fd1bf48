import { useState, type ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { NewPinFields, readNewPin } from '../../../app/shared/pin-fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { publicKeyOf } from '../../../exchange/keys'
import { readName } from '../../../station/typed'
import { TextField } from '../../../ui/form/TextField'
import { t } from '../../../ui/words'
import { readStation, StationFields } from '../../setup/screens/public'

export function OpenStation(): ReactNode {
  const { leave, secretKey } = useStation()
  const form = useForm()
  const [id] = useState(() => crypto.randomUUID())
  const [key] = useState(() => publicKeyOf(secretKey))
  const station = readStation(form)
  const name = form.read('fullName', readName)
  return (
    <main>
      <CommandForm
        form={form}
        title={t('start.real')}
        lead={t('open.lead')}
        command={{ type: 'openStation', station, sm: { id, name, roles: ['sm'] }, key }}
        newPin={readNewPin(form)}
        submitLabel={t('open.submit')}
        startsTyping
        next="/setup"
        onBack={leave}
      >
        <StationFields />
        <h2>{t('open.you')}</h2>
        <TextField name="fullName" wide />
        <NewPinFields />
      </CommandForm>
    </main>
  )
}
