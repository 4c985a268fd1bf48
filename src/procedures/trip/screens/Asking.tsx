import type { ReactNode } from 'react'
import { Redirect } from 'wouter'
import { CommandForm } from '../../../app/shared/CommandForm'
import { LastVehicleField, LoadField, readLoad, readWho } from '../../../app/shared/fields'
import { MeansField, OwnPnField, TheirPnField } from '../../../app/shared/pn-fields'
import { MessagesContext } from '../../../app/shared/ReadBack'
import { useForm } from '../../../app/shared/use-form'
import { isStopBoard, STATION } from '../../../station/lines'
import { readPn } from '../../../station/private-number'
import { optional } from '../../../station/typed'
import { readVehicle } from '../../../station/vehicles'
import { Tick } from '../../../ui/form/Choice'
import { TextField } from '../../../ui/form/TextField'
import { Say } from '../../../ui/Say'
import { useNow } from '../../../ui/use-now'
import { t } from '../../../ui/words'
import { LastMoveFields } from '../../device/screens/public'
import { shuntingHop } from '../../pilots/public'
import { messageOn } from '../case'
import { goesBack, paperworkFor, placesToAskFor, postPermits } from '../permission'
import { lineOfTrip, propulsionKnownTo, tripSection } from '../working'
import { OperatingInChargeFields, readFilling } from './filling-fields'
import { PropulsionField, readPropulsion } from './formation-fields'
import { CannotReachSm, nameOf, smOf, useSpokenForm, type TripProps } from './step'
import { Cautions } from './TripDetails'

export function Ask({ working, place = '' }: TripProps & { place?: string }): ReactNode {
  const { trip, at } = working
  const isNext = placesToAskFor(working).includes(place)
  const back = goesBack(working, place)
  // Leaving a siding for home, the train is seldom the one that went in.
  const form = useForm({ lastVehicle: !back || isStopBoard(lineOfTrip(trip), at) ? working.lastVehicle : '' })
  if (!isNext) return <Redirect to="/" replace />
  const lastVehicle = form.read('lastVehicle', optional(readVehicle)) ?? ''
  const known = propulsionKnownTo(working, place, lastVehicle)
  const request = {
    to: place,
    lastVehicle,
    load: back ? readLoad(form) : '',
    propulsion: readPropulsion(form, known),
  }
  return (
    <CommandForm
      form={form}
      title={t(back ? 'trip.askBack' : 'trip.askOn', { place: nameOf(working, place) })}
      command={{ type: 'askToMove', request }}
      submitLabel={t(postPermits(working, place) ? 'trip.asking.post' : 'trip.ask.submit')}
    >
      <LastVehicleField />
      {back && <LoadField />}
      <PropulsionField known={known} />
    </CommandForm>
  )
}

export function Permission({ working }: TripProps): ReactNode {
  const { form, among, means } = useSpokenForm(working)
  const now = useNow()
  const { trip, request, cameBy } = working
  const paperwork = request && paperworkFor(working, request.to)
  if (!paperwork) return null
  const { hop, form: written } = paperwork
  const command = {
    type: 'enterPermission',
    pn: written ? form.read('theirPn', readPn) : '',
    ...readFilling(form, paperwork, means, now),
    authorityGiven: form.ticked('authorityGiven'),
  } as const
  const title = t('trip.permission', { place: nameOf(working, hop.to) })
  if (!written)
    return (
      <CommandForm
        form={form}
        title={title}
        lead={t(
          tripSection(trip, hop.sectionId)?.system === 'block'
            ? 'trip.permission.byBlock'
            : 'trip.permission.byPost',
        )}
        command={command}
      >
        <Tick name="authorityGiven" clause="XVII.II.iv" />
      </CommandForm>
    )
  return (
    <MessagesContext value={{ received: messageOn(working, 'permission', hop) }}>
      <CommandForm form={form} title={title} command={command} submitLabel={t('trip.permission.submit')}>
        {paperwork.lastMove && <LastMoveFields line={lineOfTrip(trip)} hop={hop} />}
        {command.lastMove === 'none' && cameBy?.sectionId === hop.sectionId && (
          <p className="warning">{t('trip.ownPilotCame')}</p>
        )}
        <div className="wide">
          <p className="quiet">{t('trip.cautionsHeld')}</p>
          <Cautions trip={trip} stage={{ ...hop, propulsion: request.propulsion }} />
        </div>
        <TheirPnField from={smOf(working)} />
        <OperatingInChargeFields paperwork={paperwork} />
        <MeansField among={among} />
        <TextField name="serial" optional />
      </CommandForm>
    </MessagesContext>
  )
}

export function ShuntingPn({ working }: TripProps): ReactNode {
  const form = useForm()
  return (
    <MessagesContext value={{ received: messageOn(working, 'shunting', shuntingHop(working.at)) }}>
      <CommandForm
        form={form}
        title={t('trip.askToShunt')}
        command={{ type: 'enterShuntingPn', pn: form.read('theirPn', readPn) }}
        submitLabel={t('trip.shunt.submit')}
      >
        <Say to={smOf(working)}>
          {t('trip.say.shunt', { train: working.trip.train, place: nameOf(working, working.at) })}
        </Say>
        <TheirPnField from={smOf(working)} />
        <p>
          <CannotReachSm />
        </p>
      </CommandForm>
    </MessagesContext>
  )
}

export function ShuntingOver({ working }: TripProps): ReactNode {
  const { form, among, means } = useSpokenForm(working)
  return (
    <MessagesContext value={{ given: messageOn(working, 'shunting-over', shuntingHop(working.at)) }}>
      <CommandForm
        form={form}
        title={t('trip.shuntingOver')}
        command={{
          type: 'reportShuntingOver',
          means,
          pn: form.read('pn', readPn),
          sectionClear: form.ticked('backInside'),
        }}
        submitLabel={t('trip.report.submit')}
      >
        <Tick name="backInside" clause="XVII.O.iv" />
        <Say to={smOf(working)}>{t('trip.say.shuntingOver', { place: nameOf(working, working.at) })}</Say>
        <MeansField among={among} />
        <OwnPnField />
      </CommandForm>
    </MessagesContext>
  )
}

export function WrittenAuthority({ working }: TripProps): ReactNode {
  const form = useForm()
  const lastVehicle = form.read('lastVehicle', readVehicle)
  const known = propulsionKnownTo(working, STATION, lastVehicle)
  return (
    <CommandForm
      form={form}
      title={t('trip.written')}
      lead={t('trip.written.lead')}
      command={{
        type: 'takeWrittenAuthority',
        serial: readWho(form, 'serial').toUpperCase(),
        inHand: form.ticked('writtenAuthority'),
        lastVehicle,
        propulsion: readPropulsion(form, known),
      }}
    >
      <Tick name="writtenAuthority" clause="XVII.B.6.iii" />
      <LastVehicleField />
      <PropulsionField known={known} />
      <TextField name="serial" optional />
    </CommandForm>
  )
}
