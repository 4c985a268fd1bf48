import type { ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readRemark, readWhen, WhenField } from '../../../app/shared/fields'
import { MeansField } from '../../../app/shared/pn-fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { lineName, sectionsFrom, STATION } from '../../../station/lines'
import { meansOn } from '../../../station/setup'
import { readOneOf } from '../../../station/typed'
import { Choice, Tick } from '../../../ui/form/Choice'
import { TextField } from '../../../ui/form/TextField'
import { useNow } from '../../../ui/use-now'
import { t } from '../../../ui/words'

export function DeclareFailure(): ReactNode {
  const { setup, failures } = useStation().position
  const lines = sectionsFrom(setup, STATION)
    .map(({ id }) => id)
    .filter((id) => !(id in failures))
  const form = useForm({ line: lines.length === 1 ? lines[0] : '' })
  const happenedAt = readWhen(form, useNow())
  const sectionId = form.read('line', readOneOf(lines)) ?? STATION
  return (
    <CommandForm
      form={form}
      title={t('outOfCourse.failure')}
      lead={t('failure.lead')}
      command={{
        type: 'declareFailure',
        sectionId,
        noMeansWorks: form.ticked('noMeansWorks'),
        note: readRemark(form, 'remarks'),
        happenedAt,
      }}
    >
      <Choice name="line" options={lines.map((id) => [id, lineName(setup, id)])} />
      <TextField name="remarks" optional />
      <WhenField />
      <Tick name="noMeansWorks" clause="XVII.B.6.i" />
    </CommandForm>
  )
}

export function RestoreCommunication({ lineId }: { lineId: string }): ReactNode {
  const { setup } = useStation().position
  const form = useForm()
  const happenedAt = readWhen(form, useNow())
  const among = meansOn(setup, lineId)
  const means = form.read('means', readOneOf(among)) ?? 'siding-phone'
  return (
    <CommandForm
      form={form}
      title={t('communication.restored.title', { line: lineName(setup, lineId) })}
      lead={t('communication.restored.lead')}
      command={{ type: 'restoreCommunication', sectionId: lineId, means, happenedAt }}
    >
      <MeansField among={among} label={t('restore.means')} />
      <WhenField />
    </CommandForm>
  )
}
