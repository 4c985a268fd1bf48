import type { ReactNode } from 'react'
import type { Position } from '../../kernel/position'
import { sentences, type Phrase } from '../../messages/phrase'
import { everyone } from '../../procedures'
import type { Setup } from '../../station/setup'
import { readName } from '../../station/typed'
import { Clause } from '../../ui/Clause'
import { Choice, optionsOf } from '../../ui/form/Choice'
import { useFormState, type Form } from '../../ui/form/form'
import { TextField } from '../../ui/form/TextField'
import { say, t } from '../../ui/words'
import { useStation } from './station'

const STATES = ['clear', 'occupied'] as const

const lineIn = (form: Form, { receptionLines }: Setup): string =>
  receptionLines.length > 0
    ? (form.chosen('receptionLine', receptionLines) ?? '')
    : form.read('receptionLine', readName)

const loadsOn = (form: Form, position: Position): Phrase[] =>
  everyone.stabledOn(position, lineIn(form, position.setup))

export function readReception(
  form: Form,
  position: Position,
): { line: string; lineOccupied: boolean | null } {
  const state = loadsOn(form, position).length > 0 ? 'occupied' : form.chosen('lineOccupied', STATES)
  return { line: lineIn(form, position.setup), lineOccupied: state && state === 'occupied' }
}

export function ReceptionLineField(): ReactNode {
  const { position } = useStation()
  const { receptionLines } = position.setup
  const loads = loadsOn(useFormState().form, position)
  return (
    <>
      {receptionLines.length > 0 ? (
        <Choice name="receptionLine" options={optionsOf(receptionLines, String)} />
      ) : (
        <TextField name="receptionLine" />
      )}
      {loads.length > 0 && (
        <p className="notice-box wide" role="alert">
          <strong>{t('receive.stabled')}</strong> {say(sentences(...loads))} <Clause of={['Precaution.26']} />
        </p>
      )}
    </>
  )
}

/** A line with a stabled load is occupied, so that is not asked. */
export function LineOccupiedField(): ReactNode {
  const loads = loadsOn(useFormState().form, useStation().position)
  return (
    loads.length === 0 && (
      <Choice
        name="lineOccupied"
        options={optionsOf(STATES, (one) => t(`receive.${one}`))}
        clause="Precaution.4"
      />
    )
  )
}
