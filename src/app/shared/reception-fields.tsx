import type { ReactNode } from 'react'
import { t } from '../../messages/phrase'
import type { Setup } from '../../station/setup'
import { readName } from '../../station/typed'
import { Choice, optionsOf } from '../../ui/form/Choice'
import type { Form } from '../../ui/form/form'
import { TextField } from '../../ui/form/TextField'
import { useStation } from './station'

const STATES = ['clear', 'occupied'] as const

export function readReception(
  form: Form,
  { receptionLines }: Setup,
): { line: string; lineOccupied: boolean | null } {
  const state = form.chosen('lineOccupied', STATES)
  return {
    line:
      receptionLines.length > 0
        ? (form.chosen('receptionLine', receptionLines) ?? '')
        : form.read('receptionLine', readName),
    lineOccupied: state && state === 'occupied',
  }
}

export function ReceptionLineField(): ReactNode {
  const { receptionLines } = useStation().position.setup
  return receptionLines.length > 0 ? (
    <Choice name="receptionLine" options={optionsOf(receptionLines, String)} />
  ) : (
    <TextField name="receptionLine" />
  )
}

export function LineOccupiedField(): ReactNode {
  return (
    <Choice
      name="lineOccupied"
      options={optionsOf(STATES, (one) => t(`receive.${one}`))}
      clause="Precaution.4"
    />
  )
}
