import type { ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { LastVehicleField } from '../../../app/shared/fields'
import { TheirPnField } from '../../../app/shared/pn-fields'
import { MessagesContext } from '../../../app/shared/ReadBack'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import type { Trip } from '../../../exchange/payloads'
import { readPn } from '../../../station/private-number'
import { readName } from '../../../station/typed'
import { readEngine, readVehicle } from '../../../station/vehicles'
import { TextField } from '../../../ui/form/TextField'
import { useNow } from '../../../ui/use-now'
import { t } from '../../../ui/words'
import { messageOn } from '../case'
import { stagesFromStation } from '../working'
import { PropulsionField } from './formation-fields'
import { LineFields, readTripLine, readTypedSerial } from './line-fields'
import type { TripProps } from './step'

/** For a device with no camera, or an authority written by hand. */
export function TypeTrip({ device }: Pick<TripProps, 'device'>): ReactNode {
  const { working, stations } = useStation().position
  const names = stations.map(({ name }) => name)
  const form = useForm({
    stationName: names.length > 1 ? '' : (device.station?.name ?? working?.trip.station),
  })
  const line = readTripLine(form)
  const written = line.sections[0]?.system !== 'block'
  const trip: Trip = {
    serial: readTypedSerial(form),
    at: useNow(),
    station: form.read('stationName', readName),
    train: form.read('train', readName),
    engine: form.read('engine', readEngine),
    inCharge: device.person.name,
    lastVehicle: form.read('lastVehicle', readVehicle),
    pn: written ? form.read('theirPn', readPn) : null,
    work: null,
    ...line,
  }
  const [stage] = stagesFromStation(trip)
  return (
    <MessagesContext value={{ received: stage && messageOn({ trip }, 'permission', stage) }}>
      <CommandForm
        form={form}
        title={t('trip.type')}
        lead={t('trip.type.lead')}
        command={{ type: 'takeTrip', source: trip }}
        submitLabel={t('trip.take')}
      >
        <TextField name="stationName" label={t('device.servingStation')} suggestions={names} />
        <TextField name="serial" placeholder={t('trip.type.serial')} />
        <TextField name="train" />
        <TextField name="engine" keypad="mostly-digits" />
        <LastVehicleField />
        <PropulsionField />
        <h2>{t('trip.type.route')}</h2>
        <LineFields />
        {written && <TheirPnField from={t('trip.type.authority')} />}
      </CommandForm>
    </MessagesContext>
  )
}
