import type { ReactNode } from 'react'
import { CautionFields, readCaution } from '../../../app/shared/caution-fields'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readRemark, readWho } from '../../../app/shared/fields'
import { PnIfAnyField, readPnIfAny } from '../../../app/shared/pn-fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { phrase } from '../../../messages/phrase'
import { LIMITS } from '../../../station/limits'
import { sectionName, sectionsOnward } from '../../../station/lines'
import { Clause } from '../../../ui/Clause'
import { Choice } from '../../../ui/form/Choice'
import { TextField } from '../../../ui/form/TextField'
import { t } from '../../../ui/words'
import { joinedWith } from '../sections/restrictions'

/** With a line, it was opened from that line's dispatch form, and goes back there. */
export function ImposeRestriction({ lineId }: { lineId?: string }): ReactNode {
  const { position } = useStation()
  const { setup } = position
  const sections = lineId ? sectionsOnward(setup, lineId) : setup.sections
  const form = useForm({ section: sections.length === 1 ? sections[0]?.id : '' })
  const command = {
    type: 'imposeRestriction',
    sectionId: form.text('section'),
    caution: readCaution(form, ''),
    imposedBy: readWho(form, 'imposedBy'),
    pn: readPnIfAny(form) ?? undefined,
  } as const
  const joined = form.faulty.length === 0 && joinedWith(position, command)
  return (
    <CommandForm
      form={form}
      title={t('outOfCourse.restriction')}
      lead={t('restriction.lead')}
      command={command}
      back={lineId ? `/send/${lineId}` : '/'}
    >
      <Choice name="section" options={sections.map(({ id }) => [id, sectionName(setup, id)])} />
      <CautionFields row="" />
      <TextField name="imposedBy" optional placeholder={t('form.nameAndPost')} />
      <PnIfAnyField />
      {joined && (
        <p className="notice-box">
          {t('restriction.joined', {
            limit: LIMITS.restrictions,
            caution: phrase('caution.line', joined.caution),
          })}{' '}
          <Clause of={['Precaution.25']} />
        </p>
      )}
    </CommandForm>
  )
}

export function LiftRestriction({ restriction }: { restriction: number }): ReactNode {
  const caution = useStation().position.restrictions.find(({ id }) => id === restriction)?.caution
  const form = useForm()
  return (
    <CommandForm
      form={form}
      title={t('restriction.lift')}
      lead={caution && t('caution.line', caution)}
      command={{ type: 'liftRestriction', restriction, orderedBy: readRemark(form, 'orderedBy') }}
    >
      <TextField name="orderedBy" wide placeholder={t('form.nameAndPost')} />
    </CommandForm>
  )
}
