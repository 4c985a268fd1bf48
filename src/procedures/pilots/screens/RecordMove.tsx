import type { ReactNode } from 'react'

import { t } from '../../../ui/words'
import { newPilot, pilotName } from '../pilot'
import type { RecordMove as Move } from '../record-move'
import { placesWithinReach } from '../unpermitted-legs'
import { placeName, STATION, type PlaceId } from '../../../station/lines'

import { readOneOf } from '../../../station/typed'
import { Clause } from '../../../ui/Clause'
import { Choice, optionsOf, type Option } from '../../../ui/form/Choice'
import { TextField } from '../../../ui/form/TextField'
import { useNow } from '../../../ui/use-now'
import { useStation } from '../../../app/shared/station'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readRemark, readWhen, WhenField } from '../../../app/shared/fields'
import { useForm } from '../../../app/shared/use-form'
import { ParticularsFields, readParticulars } from './particulars-fields'

const ANOTHER = 'another'

export function RecordMove(): ReactNode {
  const { setup, pilots } = useStation().position
  const now = useNow()
  const form = useForm({ pilot: pilots.length === 0 ? ANOTHER : '', from: STATION })
  const who: Option[] = [
    ...pilots.map((one): Option => [String(one.id), pilotName(one)]),
    [ANOTHER, t('move.another')],
  ]
  const chosen = form.read('pilot', readOneOf(who.map(([id]) => id)))
  const known = pilots.find(({ id }) => String(id) === chosen)
  const everywhere = [STATION, ...setup.sections.map(({ id }) => id)]
  const pilot = known ?? newPilot(0, readParticulars(form, setup), form.chosen('from', everywhere) ?? STATION)
  const places = placesWithinReach(setup, pilot)
  const named = (place: PlaceId): string => placeName(setup, place)
  const command: Move = {
    type: 'recordMove',
    basis: 'without-authority',
    pilot: known?.id ?? pilot,
    to: form.chosen('to', places),
    note: readRemark(form, 'remarks'),
    happenedAt: readWhen(form, now),
    arrived: null,
    pn: '',
  }
  if (chosen) form.read('to', readOneOf(places))

  return (
    <CommandForm
      form={form}
      title={t('outOfCourse.without-authority')}
      lead={
        <>
          {t('move.lead.without-authority')} <Clause of={['Reading.14']} />
        </>
      }
      command={command}
    >
      <Choice name="pilot" options={who} />
      {chosen === ANOTHER && <ParticularsFields />}
      {chosen === ANOTHER && <Choice name="from" options={optionsOf(everywhere, named)} />}
      {chosen && (
        <Choice
          name="to"
          hint={places.length === 0 ? t('move.homeFirst') : undefined}
          options={optionsOf(places, named)}
        />
      )}
      <WhenField />
      <TextField name="remarks" optional />
    </CommandForm>
  )
}
