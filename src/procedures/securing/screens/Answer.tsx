import type { ReactNode } from 'react'
import { Redirect } from 'wouter'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readWhen, readWho, WhenField } from '../../../app/shared/fields'
import { SecuringField } from '../../../app/shared/securing-field'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { SECURING_ANSWERS, VEHICLES } from '../../../station/securing'
import { staffWith } from '../../../station/setup'
import { Choice, optionsOf } from '../../../ui/form/Choice'
import { TextField } from '../../../ui/form/TextField'
import { useNow } from '../../../ui/use-now'
import { say, t } from '../../../ui/words'
import { unsecuredText, vehiclesAt } from '../words'

function AnsweredByField({ first }: { first?: string }): ReactNode {
  const names = staffWith(useStation().position.setup, 'pilot-in-charge').map(({ name }) => name)
  return (
    <TextField
      name="answeredBy"
      placeholder={t('form.nameAndPost')}
      suggestions={[...new Set([...(first ? [first] : []), ...names])]}
    />
  )
}

export function AnswerSecuring({ id }: { id: string }): ReactNode {
  const left = useStation().position.unsecured.find((one) => one.id === id)
  const form = useForm()
  const happenedAt = readWhen(form, useNow())
  if (!left) return <Redirect to="/" replace />
  const answers = SECURING_ANSWERS.filter((answer) => left.unanswered > 0 || answer !== 'not-confirmed')
  return (
    <CommandForm
      form={form}
      title={say(vehiclesAt(left))}
      lead={say(unsecuredText(left))}
      command={{
        type: 'answerSecuring',
        leftId: id,
        answer: form.chosen('securing', answers),
        by: readWho(form, 'answeredBy'),
        happenedAt,
      }}
    >
      <SecuringField among={answers} />
      <AnsweredByField first={left.by} />
      <WhenField />
    </CommandForm>
  )
}

const WHEN_LEFT = ['secured', 'not-confirmed'] as const

export function ReportLeft(): ReactNode {
  const { sections, receptionLines } = useStation().position.setup
  const form = useForm()
  const sidings = sections.flatMap(({ end, name }) => (end === 'siding' ? name : []))
  return (
    <CommandForm
      form={form}
      title={t('securing.report')}
      lead={t('securing.report.lead')}
      command={{
        type: 'reportVehiclesLeft',
        place: readWho(form, 'leftWhere'),
        what: form.chosen('vehiclesLeft', VEHICLES),
        answer: form.chosen('securing', WHEN_LEFT),
        by: readWho(form, 'answeredBy'),
        happenedAt: readWhen(form, useNow()),
      }}
    >
      <TextField name="leftWhere" wide suggestions={[...new Set([...sidings, ...receptionLines])]} />
      <Choice name="vehiclesLeft" options={optionsOf(VEHICLES, (what) => t(`securing.what.${what}`))} />
      <SecuringField among={WHEN_LEFT} />
      <AnsweredByField />
      <WhenField />
    </CommandForm>
  )
}
