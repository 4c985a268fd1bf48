import type { ReactNode } from 'react'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { sourceOf } from '../../../rulebook/cite'
import { packIdIn, packIn, type PackChoice } from '../../../rulebook/packs'
import { Choice } from '../../../ui/form/Choice'
import { say, t } from '../../../ui/words'
import { everyone } from '../..'
import { SetupForm } from './SetupForm'

const OFF = 'off'

export function PacksForm(): ReactNode {
  const { setup } = useStation().position
  const { packChoices } = everyone
  const form = useForm(
    Object.fromEntries(packChoices.map((one) => [`pack#${one.procedure}`, packIdIn(setup, one) ?? OFF])),
  )
  /** With the one that the set-up names, even if the app lacks it, so that saving never switches it unasked. */
  function optionsFor(choice: PackChoice): (readonly [string, string])[] {
    const id = packIdIn(setup, choice)
    const missing =
      id === null || packIn(setup, choice) ? [] : [[id, t('setup.rules.missing', { id })] as const]
    return [...choice.packs.map((pack) => [pack.id, sourceOf(pack, say)] as const), ...missing]
  }
  const packs = { ...setup.packs }
  for (const one of packChoices)
    packs[one.procedure] = form.chosen(
      `pack#${one.procedure}`,
      optionsFor(one).map(([id]) => id),
    )
  return (
    <SetupForm
      help="setUpPacks"
      form={form}
      title={t('setup.rules')}
      lead={t('setup.rules.lead')}
      setup={{ ...setup, packs }}
      submitLabel={t('save')}
    >
      {packChoices.map((one) => (
        <Choice
          key={one.procedure}
          name={`pack#${one.procedure}`}
          label={say(one.title)}
          stacked
          options={[...optionsFor(one), [OFF, t('setup.rules.off')]]}
        />
      ))}
    </SetupForm>
  )
}
