import type { ReactNode } from 'react'
import { useStation } from '../../../app/shared/station'
import { isSameName } from '../../../station/names'
import { staffWith, type Person, type Setup } from '../../../station/setup'
import { readName, tidy } from '../../../station/typed'
import { readEngine } from '../../../station/vehicles'
import { Form, useFormState } from '../../../ui/form/form'
import { TextField } from '../../../ui/form/TextField'
import { t } from '../../../ui/words'
import { pilotName, type Particulars, type Pilot } from '../pilot'

export function readInCharge(form: Form, setup: Setup): Person {
  const name = form.read('inCharge', readName)
  const member = setup.staff.find((one) => isSameName(one.name, name))
  return { id: member?.id ?? null, name: member?.name ?? name }
}

/** No rule forbids one name on two pilots, but it is likelier a slip. */
export function InChargeField({ warnIfOut = false }: { warnIfOut?: boolean }): ReactNode {
  const { setup, pilots } = useStation().position
  const outWith = (name: string): Pilot | undefined =>
    pilots.find(
      ({ inCharge, stabled }) =>
        warnIfOut && !stabled && inCharge.name.toLowerCase() === tidy(name).toLowerCase(),
    )
  const names = staffWith(setup, 'pilot-in-charge').map(({ name }) => name)
  const busy = outWith(useFormState().form.text('inCharge'))
  return (
    <TextField name="inCharge" suggestions={names.filter((name) => !outWith(name))}>
      {busy && (
        <p className="warning">
          {t('send.inChargeOut', { name: busy.inCharge.name, pilot: pilotName(busy) })}
        </p>
      )}
    </TextField>
  )
}

export function readParticulars(form: Form, setup: Setup): Particulars {
  return {
    engine: form.read('engine', readEngine),
    train: form.read('train', readName),
    inCharge: readInCharge(form, setup),
  }
}

export function ParticularsFields(): ReactNode {
  return (
    <>
      <TextField name="engine" keypad="mostly-digits" />
      <TextField name="train" />
      <InChargeField />
    </>
  )
}
