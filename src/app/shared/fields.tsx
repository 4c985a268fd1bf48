import type { ReactNode } from 'react'
import { english } from '../../messages/phrase'
import { timeOf, type Instant } from '../../station/time'
import { optional, readLine, readName } from '../../station/typed'
import { readTime } from '../../station/typed-time'
import { hasGoodCheckDigit } from '../../station/vehicle-number'
import { LIGHT_ENGINE, readEngine, readVehicle } from '../../station/vehicles'
import type { Slot } from '../../ui/form/draft'
import { useFormState, type Form } from '../../ui/form/form'
import { TextField } from '../../ui/form/TextField'
import { useNow } from '../../ui/use-now'
import { t } from '../../ui/words'

// Fields that many forms share, each beside the function that reads it.

export const readRemark = (form: Form, slot: Slot): string => form.read(slot, optional(readLine)) ?? ''

/** Empty until it is typed, so that the rule can say why it is needed. */
export const readWho = (form: Form, slot: Slot): string => form.read(slot, optional(readName)) ?? ''

export function readTrain(form: Form): { train: string; engine: string } {
  return { train: readWho(form, 'train'), engine: form.read('engine', optional(readEngine)) ?? '' }
}

export function TrainFields(): ReactNode {
  return (
    <>
      <TextField name="train" />
      <TextField name="engine" optional keypad="mostly-digits" />
    </>
  )
}

/** Null means now. */
export const readWhen = (form: Form, now: Instant): Instant | null =>
  form.read('time', optional(readTime(now)))

export function WhenField(): ReactNode {
  const now = useNow()
  return (
    <TextField
      name="time"
      label={t('form.when')}
      keypad="digits"
      placeholder={t('form.now', { time: timeOf(now) })}
    />
  )
}

/** A wrong check digit keeps the cursor where the warning is. */
const isWholeWagonNumber = (text: string): boolean => {
  const { value } = readVehicle(text)
  return /^\d{11}$/.test(value) && hasGoodCheckDigit(value)
}

export function LastVehicleField({
  optional = false,
  label,
}: {
  optional?: boolean
  label?: string
}): ReactNode {
  return (
    <TextField
      name="lastVehicle"
      label={label}
      optional={optional}
      keypad="mostly-digits"
      chips={[LIGHT_ENGINE]}
      isFinished={isWholeWagonNumber}
    />
  )
}

/** A light engine has none to state. */
export const isLightEngine = (form: Form): boolean =>
  readVehicle(form.text('lastVehicle')).value === LIGHT_ENGINE

export const readLoad = (form: Form): string =>
  isLightEngine(form) ? english('load.none') : readRemark(form, 'load')

export function LoadField({
  optional = false,
  children,
}: {
  optional?: boolean
  children?: ReactNode
}): ReactNode {
  const { form } = useFormState()
  return (
    !isLightEngine(form) && (
      <TextField name="load" optional={optional} placeholder={t('permit.load.example')}>
        {children}
      </TextField>
    )
  )
}
