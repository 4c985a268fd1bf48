import type { ReactNode } from 'react'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { t } from '../../../messages/phrase'
import { PROCEDURE_PACKS, sourceOf } from '../../../rulebook/packs'
import { PROCEDURES } from '../../../station/setup'
import { Choice } from '../../../ui/form/Choice'
import { SetupForm } from './SetupForm'

const OFF = 'off'

export function PacksForm(): ReactNode {
  const { setup } = useStation().position
  const form = useForm(Object.fromEntries(PROCEDURES.map((one) => [`pack#${one}`, setup.packs[one] ?? OFF])))
  const packs = { ...setup.packs }
  for (const one of PROCEDURES)
    packs[one] = form.chosen(
      `pack#${one}`,
      PROCEDURE_PACKS[one].map(({ id }) => id),
    )
  return (
    <SetupForm
      form={form}
      title={t('setup.rules')}
      lead={t('setup.rules.lead')}
      setup={{ ...setup, packs }}
      submitLabel={t('save')}
    >
      {PROCEDURES.map((one) => (
        <Choice
          key={one}
          name={`pack#${one}`}
          label={t(`procedure.${one}`)}
          stacked
          options={[
            ...PROCEDURE_PACKS[one].map((pack) => [pack.id, sourceOf(pack)] as const),
            [OFF, t('setup.rules.off')],
          ]}
        />
      ))}
    </SetupForm>
  )
}
