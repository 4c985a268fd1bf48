import type { ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { LastVehicleField, LoadField, readLoad, readTrain, readWho } from '../../../app/shared/fields'
import { MeansField, OwnPnField, TheirPnField } from '../../../app/shared/pn-fields'
import { MessagesContext } from '../../../app/shared/ReadBack'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { readPn } from '../../../station/private-number'
import { MEANS, type Means } from '../../../station/setup'
import { dateOf, dayOf, timeOf } from '../../../station/time'
import { optional } from '../../../station/typed'
import { readVehicle } from '../../../station/vehicles'
import { Tick } from '../../../ui/form/Choice'
import type { Form } from '../../../ui/form/form'
import { TextField } from '../../../ui/form/TextField'
import { useNow } from '../../../ui/use-now'
import { t } from '../../../ui/words'
import { OWN_SIDING } from '../../device/public'
import { LastMoveFields, readLastMove } from '../../device/screens/public'
import { messagesWithSm } from '../commands'
import type { Visitor } from '../state'
import { hopAt } from '../yard'
import type { VisitorProps } from './Reports'
import { TellSm } from './TellSm'

function readExchange(form: Form): { ownPn: string; pn: string; means: Means | null; yardClear: boolean } {
  return {
    ownPn: form.read('pn', readPn),
    pn: form.read('theirPn', readPn),
    means: form.chosen('means', MEANS),
    yardClear: form.ticked('yardSafe'),
  }
}

interface ExchangeProps {
  pilot: Pick<Visitor, 'train' | 'engine'>
  way: 'in' | 'out'
  pn: string
  lastVehicle?: string
}

function ExchangeFields({ pilot, way, ...spoken }: ExchangeProps): ReactNode {
  const { setup } = useStation().position
  return (
    <MessagesContext value={pilot.engine ? messagesWithSm(setup, pilot.engine, way) : {}}>
      <Tick name="yardSafe" clause="XVII.II.iii" />
      <MeansField among={MEANS} />
      <OwnPnField />
      <TellSm what={way === 'in' ? 'admit' : 'ask'} pilot={pilot} {...spoken} />
      <TheirPnField from={t('smOf', { station: setup.name })} />
    </MessagesContext>
  )
}

export function Admit(): ReactNode {
  const form = useForm()
  const train = readTrain(form)
  const exchange = readExchange(form)
  return (
    <CommandForm
      form={form}
      title={t('post.admit')}
      lead={t('post.admit.lead')}
      command={{ type: 'admitPilot', ...train, ...exchange }}
    >
      <TextField name="train" />
      <TextField name="engine" keypad="mostly-digits" />
      <ExchangeFields pilot={train} way="in" pn={exchange.ownPn} />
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
  const lastVehicle = form.read('lastVehicle', optional(readVehicle)) ?? ''
  const load = readLoad(form)
  const exchange = readExchange(form)
  return (
    <CommandForm
      form={form}
      title={title}
      lead={t('post.dispatch.lead')}
      command={{
        type: 'dispatchPilot',
        visitorId: visitor.id,
        lastVehicle,
        load,
        ...exchange,
        lastMove: readLastMove(form, hop, now),
        serial: readWho(form, 'serial').toUpperCase(),
      }}
      submitLabel={t('trip.permission.submit')}
    >
      <LastVehicleField />
      <LoadField optional />
      <ExchangeFields pilot={visitor} way="out" pn={exchange.ownPn} lastVehicle={lastVehicle} />
      <LastMoveFields line={setup} hop={hop} />
      <TextField name="serial" optional />
    </CommandForm>
  )
}
