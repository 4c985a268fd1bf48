import type { ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readRemark, readWhen, readWho, WhenField } from '../../../app/shared/fields'
import { PnIfAnyField, readPnIfAny } from '../../../app/shared/pn-fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { english } from '../../../messages/phrase'
import { readNote } from '../../../station/typed'
import { Choice, optionsOf } from '../../../ui/form/Choice'
import { TextField } from '../../../ui/form/TextField'
import { useNow } from '../../../ui/use-now'
import { t } from '../../../ui/words'
import { findOrder, orderName } from '../order'
import { ORDER_KINDS } from '../state'

export function OpenOrder(): ReactNode {
  const { signedIn } = useStation()
  const form = useForm({ orderKind: 'control' })
  const kind = form.chosen('orderKind', ORDER_KINDS) ?? 'control'
  const isOrder = kind !== 'note'
  const from = {
    control: english('pnPurpose.control'),
    other: kind === 'other' ? readWho(form, 'orderFrom') : '',
    note: signedIn?.name ?? '',
  }[kind]
  const order = {
    kind,
    from,
    number: isOrder ? readWho(form, 'orderNumber') : '',
    text: form.read('orderText', readNote),
    pn: isOrder ? readPnIfAny(form) : null,
  }
  return (
    <CommandForm
      form={form}
      title={t('orders.add')}
      lead={t('orders.lead')}
      command={{ type: 'openOrder', order, happenedAt: readWhen(form, useNow()) }}
      back="/orders"
    >
      <Choice name="orderKind" options={optionsOf(ORDER_KINDS, (one) => t(`order.kind.${one}`))} />
      {kind === 'other' && <TextField name="orderFrom" wide placeholder={t('form.nameAndPost')} />}
      <TextField name="orderText" lines={3} />
      {isOrder && <TextField name="orderNumber" optional keypad="mostly-digits" />}
      {isOrder && <PnIfAnyField />}
      <WhenField />
    </CommandForm>
  )
}

export function CloseOrder({ orderId }: { orderId: number }): ReactNode {
  const order = findOrder(useStation().position, orderId)
  const form = useForm()
  return (
    <CommandForm
      form={form}
      title={order ? t('orders.close.named', { order: orderName(order) }) : t('orders.title')}
      lead={order?.text}
      command={{
        type: 'closeOrder',
        orderId,
        remark: readRemark(form, 'remarks'),
        happenedAt: readWhen(form, useNow()),
      }}
      back="/orders"
    >
      <TextField name="remarks" label={t('orders.close.remark')} optional wide />
      <WhenField />
    </CommandForm>
  )
}
