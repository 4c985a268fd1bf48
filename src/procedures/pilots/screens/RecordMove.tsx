import type { ReactNode } from 'react'
import { phrase, t } from '../../../messages/phrase'

import { newPilot, pilotName } from '../pilot'
import type { RecordMove as Move } from '../record-move'
import { placesWithinReach } from '../unpermitted-legs'
import { placeName, STATION, type PlaceId } from '../../../station/lines'
import { readPn } from '../../../station/private-number'

import { dateOf, DAY_MS, type Instant } from '../../../station/time'
import { optional, readOneOf } from '../../../station/typed'
import { readDay, readTime } from '../../../station/typed-time'
import { Clause } from '../../../ui/Clause'
import { Choice, optionsOf, type Option } from '../../../ui/form/Choice'
import type { Form } from '../../../ui/form/form'
import { TextField } from '../../../ui/form/TextField'
import { useNow } from '../../../ui/use-now'
import { useStation } from '../../../app/shared/station'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readRemark, readWhen, WhenField } from '../../../app/shared/fields'
import { useForm } from '../../../app/shared/use-form'
import { ParticularsFields, readParticulars } from './particulars-fields'

const ANOTHER = 'another'

/** The paper register gives one date. An arrival at an earlier hour than the departure was after midnight. */
function readPaperTimes(form: Form, now: Instant): Pick<Move, 'happenedAt' | 'arrived' | 'pn'> {
  const day = form.read('date', readDay)
  const happenedAt = form.read('time', readTime(now, day))
  const arrivedAt = form.read(
    'arrivedAt',
    optional((text) => {
      const sameDay = readTime(now, day)(text)
      const overnight = !sameDay.problem && sameDay.value < happenedAt && sameDay.value + DAY_MS <= now
      return overnight ? { value: sameDay.value + DAY_MS, warning: phrase('typed.nextDay') } : sameDay
    }),
  )
  const theirPn = form.read('theirPn', optional(readPn)) ?? ''
  return {
    happenedAt,
    arrived: arrivedAt === null ? null : { at: arrivedAt, theirPn },
    pn: form.read('pn', optional(readPn)) ?? '',
  }
}

export function RecordMove({ basis }: { basis: 'without-authority' | 'paper' }): ReactNode {
  const { setup, pilots } = useStation().position
  const now = useNow()
  const form = useForm({ pilot: pilots.length === 0 ? ANOTHER : '', from: STATION, date: dateOf(now) })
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
  const fromPaper = basis === 'paper'
  const command: Move = {
    type: 'recordMove',
    basis,
    pilot: known?.id ?? pilot,
    to: form.chosen('to', places),
    note: readRemark(form, 'remarks'),
    ...(fromPaper ? readPaperTimes(form, now) : { happenedAt: readWhen(form, now), arrived: null, pn: '' }),
  }
  if (chosen) form.read('to', readOneOf(places))

  return (
    <CommandForm
      form={form}
      title={t(fromPaper ? 'outOfCourse.from-paper' : 'outOfCourse.without-authority')}
      lead={
        <>
          {t(`move.lead.${basis}`)} <Clause of={['Reading.14']} />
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
      {fromPaper ? (
        <>
          <TextField name="date" keypad="digits" />
          <TextField name="pn" label={t('cell.pnGiven')} optional keypad="digits" />
          <TextField name="time" label={t('field.leftAt')} keypad="digits" />
          <TextField name="arrivedAt" optional keypad="digits" hint={t('move.arrived.hint')} />
          <TextField name="theirPn" label={t('cell.pnReceived')} optional keypad="digits" />
        </>
      ) : (
        <WhenField />
      )}
      <TextField name="remarks" optional />
    </CommandForm>
  )
}
