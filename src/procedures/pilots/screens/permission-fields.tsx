import type { ReactNode } from 'react'
import { isLightEngine, readRemark } from '../../../app/shared/fields'
import { readOwnPn, TheirPnField } from '../../../app/shared/pn-fields'
import type { Position } from '../../../kernel/position'
import { previewMoment } from '../../../kernel/rule'
import { english } from '../../../messages/phrase'
import { ReceiptContext } from '../../../print/Sheet'
import type { PlaceId } from '../../../station/lines'
import { readPn } from '../../../station/private-number'
import { optional, readName } from '../../../station/typed'
import { readVehicle } from '../../../station/vehicles'
import { Choice, optionsOf, Tick } from '../../../ui/form/Choice'
import { useFormState, type Form } from '../../../ui/form/form'
import { TextField } from '../../../ui/form/TextField'
import { t } from '../../../ui/words'
import { isPushed } from '../formation'
import { AuthorityForm } from '../papers/AuthorityForm'
import { needsOf, NO_ANSWERS, type Answers, type Needs, type Permission, type Pushing } from '../permission'
import { permitted } from '../permit'
import type { Pilot } from '../pilot'
import { StillPushing } from './StillPushing'

// The questions that a dispatch and a later permission share. The protocols say which of them apply.

const YES_NO = ['yes', 'no'] as const

const WAYS = {
  leading: { ahead: false, back: false },
  ahead: { ahead: true, back: false },
  back: { ahead: false, back: true },
  both: { ahead: true, back: true },
} as const
type Way = keyof typeof WAYS

/** A pilot that is still pushing has only its way back to answer for. */
function waysFor({ roundTrip, carried }: Needs): Way[] {
  const ways: Way[] = roundTrip ? ['leading', 'ahead', 'back', 'both'] : ['leading', 'ahead']
  return isPushed(carried) ? ways.filter((way) => WAYS[way].ahead) : ways
}

function readPushing(form: Form, needs: Needs): Pushing {
  const [way, brakeVan] = [form.chosen('propulsion', waysFor(needs)), form.chosen('brakeVan', YES_NO)]
  return {
    ...(way ? WAYS[way] : { ahead: null, back: null }),
    brakeVan: brakeVan && brakeVan === 'yes',
    exceptionalOrder: readRemark(form, 'exceptionalOrder'),
    trailingEndProtected: form.ticked('trailingEnd'),
    takeOffLineFree: form.ticked('takeOffLine'),
  }
}

export function readAnswers(
  form: Form,
  position: Position,
  pilot: Pilot,
  { to, boundFor }: { to: PlaceId; boundFor?: PlaceId },
): { answers: Answers; needs: Needs } {
  const lastVehicle = form.read('lastVehicle', optional(readVehicle)) ?? ''
  const needsWith = (pushing: Pushing): Needs =>
    needsOf({
      position,
      pilot,
      moment: previewMoment(position, 0),
      command: { to, boundFor, lastVehicle, pushing },
    })
  const pushing = readPushing(form, needsWith(NO_ANSWERS.pushing))
  const needs = needsWith(pushing)
  const answers = {
    to,
    pushing,
    lastVehicle,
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

const isAsked = (form: Form, needs: Needs): boolean =>
  needs.engineAhead || needs.engineBack || form.text('propulsion') !== ''

/** Where the SWR does not allow pushing the question is not asked, but an exceptional order can still bring it up. */
export function PushingLink({ needs }: { needs: Needs }): ReactNode {
  const { form } = useFormState()
  return (
    !isAsked(form, needs) &&
    !needs.trailingEnd &&
    (needs.roundTrip || !isLightEngine(form)) && (
      <button type="button" className="link" onClick={() => form.draft.set('propulsion', 'ahead')}>
        {t('field.pushing')}
      </button>
    )
  )
}

export function PushingFields({ needs, order = '' }: { needs: Needs; order?: string }): ReactNode {
  const { form } = useFormState()
  const carriesOrder = order !== '' && isPushed(needs.carried)
  const options = optionsOf(waysFor(needs), (way) =>
    t(
      needs.roundTrip
        ? `push.roundTrip.${way}`
        : WAYS[way].ahead
          ? 'push.oneWay.ahead'
          : 'push.oneWay.leading',
    ),
  )
  return (
    <>
      <StillPushing propulsion={needs.carried} />
      {isAsked(form, needs) && <Choice name="propulsion" options={options} clause="XVII.I.10" />}
      {needs.exceptionalOrder &&
        (carriesOrder ? (
          <p className="quiet">{t('paper.exceptionalOrder', { order })}</p>
        ) : (
          <TextField
            name="exceptionalOrder"
            wide
            hint={t('refusal.engineMustLead')}
            chips={order ? [order] : []}
          />
        ))}
      {needs.brakeVan && (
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
  const { papers, locoPilot } = permitted(subject)
  const [paper] = papers
  return paper?.kind === 'authority' ? (
    <ReceiptContext value={{ name: locoPilot }}>
      <AuthorityForm paper={{ ...paper, serial: null }} mark={english('mark.preview')} />
    </ReceiptContext>
  ) : undefined
}
