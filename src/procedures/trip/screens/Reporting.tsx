import type { ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readRemark } from '../../../app/shared/fields'
import { MeansField, OwnPnField, TheirPnField } from '../../../app/shared/pn-fields'
import { MessagesContext } from '../../../app/shared/ReadBack'
import { useForm } from '../../../app/shared/use-form'
import { STATION } from '../../../station/lines'
import { readPn } from '../../../station/private-number'
import { readEngine } from '../../../station/vehicles'
import { usualAnswers } from '../../../ui/form/chips'
import { Tick } from '../../../ui/form/Choice'
import { TextField } from '../../../ui/form/TextField'
import { Say } from '../../../ui/Say'
import { t } from '../../../ui/words'
import { messageOn } from '../case'
import { nextStage } from '../working'
import { CannotReachSm, nameOf, smOf, useSpokenForm, type TripProps } from './step'

export function ReportArrival({ working }: TripProps): ReactNode {
  const { form, among, means } = useSpokenForm(working)
  const { trip, at, cameBy, lastVehicle } = working
  if (!cameBy) return null
  const home = at === STATION
  return (
    <MessagesContext
      value={{
        given: messageOn(working, 'arrival', cameBy),
        received: messageOn(working, 'arrival-reply', cameBy),
      }}
    >
      <CommandForm
        form={form}
        title={t('trip.report')}
        command={{
          type: 'reportArrival',
          means,
          pn: form.read('pn', readPn),
          theirPn: home ? form.read('theirPn', readPn) : '',
        }}
        submitLabel={t('trip.report.submit')}
        noBack={!home}
      >
        <Say to={smOf(working)}>
          {t('trip.say.arrived', {
            train: trip.train,
            engine: trip.engine,
            place: nameOf(working, at),
            vehicle: lastVehicle,
          })}
        </Say>
        <MeansField among={among} />
        <OwnPnField />
        {home && <TheirPnField from={smOf(working)} />}
        {!home && (
          <p>
            <CannotReachSm />
          </p>
        )}
      </CommandForm>
    </MessagesContext>
  )
}

export function GiveUp({ working }: TripProps): ReactNode {
  const { form, among, means } = useSpokenForm(working)
  const stage = nextStage(working)
  const left = working.phase === 'running'
  return (
    <MessagesContext
      value={{ given: stage && messageOn(working, left ? 'turned-back' : 'withdrawn', stage) }}
    >
      <CommandForm
        form={form}
        title={t(left ? 'trip.turnedBack' : 'trip.withdraw')}
        command={{
          type: 'giveUpMove',
          means,
          pn: form.read('pn', readPn),
          standsComplete: form.ticked('standsComplete'),
        }}
        submitLabel={t('trip.report.submit')}
      >
        <Say to={smOf(working)}>
          {t('trip.say.givenUp', { train: working.trip.train, place: nameOf(working, working.at) })}
        </Say>
        <Tick name="standsComplete" clause="Reading.2" />
        <MeansField among={among} />
        <OwnPnField />
      </CommandForm>
    </MessagesContext>
  )
}

export function LineExamined(): ReactNode {
  const form = useForm()
  return (
    <CommandForm
      form={form}
      title={t('trip.lineExamined')}
      command={{ type: 'noteLineExamined', by: readRemark(form, 'examinedBy') }}
    >
      <TextField name="examinedBy" wide placeholder={t('form.nameAndPost')} />
    </CommandForm>
  )
}

export function NewEngine(): ReactNode {
  const form = useForm()
  return (
    <CommandForm
      form={form}
      title={t('step.changeEngine')}
      lead={t('trip.engine.lead')}
      command={{ type: 'noteEngine', engine: form.read('engine', readEngine) }}
    >
      <TextField name="engine" label={t('engine.now')} keypad="mostly-digits" />
    </CommandForm>
  )
}

export function CloseTrip(): ReactNode {
  const form = useForm()
  return (
    <CommandForm
      form={form}
      title={t('trip.close')}
      lead={t('trip.close.lead')}
      command={{ type: 'closeTrip', reason: readRemark(form, 'reason') }}
    >
      <TextField name="reason" wide chips={usualAnswers('trip.close.usual')} />
    </CommandForm>
  )
}
