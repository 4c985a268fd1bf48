import type { ReactNode } from 'react'
import { readOneOf } from '../../../station/typed'
import { PROPULSIONS } from '../../../station/vehicles'
import { Choice, optionsOf } from '../../../ui/form/Choice'
import type { Form } from '../../../ui/form/form'
import { t } from '../../../ui/words'
import type { Propulsion } from '../../pilots/public'
import { StillPushing } from '../../pilots/screens/public'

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
