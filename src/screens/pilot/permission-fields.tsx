import type { ReactNode } from 'react'
import { inEnglish } from '../../messages/language'
import { english, t } from '../../messages/phrase'
import { AuthorityForm } from '../../print/AuthorityForm'
import {
  needsOf,
  NO_ANSWERS,
  type Answers,
  type Needs,
  type Permission,
  type Pushing,
} from '../../protocols/pilots/permission'
import { permitted } from '../../protocols/pilots/permit'
import type { Pilot } from '../../protocols/pilots/pilot'
import type { Position } from '../../protocols/position'
import { supposing } from '../../protocols/rule'
import type { PlaceId } from '../../station/lines'
import { readPn } from '../../station/private-number'
import { optional, readName, readOneOf } from '../../station/typed'
import { readVehicle } from '../../station/vehicles'
import { Choice, optionsOf, Tick } from '../../ui/form/Choice'
import { useFormState, type Form } from '../../ui/form/form'
import { TextField } from '../../ui/form/TextField'
import { readRemark } from '../shared/fields'
import { readOwnPn, TheirPnField } from '../shared/pn-fields'

// The questions that a dispatch and a later permission share. The protocols say which of them apply.

const ONE_WAY = ['leading', 'ahead'] as const
const ROUND_TRIP = ['leading', 'ahead', 'back', 'both'] as const
const YES_NO = ['yes', 'no'] as const

function readPushing(form: Form, { mayPush, roundTrip }: Needs): Pushing | null {
  const options = roundTrip ? ROUND_TRIP : ONE_WAY
  const choice = mayPush ? form.read('propulsion', readOneOf(options)) : form.chosen('propulsion', options)
  if (choice === null || choice === 'leading') return null
  return {
    ahead: choice !== 'back',
    back: choice !== 'ahead',
    brakeVan: form.read('brakeVan', readOneOf(YES_NO)) === 'yes',
    exceptionalOrder: readRemark(form, 'exceptionalOrder'),
    trailingEndProtected: form.ticked('trailingEnd'),
    takeOffLineFree: form.ticked('takeOffLine'),
  }
}

export function readAnswers(
  form: Form,
  position: Position,
  pilot: Pilot,
  to: PlaceId,
): { answers: Answers; needs: Needs } {
  const needsWith = (pushing: Pushing | null): Needs =>
    needsOf({ position, pilot, moment: supposing(position, 0), command: { to, pushing } })
  const pushing = readPushing(form, needsWith(null))
  const needs = needsWith(pushing)
  const answers = {
    to,
    pushing,
    lastVehicle: form.read('lastVehicle', optional(readVehicle)) ?? '',
    pn: needs.pn ? readOwnPn(form, position.setup) : '',
    operatingInCharge: needs.operatingInCharge
      ? {
          name: form.read('operatingInCharge', readName),
          pn: form.read('theirPn', readPn),
          yardClear: form.ticked('yardClear'),
        }
      : NO_ANSWERS.operatingInCharge,
  }
  return { answers, needs }
}

export function OperatingInChargeFields({ needs }: { needs: Needs }): ReactNode {
  return (
    needs.operatingInCharge && (
      <>
        <TextField name="operatingInCharge" />
        <TheirPnField from={t('send.theOperatingInCharge')} />
        <Tick name="yardClear" clause="XVII.II.iii" />
      </>
    )
  )
}

/** Where the SWR does not allow pushing the question is not asked, but an exceptional order can still bring it up. */
export function PushingLink({ needs }: { needs: Needs }): ReactNode {
  const { form } = useFormState()
  return (
    !needs.mayPush &&
    form.text('propulsion') === '' && (
      <button type="button" className="link" onClick={() => form.draft.set('propulsion', 'ahead')}>
        {t('field.pushing')}
      </button>
    )
  )
}

export function PushingFields({ needs }: { needs: Needs }): ReactNode {
  const { form } = useFormState()
  if (!needs.mayPush && form.text('propulsion') === '') return null
  const options = needs.roundTrip
    ? optionsOf(ROUND_TRIP, (way) => t(`push.roundTrip.${way}`))
    : optionsOf(ONE_WAY, (way) => t(`push.oneWay.${way}`))
  return (
    <>
      <Choice name="propulsion" options={options} clause="XVII.I.10" />
      {needs.exceptionalOrder && (
        <TextField name="exceptionalOrder" wide hint={t('refusal.engineMustLead')} />
      )}
      {needs.trailingEnd && (
        <Choice
          name="brakeVan"
          options={optionsOf(YES_NO, (has) => t(`push.brakeVan.${has}`))}
          clause="XVII.I.11.iv"
        />
      )}
      {needs.trailingEnd && <Tick name="trailingEnd" clause="XVII.I.11.iii" />}
      {needs.takeOffLine && <Tick name="takeOffLine" clause="XVII.I.11.ii" />}
    </>
  )
}

/** The authority as it would be written, filling in as the form does. */
export function previewOf(subject: Permission): ReactNode {
  const [paper] = inEnglish(() => permitted(subject)).papers
  return paper?.kind === 'authority' ? (
    <AuthorityForm paper={{ ...paper, serial: null }} mark={english('mark.preview')} />
  ) : undefined
}
