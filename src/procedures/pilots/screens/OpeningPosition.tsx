import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { CommandForm } from '../../../app/shared/CommandForm'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { statusOf } from '../../../kernel/books/declaration'
import { placeName, sectionName, sectionOf } from '../../../station/lines'
import { dateAndTimeOf, dateOf, dayOf, type Instant } from '../../../station/time'
import { readOneOf } from '../../../station/typed'
import { readDay, readTime } from '../../../station/typed-time'
import { Choice, optionsOf, Tick } from '../../../ui/form/Choice'
import type { Form } from '../../../ui/form/form'
import { TextField } from '../../../ui/form/TextField'
import { useNow } from '../../../ui/use-now'
import { say, t } from '../../../ui/words'
import { stateOfPilot } from '../pilot-statement'
import { ParticularsFields, readParticulars } from './particulars-fields'

const LAST_MOVES = ['none', 'in', 'out'] as const
const WHERE = ['standing', 'out', 'in'] as const

const readDateAndTime = (form: Form, now: Instant): Instant =>
  form.read('time', readTime(now, form.read('date', readDay)))

export function OpeningPosition({ sectionId }: { sectionId: string }): ReactNode {
  const { setup, pilots, custody, sections } = useStation().position
  const now = useNow()
  const form = useForm({ date: dateOf(now) })
  const { from, name, system } = sectionOf(setup, sectionId)
  const inDoubt = custody.inDoubtAt !== null
  const known = sections[sectionId]?.lastMove
  const ends = { near: placeName(setup, from), far: name }
  const here = pilots
    .map((pilot) => stateOfPilot(setup, pilot))
    .filter(({ sectionIds }) => sectionIds.includes(sectionId))
  // Only the forms of these systems name the last pilot.
  const asksLastMove = system === 'multiple' || system === 'in-charge'
  const way = (asksLastMove && form.read('lastMove', readOneOf(LAST_MOVES))) || 'none'
  const hop = way === 'out' ? { from, to: sectionId } : { from: sectionId, to: from }
  const lastMove = way === 'none' ? null : { ...hop, at: readDateAndTime(form, now) }

  return (
    <CommandForm
      form={form}
      title={t(inDoubt ? 'position.title.again' : 'position.title', {
        section: sectionName(setup, sectionId),
      })}
      lead={t(inDoubt ? 'position.lead.again' : 'position.lead')}
      command={{ type: 'statePosition', sectionId, confirmed: form.ticked('positionConfirmed'), lastMove }}
      submitLabel={t(here.length > 0 ? 'record' : 'position.submit.clear')}
    >
      {here.map((pilot) => (
        <p key={pilot.id} className="because">
          <strong>{pilot.name}</strong> {say(statusOf(pilot, dayOf(now)))}
        </p>
      ))}
      <p>
        <Link href={`/position/${sectionId}/pilot`} className="button">
          {t('position.addPilot')}
        </Link>
      </p>
      {asksLastMove && (
        <Choice
          name="lastMove"
          label={t('position.last')}
          options={optionsOf(LAST_MOVES, (move) =>
            move === 'none' && known
              ? t('position.last.known', { pilot: known.pilot, time: dateAndTimeOf(known.at) })
              : t(`position.last.${move}`, ends),
          )}
          hint={t('position.last.hint')}
        />
      )}
      {lastMove && <TextField name="date" keypad="digits" />}
      {lastMove && <TextField name="time" label={t('field.arrivedAt')} keypad="digits" />}
      <Tick name="positionConfirmed" clause={inDoubt ? 'Precaution.19' : 'Precaution.2'} />
    </CommandForm>
  )
}

/** A pilot that was already out when this register was opened. */
export function FoundPilot({ sectionId }: { sectionId: string }): ReactNode {
  const { setup } = useStation().position
  const now = useNow()
  const form = useForm({ date: dateOf(now) })
  const { from, name } = sectionOf(setup, sectionId)
  const ends = { near: placeName(setup, from), far: name }
  const particulars = readParticulars(form, setup)
  const where = form.read('whereNow', readOneOf(WHERE)) ?? 'standing'
  const pilot = { ...particulars, at: where === 'out' ? from : sectionId }
  const to = { standing: null, out: sectionId, in: from }[where]
  return (
    <CommandForm
      form={form}
      title={t('position.addPilot')}
      command={{
        type: 'recordMove',
        basis: 'opening',
        pilot,
        to,
        pn: '',
        note: '',
        arrived: null,
        happenedAt: readDateAndTime(form, now),
      }}
      back={`/position/${sectionId}`}
    >
      <ParticularsFields />
      <Choice name="whereNow" options={optionsOf(WHERE, (place) => t(`position.where.${place}`, ends))} />
      <TextField name="date" keypad="digits" />
      <TextField name="time" label={t('position.since')} keypad="digits" />
    </CommandForm>
  )
}
