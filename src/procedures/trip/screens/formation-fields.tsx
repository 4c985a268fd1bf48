import type { ReactNode } from 'react'
import { t } from '../../../messages/phrase'
import { readOneOf } from '../../../station/typed'
import { Choice, optionsOf } from '../../../ui/form/Choice'
import type { Form } from '../../../ui/form/form'
import { PROPULSIONS, type Propulsion } from '../../pilots/pilot'
import { StillPushing } from '../../pilots/screens/StillPushing'

/** `known` is null where the in-charge has to say. */
export const readPropulsion = (form: Form, known: Propulsion | null = null): Propulsion =>
  known ?? form.read('propulsion', readOneOf(PROPULSIONS)) ?? 'leading'

export function PropulsionField({ known = null }: { known?: Propulsion | null }): ReactNode {
  if (known) return <StillPushing propulsion={known} />
  return (
    <Choice
      name="propulsion"
      stacked
      options={optionsOf(PROPULSIONS, (one) => t(`trip.propulsion.${one}`))}
      clause="XVII.I.10"
    />
  )
}
