import type { ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { MeansField, OwnPnField } from '../../../app/shared/pn-fields'
import { MessagesContext, ReadBack } from '../../../app/shared/ReadBack'
import { readPn } from '../../../station/private-number'
import { optional } from '../../../station/typed'
import { Choice, optionsOf, Tick } from '../../../ui/form/Choice'
import { TextField } from '../../../ui/form/TextField'
import { Say } from '../../../ui/Say'
import { t } from '../../../ui/words'
import { messageOn } from '../case'
import { paperworkFor, placesToAskFor } from '../permission'
import { nameOf, smOf, useSpokenForm, type TripProps } from './step'

/** For a permission that the SM has recorded and this device has not. */
export function Cancelled({ working }: TripProps): ReactNode {
  const { form, among, means } = useSpokenForm(working)
  const { trip, at, phase, request } = working
  const places = placesToAskFor(working)
  const only = places.length === 1 ? places[0] : undefined
  const asked = phase === 'asking' ? request?.to : undefined
  const to = only ?? asked ?? form.chosen('permittedTo', places) ?? ''
  const { hop, form: written } = (to && paperworkFor(working, to)) || {}
  const theirPn = written ? (form.read('theirPn', optional(readPn)) ?? '') : ''
  return (
    <MessagesContext value={{ given: hop && messageOn(working, 'withdrawn', hop) }}>
      <CommandForm
        form={form}
        title={t('trip.cancel')}
        lead={t('trip.cancel.lead')}
        command={{
          type: 'agreeToCancel',
          to,
          theirPn,
          means,
          pn: form.read('pn', readPn),
          notMoved: form.ticked('notMoved'),
        }}
        submitLabel={t('trip.report.submit')}
      >
        {!only && !asked && (
          <Choice name="permittedTo" options={optionsOf(places, (place) => nameOf(working, place))} />
        )}
        {hop && (
          <Say to={smOf(working)}>
            {t('trip.say.notMoved', {
              train: trip.train,
              place: nameOf(working, at),
              to: nameOf(working, to),
            })}
          </Say>
        )}
        <Tick name="notMoved" clause="Reading.2" />
        <MeansField among={among} />
        <OwnPnField />
        {hop && written && (
          <TextField name="theirPn" label={t('trip.cancel.theirPn')} optional keypad="digits">
            <ReadBack about={messageOn(working, 'permission', hop)} pn={theirPn} />
          </TextField>
        )}
      </CommandForm>
    </MessagesContext>
  )
}
