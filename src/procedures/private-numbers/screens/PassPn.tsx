import type { ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { readRemark, readWhen, readWho, WhenField } from '../../../app/shared/fields'
import { OwnPnField, readOwnPn } from '../../../app/shared/pn-fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { english } from '../../../messages/phrase'
import { pnInWords, readPn } from '../../../station/private-number'
import type { Setup } from '../../../station/setup'
import { readName, readOneOf } from '../../../station/typed'
import { Choice, optionsOf } from '../../../ui/form/Choice'
import { TextField } from '../../../ui/form/TextField'
import { useNow } from '../../../ui/use-now'
import { t } from '../../../ui/words'
import { PN_WAYS } from '../commands'
import { PN_PURPOSES } from '../facts'

type Purpose = (typeof PN_PURPOSES)[number]

/** Whom the set-up knows for each purpose. */
function partiesFor({ blockSections, sections }: Setup, purpose: Purpose | null): string[] {
  const gates = [
    ...blockSections.flatMap((one) => one.gates),
    ...sections.flatMap(({ crossings }) => crossings.filter(({ manned }) => manned)),
  ]
  const known: Record<Purpose, string[]> = {
    'line-clear': blockSections.map(({ neighbour }) => neighbour),
    gate: gates.map(({ name }) => name),
    control: [english('pnPurpose.control')],
    other: [],
  }
  return purpose ? [...new Set(known[purpose])] : []
}

export function PassPn({ back }: { back: string }): ReactNode {
  const { setup } = useStation().position
  const form = useForm()
  const purpose = form.read('pnPurpose', readOneOf(PN_PURPOSES))
  const known = partiesFor(setup, purpose)
  // Each purpose has its own field, so that a station's name is not left standing for a gate.
  const slot = `pnParty#${purpose ?? ''}` as const
  const party = purpose === 'control' ? (known[0] ?? '') : form.read(slot, readName)
  const way = form.read('pnWay', readOneOf(PN_WAYS))
  const [gives, receives] = [way === 'given' || way === 'both', way === 'received' || way === 'both']
  return (
    <CommandForm
      form={form}
      title={t('pnPassed.title')}
      lead={t('pnPassed.lead')}
      command={{
        type: 'passPn',
        purpose: purpose ?? 'control',
        party,
        way: way ?? 'given',
        pn: gives ? readOwnPn(form, setup) : '',
        theirPn: receives ? form.read('theirPn', readPn) : '',
        train: readWho(form, 'train'),
        remark: readRemark(form, 'remarks'),
        happenedAt: readWhen(form, useNow()),
      }}
      back={back}
    >
      <Choice name="pnPurpose" options={optionsOf(PN_PURPOSES, (one) => t(`pnPurpose.${one}`))} />
      {purpose && purpose !== 'control' && <TextField key={slot} name={slot} wide suggestions={known} />}
      <Choice name="pnWay" options={optionsOf(PN_WAYS, (one) => t(`pnWay.${one}`))} />
      {gives && <OwnPnField />}
      {receives && (
        <TextField name="theirPn" keypad="digits" echo={pnInWords(readPn(form.text('theirPn')).value)} />
      )}
      <TextField name="train" optional={purpose !== 'line-clear'} keypad="mostly-digits" />
      <WhenField />
      <TextField name="remarks" optional={purpose !== 'other'} wide />
    </CommandForm>
  )
}
