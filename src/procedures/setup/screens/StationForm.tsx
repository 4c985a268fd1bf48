import type { ReactNode } from 'react'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { phrase } from '../../../messages/phrase'
import type { Setup } from '../../../station/setup'
import { optional, reader, readLine, readName, readNote, type Reader } from '../../../station/typed'
import { Choice, optionsOf } from '../../../ui/form/Choice'
import type { Form } from '../../../ui/form/form'
import { TextField } from '../../../ui/form/TextField'
import { t } from '../../../ui/words'
import { SetupForm } from './SetupForm'

const PN_SOURCES = ['sheet', 'tablet'] as const

const readCode: Reader<string> = reader('', (text) => {
  const value = text.toUpperCase()
  return /^[A-Z\d]{1,6}$/.test(value) ? { value } : { value, problem: phrase('typed.code') }
})

const readNames: Reader<string[]> = (text) => {
  const { value, problem } = optional(readNote)(text)
  const names = (value ?? '')
    .split(/[\n,;]/)
    .filter((name) => name.trim())
    .map(readName)
  return {
    value: names.map((name) => name.value),
    problem: problem ?? names.find((name) => name.problem)?.problem,
  }
}

export function readStation(form: Form): Pick<Setup, 'name' | 'code' | 'swrEdition'> {
  return {
    name: form.read('stationName', readName),
    code: form.read('code', readCode),
    swrEdition: form.read('swrEdition', readLine).replace(/^SWR\s+/i, ''),
  }
}

export function StationFields(): ReactNode {
  return (
    <>
      <TextField name="stationName" hint={t('setup.stationName.hint')} />
      <TextField name="code" />
      <TextField name="swrEdition" wide hint={t('setup.swr.hint')} />
    </>
  )
}

export function StationForm(): ReactNode {
  const { setup } = useStation().position
  const { name, code, swrEdition, pnSource, receptionLines } = setup
  const form = useForm({
    stationName: name,
    code,
    swrEdition,
    pnSource,
    receptionLines: receptionLines.join('\n'),
  })
  const changed = {
    ...setup,
    ...readStation(form),
    pnSource: form.chosen('pnSource', PN_SOURCES) ?? pnSource,
    receptionLines: form.read('receptionLines', readNames),
  }
  return (
    <SetupForm form={form} title={t('setup.station')} setup={changed} submitLabel={t('save')}>
      <StationFields />
      <TextField name="receptionLines" lines={3} hint={t('setup.receptionLines.hint')} />
      <Choice
        name="pnSource"
        options={optionsOf(PN_SOURCES, (source) => t(`pnSource.${source}`))}
        hint={t('setup.pnSource.hint')}
      />
    </SetupForm>
  )
}
