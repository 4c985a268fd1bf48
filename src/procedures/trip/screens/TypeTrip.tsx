import type { ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { LastVehicleField } from '../../../app/shared/fields'
import { TheirPnField } from '../../../app/shared/pn-fields'
import { MessagesContext } from '../../../app/shared/ReadBack'
import { Rows } from '../../../app/shared/Rows'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import type { Trip, TripSection } from '../../../exchange/payloads'
import { english, phrase, t } from '../../../messages/phrase'
import { STATION } from '../../../station/lines'
import { readPn } from '../../../station/private-number'
import { MEANS, SYSTEMS } from '../../../station/setup'
import { optional, reader, readName, readOneOf, type Reader } from '../../../station/typed'
import { readEngine, readVehicle } from '../../../station/vehicles'
import { Choice, optionsOf, Tick } from '../../../ui/form/Choice'
import type { Form } from '../../../ui/form/form'
import { TextField } from '../../../ui/form/TextField'
import { useNow } from '../../../ui/use-now'
import { messageOn } from '../case'
import { stagesFromStation } from '../working'
import { PropulsionField, readPropulsion } from './formation-fields'
import type { TripProps } from './step'

const TRAITS = ['stop-board', 'ownEngines', 'goesOn'] as const

/** "a3", "A 0003" and "No. A-0003" are all A-0003. */
const readSerial: Reader<string> = reader('', (text) => {
  const [, series, count] = /^(?:NO\.? ?)?([A-Z]{1,2})[ -]?(\d{1,7})$/.exec(text.toUpperCase()) ?? []
  return series
    ? { value: `${series}-${String(Number(count)).padStart(4, '0')}` }
    : { value: '', problem: phrase('typed.serial') }
})

function readSection(form: Form, row: string, index: number): TripSection {
  const traits = form.list(`traits#${row}`)
  return {
    id: String(index),
    from: index === 0 ? STATION : String(index - 1),
    name: form.read(`siding#${row}`, readName),
    end: traits.includes('stop-board') ? 'stop-board' : 'siding',
    system: form.read(`system#${row}`, readOneOf(SYSTEMS)) ?? 'multiple',
    speedKmph: null,
    means: [...MEANS],
    mayPush: true,
    ownEngines: traits.includes('ownEngines'),
    cautions: null,
  }
}

function SectionFields({ row, rows }: { row: string; rows: string[] }): ReactNode {
  const only = rows.length === 1
  return (
    <>
      <TextField
        name={`siding#${row}`}
        label={t('trip.type.section', { count: rows.indexOf(row) + 1 })}
        wide
        hint={t('device.siding.hint')}
      />
      <Choice name={`system#${row}`} options={optionsOf(SYSTEMS, (system) => t(`system.${system}`))} />
      <Choice
        name={`traits#${row}`}
        several
        stacked
        options={optionsOf(only ? TRAITS.slice(1) : TRAITS.slice(0, 2), (trait) => t(`trip.trait.${trait}`))}
      />
    </>
  )
}

/** For a device with no camera, or an authority written by hand. */
export function TypeTrip({ device }: Pick<TripProps, 'device'>): ReactNode {
  const { working } = useStation().position
  const form = useForm({ stationName: device.station?.name ?? working?.trip.station })
  const rows = ['first', ...form.list('list:sections')]
  const route = rows.map((row, index) => readSection(form, row, index))
  const [first] = route
  // The forms differ on a line of several sections, even for a pilot that works only the first.
  const beyond =
    first && route.length === 1 && form.list('traits#first').includes('goesOn')
      ? [{ ...first, id: '1', from: '0', name: english('trip.type.beyond'), ownEngines: false }]
      : []
  const propulsion = readPropulsion(form)
  const written = first?.system !== 'block'
  const trip: Trip = {
    serial: form.read('serial', optional(readSerial)) ?? '',
    at: useNow(),
    station: form.read('stationName', readName),
    train: form.read('train', readName),
    engine: form.read('engine', readEngine),
    inCharge: device.person.name,
    lastVehicle: form.read('lastVehicle', readVehicle),
    pn: written ? form.read('theirPn', readPn) : null,
    boundFor: String(route.length - 1),
    red: form.ticked('inRed'),
    pushing: propulsion === 'leading' ? [] : [{ way: 'outward', brakeVan: propulsion === 'pushing' }],
    work: null,
    sections: [...route, ...beyond],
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
        <TextField name="stationName" label={t('device.servingStation')} />
        <TextField name="serial" placeholder={t('trip.type.serial')} />
        <TextField name="train" />
        <TextField name="engine" keypad="mostly-digits" />
        <LastVehicleField />
        <PropulsionField />
        <h2>{t('trip.type.route')}</h2>
        <SectionFields row="first" rows={rows} />
        <Rows list="list:sections" add={t('trip.type.addSection')}>
          {(row) => <SectionFields row={row} rows={rows} />}
        </Rows>
        <Tick name="inRed" />
        {written && <TheirPnField from={t('trip.type.authority')} />}
      </CommandForm>
    </MessagesContext>
  )
}
