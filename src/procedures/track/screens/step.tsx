import type { ReactNode } from 'react'
import { kilometreIn } from '../../../app/shared/procedure'
import type { Setup } from '../../../station/setup'
import { optional } from '../../../station/typed'
import type { Form } from '../../../ui/form/form'
import { TextField } from '../../../ui/form/TextField'
import { t } from '../../../ui/words'
import type { TrackReport } from '../state'

export interface StepProps {
  report: TrackReport
  title: string
}

export const readPlace = (form: Form, setup: Setup, { on }: TrackReport): string | null =>
  form.read('km', optional(kilometreIn(setup, on.blockSectionId)))

export function KmField({ chips }: { chips?: string[] }): ReactNode {
  return <TextField name="km" chips={chips} keypad="mostly-digits" placeholder={t('form.km.mainLine')} />
}
