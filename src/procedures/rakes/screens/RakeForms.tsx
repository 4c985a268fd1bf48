import type { ReactNode } from 'react'
import { Redirect } from 'wouter'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readWho } from '../../../app/shared/fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { WagonsField } from '../../../app/shared/WagonsField'
import { english } from '../../../messages/phrase'
import { STATION } from '../../../station/lines'
import type { Instant } from '../../../station/time'
import { Choice } from '../../../ui/form/Choice'
import type { Texts } from '../../../ui/form/draft'
import type { Form } from '../../../ui/form/form'
import { TextField } from '../../../ui/form/TextField'
import { useNow } from '../../../ui/use-now'
import { say, t } from '../../../ui/words'
import { canBeJoined, type RakeCommand } from '../commands'
import { findRake, timesMissing } from '../rake'
import type { Rake } from '../state'
import { titleOf } from '../words'
import * as fields from './rake-fields'
import { isToldLater, STEPS, type StepName } from './steps'

export function EnterRake(): ReactNode {
  const form = useForm({ rakePlace: STATION })
  const happenedAt = fields.readMoment(form, useNow())
  return (
    <CommandForm
      form={form}
      title={t('rake.enter')}
      lead={t('rake.enter.lead')}
      command={{
        type: 'enterRake',
        rake: fields.readParticulars(form),
        where: fields.readWhere(form),
        happenedAt,
      }}
      back="/rakes"
    >
      <fields.ParticularsFields />
      <fields.WhereField />
      <fields.MomentFields />
      <WagonsField name="rakeWagons" optional />
    </CommandForm>
  )
}

function defaultsFor(step: StepName, rake: Rake): Texts {
  if (step === 'change') return fields.textsOf(rake)
  if (step === 'sick') return { rakeName: english('rake.sickName', { rake: rake.name }).slice(0, 60) }
  return step === 'released' || step === 'join' ? { rakeName: rake.name } : {}
}

/** A step's command as the form stands, and its own fields. */
function askedIn(
  step: StepName,
  form: Form,
  rake: Rake,
  others: Rake[],
  now: Instant,
): [RakeCommand, ReactNode] {
  const about = { rakeId: rake.id, happenedAt: fields.readMoment(form, now, isToldLater(step)) }
  const name = readWho(form, 'rakeName')
  switch (step) {
    case 'released':
      return [
        {
          type: 'releaseRake',
          ...about,
          name,
          load: fields.readLoad(form),
          commodity: readWho(form, 'commodity'),
        },
        <>
          <fields.LoadChoice />
          <fields.CommodityField />
          <TextField name="rakeName" label={t('rake.comesOutAs')} />
        </>,
      ]
    case 'left':
      return [
        { type: 'seeRakeOff', ...about, destination: readWho(form, 'rakeDestination') },
        <TextField name="rakeDestination" optional wide />,
      ]
    case 'where':
      return [{ type: 'locateRake', ...about, where: fields.readWhere(form) }, <fields.WhereField />]
    case 'split':
    case 'sick':
      return [
        { type: 'splitRake', ...about, name, ...fields.readCounted(form), sick: step === 'sick' },
        <>
          <TextField name="wagonCount" keypad="digits" />
          <TextField name="rakeName" label={t('rake.partName')} />
          {rake.wagons.length > 0 && form.text('rakeWagons') === '' && (
            <p className="warning wide">{t('rake.listLost')}</p>
          )}
          <WagonsField name="rakeWagons" optional />
        </>,
      ]
    case 'join':
      return [
        { type: 'joinRakes', ...about, name, otherId: Number(form.text('otherRake')) },
        <>
          <Choice
            name="otherRake"
            stacked
            options={others.map((one) => [String(one.id), say(titleOf(one))])}
          />
          <TextField name="rakeName" wide />
        </>,
      ]
    case 'change':
      return [
        {
          type: 'changeRake',
          ...about,
          rake: { ...(rake.details && { details: {} }), ...fields.readParticulars(form) },
        },
        <>
          <fields.ParticularsFields />
          <fields.FitnessField />
          <WagonsField name="rakeWagons" optional />
        </>,
      ]
    default:
      return [{ type: 'timeRake', ...about, which: step }, null]
  }
}

function StepForm({ rake, step }: { rake: Rake; step: StepName }): ReactNode {
  const others = useStation().position.rakes.filter((other) => canBeJoined(rake, other))
  const form = useForm(defaultsFor(step, rake))
  const [command, own] = askedIn(step, form, rake, others, useNow())
  const missing = step === 'left' ? timesMissing(rake).map((name) => t(`rake.time.${name}`)) : []
  return (
    <CommandForm
      form={form}
      title={t(`rake.step.${step}`)}
      lead={
        <>
          <p>{say(titleOf(rake))}</p>
          {step === 'where' && <p>{t('rake.where.lead')}</p>}
          {missing.length > 0 && (
            <p className="because">{t('rake.missing', { times: missing.join(', ') })}</p>
          )}
        </>
      }
      command={command}
      back="/rakes"
    >
      {own}
      <fields.MomentFields told={isToldLater(step)} />
    </CommandForm>
  )
}

export function RakeStep({ id, step: wanted }: { id: number; step: string }): ReactNode {
  const rake = findRake(useStation().position, id)
  const step = STEPS.find((one) => one === wanted)
  return rake && step ? (
    <StepForm key={`${id}/${step}`} rake={rake} step={step} />
  ) : (
    <Redirect to="/rakes" replace />
  )
}
