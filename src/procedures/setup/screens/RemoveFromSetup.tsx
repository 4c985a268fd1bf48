import type { ReactNode } from 'react'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { blockSectionName } from '../../../station/block-section'
import { readOneOf } from '../../../station/typed'
import { Tick } from '../../../ui/form/Choice'
import { t } from '../../../ui/words'
import { SetupForm } from './SetupForm'

/** Removes the section, block section or member of staff that has this id. */
export function RemoveFromSetup({ id }: { id: string }): ReactNode {
  const { setup } = useStation().position
  const form = useForm()
  form.read('remove', readOneOf(['yes']))
  const blockSections = setup.blockSections.map((one) => ({ ...one, name: blockSectionName(setup, one.id) }))
  const name =
    [...setup.sections, ...blockSections, ...setup.staff].find((item) => item.id === id)?.name ?? ''
  const stays = (item: { id: string }): boolean => item.id !== id
  return (
    <SetupForm
      form={form}
      title={t('setup.removeNamed', { name })}
      setup={{
        ...setup,
        sections: setup.sections.filter(stays),
        blockSections: setup.blockSections.filter(stays),
        staff: setup.staff.filter(stays),
      }}
      submitLabel={t('setup.remove')}
    >
      <Tick name="remove" />
    </SetupForm>
  )
}
