import type { ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readWhen, readWho, WhenField } from '../../../app/shared/fields'
import { PnIfAnyField, readPnIfAny } from '../../../app/shared/pn-fields'
import { kilometreIn } from '../../../app/shared/procedure'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { keyOf, runningLinePhrase, runningLinesOf, type RunningLine } from '../../../station/block-section'
import { readKilometre } from '../../../station/kilometre'
import { optional, readLine, readSpeed } from '../../../station/typed'
import { Choice } from '../../../ui/form/Choice'
import { TextField } from '../../../ui/form/TextField'
import { useNow } from '../../../ui/use-now'
import { say, t } from '../../../ui/words'
import { findMessage, messageText } from '../message'

export function ReceiveMessage(): ReactNode {
  const { setup } = useStation().position
  const lines = runningLinesOf(setup)
  // A line's own key may hold a comma, which would split it in a list.
  const slotOf = (line: RunningLine): string => encodeURIComponent(keyOf(line))
  const form = useForm({ cautionLines: lines.length === 1 ? lines.map(slotOf).join() : '' })
  const on = lines.filter((line) => form.list('cautionLines').includes(slotOf(line)))
  const message = {
    on,
    km: form.read('km', on[0] ? kilometreIn(setup, on[0].blockSectionId) : readKilometre),
    speedKmph: form.read('speed', optional(readSpeed)),
    reason: form.read('reason', readLine),
    imposedBy: readWho(form, 'imposedBy'),
    number: readWho(form, 'cautionNumber'),
    pn: readPnIfAny(form),
  }
  return (
    <CommandForm
      form={form}
      title={t('cautions.add')}
      lead={t('cautions.add.lead')}
      command={{ type: 'receiveCautionMessage', message, happenedAt: readWhen(form, useNow()) }}
      back="/cautions"
    >
      <Choice
        name="cautionLines"
        several
        options={lines.map((line) => [slotOf(line), say(runningLinePhrase(setup, line))])}
      />
      <TextField name="km" keypad="mostly-digits" placeholder={t('form.km.example')} />
      <TextField name="speed" optional keypad="digits" />
      <TextField name="reason" label={t('cautions.reason')} wide />
      <TextField name="imposedBy" placeholder={t('form.nameAndPost')} />
      <PnIfAnyField />
      <TextField name="cautionNumber" optional keypad="mostly-digits" />
      <WhenField />
    </CommandForm>
  )
}

export function CancelMessage({ messageId }: { messageId: number }): ReactNode {
  const { position } = useStation()
  const message = findMessage(position, messageId)
  const form = useForm()
  return (
    <CommandForm
      form={form}
      title={t('cautions.cancel')}
      lead={message && say(messageText(position.setup, message))}
      command={{
        type: 'cancelCautionMessage',
        messageId,
        orderedBy: readWho(form, 'orderedBy'),
        pn: readPnIfAny(form),
        happenedAt: readWhen(form, useNow()),
      }}
      back="/cautions"
    >
      <TextField
        name="orderedBy"
        wide
        placeholder={t('form.nameAndPost')}
        chips={message ? [message.imposedBy] : []}
      />
      <PnIfAnyField />
      <WhenField />
    </CommandForm>
  )
}
