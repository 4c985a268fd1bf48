import type { ReactNode } from 'react'
import { t } from '../../../messages/phrase'
import { messagesWithSm } from '../../../protocols/post/commands'
import { hopAt, POST_SECTION } from '../../../protocols/post/post'
import { readPn } from '../../../station/private-number'
import { MEANS, type Means } from '../../../station/setup'
import { dateOf, dayOf, timeOf } from '../../../station/time'
import { optional } from '../../../station/typed'
import { readVehicle } from '../../../station/vehicles'
import { Tick } from '../../../ui/form/Choice'
import type { Form } from '../../../ui/form/form'
import { TextField } from '../../../ui/form/TextField'
import { useNow } from '../../../ui/use-now'
import { useStation } from '../../app/station'
import { CommandForm } from '../../shared/CommandForm'
import { LastVehicleField, LoadField, readLoad, readTrain, readWho } from '../../shared/fields'
import { MeansField, OwnPnField, TheirPnField } from '../../shared/pn-fields'
import { MessagesContext } from '../../shared/ReadBack'
import { useForm } from '../../shared/use-form'
import { LastMoveFields, readLastMove } from '../dictation-fields'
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
      submitLabel={t('record')}
    >
      <TextField name="train" />
      <TextField name="engine" keypad="mostly-digits" />
      <ExchangeFields engine={train.engine} way="in" />
    </CommandForm>
  )
}

export function Dispatch({ post: { lastMove }, visitor, title }: VisitorProps): ReactNode {
  const { setup } = useStation().position
  const now = useNow()
  const hop = hopAt(setup, 'out')
  const form = useForm(
    lastMove
      ? {
          lastMove: lastMove.from === POST_SECTION ? 'same' : 'opposite',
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
