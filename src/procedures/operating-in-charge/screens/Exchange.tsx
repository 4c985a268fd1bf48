import type { ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { LastVehicleField, LoadField, readLoad, readTrain, readWho } from '../../../app/shared/fields'
import { MeansField, OwnPnField, TheirPnField } from '../../../app/shared/pn-fields'
import { MessagesContext } from '../../../app/shared/ReadBack'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { t } from '../../../messages/phrase'
import { readPn } from '../../../station/private-number'
import { MEANS, type Means } from '../../../station/setup'
import { dateOf, dayOf, timeOf } from '../../../station/time'
import { optional } from '../../../station/typed'
import { readVehicle } from '../../../station/vehicles'
import { Tick } from '../../../ui/form/Choice'
import type { Form } from '../../../ui/form/form'
import { TextField } from '../../../ui/form/TextField'
import { useNow } from '../../../ui/use-now'
import { OWN_SIDING } from '../../device/public'
import { LastMoveFields, readLastMove } from '../../device/screens/public'
import { messagesWithSm } from '../commands'
import { hopAt } from '../yard'
import type { VisitorProps } from './Reports'

function readExchange(form: Form): { ownPn: string; pn: string; means: Means | null; yardClear: boolean } {
  return {
    ownPn: form.read('pn', readPn),
    pn: form.read('theirPn', readPn),
    means: form.chosen('means', MEANS),
    yardClear: form.ticked('yardSafe'),
  }
}

function ExchangeFields({ engine, way }: { engine: string; way: 'in' | 'out' }): ReactNode {
  const { setup } = useStation().position
  return (
    <MessagesContext value={engine ? messagesWithSm(setup, engine, way) : {}}>
      <Tick name="yardSafe" clause="XVII.II.iii" />
      <MeansField among={MEANS} />
      <OwnPnField />
      <TheirPnField from={t('smOf', { station: setup.name })} />
    </MessagesContext>
  )
}

export function Admit(): ReactNode {
  const form = useForm()
  const train = readTrain(form)
  return (
    <CommandForm
      form={form}
      title={t('post.admit')}
      lead={t('post.admit.lead')}
      command={{ type: 'admitPilot', ...train, ...readExchange(form) }}
    >
      <TextField name="train" />
      <TextField name="engine" keypad="mostly-digits" />
      <ExchangeFields engine={train.engine} way="in" />
    </CommandForm>
  )
}

export function Dispatch({ yard: { lastMove }, visitor, title }: VisitorProps): ReactNode {
  const { setup } = useStation().position
  const now = useNow()
  const hop = hopAt(setup, 'out')
  const form = useForm(
    lastMove
      ? {
          lastMove: lastMove.from === OWN_SIDING ? 'same' : 'opposite',
          arrivedAt: timeOf(lastMove.at),
          date: dayOf(lastMove.at) === dayOf(now) ? '' : dateOf(lastMove.at),
        }
      : {},
  )
  return (
    <CommandForm
      form={form}
      title={title}
      lead={t('post.dispatch.lead')}
      command={{
        type: 'dispatchPilot',
        visitorId: visitor.id,
        lastVehicle: form.read('lastVehicle', optional(readVehicle)) ?? '',
        load: readLoad(form),
        ...readExchange(form),
        lastMove: readLastMove(form, hop, now),
        serial: readWho(form, 'serial').toUpperCase(),
      }}
      submitLabel={t('trip.permission.submit')}
    >
      <LastVehicleField />
      <LoadField optional />
      <ExchangeFields engine={visitor.engine} way="out" />
      <LastMoveFields line={setup} hop={hop} />
      <TextField name="serial" optional />
    </CommandForm>
  )
}
