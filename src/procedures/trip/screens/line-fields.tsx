import type { ReactNode } from 'react'
import { Rows } from '../../../app/shared/Rows'
import type { Trip, TripSection } from '../../../exchange/payloads'
import { english, phrase } from '../../../messages/phrase'
import { STATION } from '../../../station/lines'
import { MEANS, SYSTEMS } from '../../../station/setup'
import { optional, reader, readName, readOneOf, type Reader } from '../../../station/typed'
import { Choice, optionsOf, Tick, type Option } from '../../../ui/form/Choice'
import type { Texts } from '../../../ui/form/draft'
import { useFormState, type Form } from '../../../ui/form/form'
import { TextField } from '../../../ui/form/TextField'
import { t } from '../../../ui/words'
import type { Line } from '../amend'
import type { Working } from '../state'
import { propulsionAsSent } from '../working'
import { readPropulsion } from './formation-fields'

// A trip's line, as it is typed in and as it is amended.

const TRAITS = ['stop-board', 'ownEngines', 'goesOn'] as const
const FIRST = 'first'

/** "a3", "A 0003" and "No. A-0003" are all A-0003. */
const readSerial: Reader<string> = reader('', (text) => {
  const [, series, count] = /^(?:NO\.? ?)?([A-Z]{1,2})[ -]?(\d{1,7})$/.exec(text.toUpperCase()) ?? []
  return series
    ? { value: `${series}-${String(Number(count)).padStart(4, '0')}` }
    : { value: '', problem: phrase('typed.serial') }
})

export const readTypedSerial = (form: Form): string => form.read('serial', optional(readSerial)) ?? ''

const rowsOf = (form: Form): string[] => [FIRST, ...form.list('list:sections')]

function readSection(form: Form, row: string, index: number): TripSection {
  const traits = form.list(`traits#${row}`)
  const branchesAt = rowsOf(form)
    .slice(0, index)
    .indexOf(form.text(`startsAt#${row}`))
  return {
    id: String(index),
    from: index === 0 ? STATION : String(branchesAt < 0 ? index - 1 : branchesAt),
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

export function readTripLine(form: Form): Line {
  const route = rowsOf(form).map((row, index) => readSection(form, row, index))
  const [first] = route
  // The forms differ on a line of several sections, even for a pilot that works only the first.
  const beyond =
    first && route.length === 1 && form.list(`traits#${FIRST}`).includes('goesOn')
      ? [{ ...first, id: '1', from: '0', name: english('trip.type.beyond'), ownEngines: false }]
      : []
  const propulsion = readPropulsion(form)
  return {
    sections: [...route, ...beyond],
    boundFor: String(route.length - 1),
    red: form.ticked('inRed'),
    pushing: propulsion === 'leading' ? [] : [{ way: 'outward', brakeVan: propulsion === 'pushing' }],
  }
}

/** The form as it was left. The unnamed place beyond the trip gets a row only if the pilot has had to do with it. */
export function textsOfLine({ trip, at, cameBy, stages }: Working): Texts {
  const beenBeyond = [at, cameBy?.from, ...stages.map(({ to }) => to)].includes('1')
  const goesOn = trip.boundFor === '0' && trip.sections.length > 1 && !beenBeyond
  const sections: Trip['sections'] = goesOn ? trip.sections.slice(0, 1) : trip.sections
  const rowOf = (id: string): string => (id === '0' ? FIRST : id)
  const texts: Texts = {
    'list:sections': sections
      .slice(1)
      .map(({ id }) => id)
      .join(),
    inRed: trip.red ? 'yes' : '',
    propulsion: propulsionAsSent(trip, 'outward'),
  }
  for (const [index, { id, from, name, system, end, ownEngines }] of sections.entries()) {
    const has = { 'stop-board': end === 'stop-board', ownEngines, goesOn }
    texts[`siding#${rowOf(id)}`] = name
    texts[`system#${rowOf(id)}`] = system
    texts[`traits#${rowOf(id)}`] = TRAITS.filter((trait) => has[trait]).join()
    if (index > 0 && from !== String(index - 1)) texts[`startsAt#${rowOf(id)}`] = rowOf(from)
  }
  return texts
}

function SectionFields({ row }: { row: string }): ReactNode {
  const { form } = useFormState()
  const rows = rowsOf(form)
  const earlier = rows.slice(0, rows.indexOf(row))
  const starts = earlier.map((one, index): Option => [
    index === earlier.length - 1 ? '' : one,
    form.text(`siding#${one}`) || t('trip.type.place', { count: index + 1 }),
  ])
  // A tick is never out of sight while it counts.
  const wasBoard = form.list(`traits#${row}`).includes('stop-board')
  const traits = rows.length > 1 ? TRAITS.slice(0, 2) : TRAITS.slice(wasBoard ? 0 : 1)
  return (
    <>
      <TextField
        name={`siding#${row}`}
        label={t('trip.type.section', { count: earlier.length + 1 })}
        wide
        hint={t('device.siding.hint')}
      />
      {starts.length > 1 && <Choice name={`startsAt#${row}`} options={starts} />}
      <Choice name={`system#${row}`} options={optionsOf(SYSTEMS, (system) => t(`system.${system}`))} />
      <Choice
        name={`traits#${row}`}
        several
        stacked
        options={optionsOf(traits, (trait) => t(`trip.trait.${trait}`))}
      />
    </>
  )
}

export function LineFields(): ReactNode {
  return (
    <>
      <SectionFields row={FIRST} />
      <Rows list="list:sections" add={t('trip.type.addSection')}>
        {(row) => <SectionFields row={row} />}
      </Rows>
      <Tick name="inRed" />
    </>
  )
}
