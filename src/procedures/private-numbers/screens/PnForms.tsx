import type { ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readRemark } from '../../../app/shared/fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { readPn } from '../../../station/private-number'
import { readName, readOneOf } from '../../../station/typed'
import { Choice, optionsOf } from '../../../ui/form/Choice'
import { TextField } from '../../../ui/form/TextField'
import { t } from '../../../ui/words'

const STATUSES = ['in-use', 'finished', 'lost'] as const

export function PnSheet(): ReactNode {
  const { sheet } = useStation().position.pns
  const form = useForm()
  return (
    <CommandForm
      form={form}
      title={t('sheet.title')}
      command={{
        type: 'recordPnSheet',
        sheet: form.read('sheet', readName),
        status: form.read('sheetStatus', readOneOf(STATUSES)) ?? 'in-use',
      }}
      back="/ledger"
    >
      <TextField name="sheet" keypad="mostly-digits" chips={sheet === null ? [] : [sheet]} />
      <Choice
        name="sheetStatus"
        options={optionsOf(STATUSES, (status) => t(`sheet.${status}`))}
        clause="BWM3.22"
      />
    </CommandForm>
  )
}

export function CancelPn(): ReactNode {
  const form = useForm()
  return (
    <CommandForm
      form={form}
      title={t('cancelPn.title')}
      lead={t('cancelPn.lead')}
      command={{ type: 'cancelPn', pn: form.read('spoiltPn', readPn), reason: readRemark(form, 'reason') }}
      back="/ledger"
    >
      <TextField name="spoiltPn" keypad="digits" />
      <TextField name="reason" />
    </CommandForm>
  )
}
