import type { ReactNode } from 'react'
import { PinField } from '../../../app/shared/pin-fields'
import { MeansField, OwnPnField, readOwnPn, TheirPnField } from '../../../app/shared/pn-fields'
import { useStation } from '../../../app/shared/station'
import type { Submission } from '../../../desk/submission'
import { STATION, type PlaceId } from '../../../station/lines'
import { readPn } from '../../../station/private-number'
import { meansOn, personWith, type Setup } from '../../../station/setup'
import { dateAndTimeOf } from '../../../station/time'
import { optional, readName, readPin } from '../../../station/typed'
import { Clause } from '../../../ui/Clause'
import { Choice, optionsOf } from '../../../ui/form/Choice'
import type { Texts } from '../../../ui/form/draft'
import { useFormState, type Form } from '../../../ui/form/form'
import { readSignature, SignatureField } from '../../../ui/form/SignatureField'
import { TextField } from '../../../ui/form/TextField'
import { t } from '../../../ui/words'
import type { Pilot } from '../pilot'
import type { Vouching } from '../vouching'

type Way = 'device' | 'signature' | 'pin' | 'pn' | 'paper'

/** The in-charge can sign on this tablet only at the station. A move from paper may have been confirmed on paper. */
function waysAt(setup: Setup, pilot: Pilot, place: PlaceId): Way[] {
  const hasPin = personWith(setup, pilot.inCharge.id) !== null
  const here: Way[] = hasPin ? ['signature', 'pin'] : ['signature']
  if (pilot.endorsement) here.unshift('device')
  return [...(place === STATION ? here : []), 'pn', 'paper']
}

/** A(1)(x) and B(4)(vii) name the walkie-talkie. */
export const vouchingDefaults = (place: PlaceId): Texts =>
  place === STATION ? { vouching: 'signature', means: 'vhf' } : { vouching: 'pn' }

export function readVouching(
  form: Form,
  setup: Setup,
  pilot: Pilot,
  place: PlaceId,
): { vouching: Vouching | null } & Pick<Submission, 'proof'> {
  const by = form.chosen('vouching', waysAt(setup, pilot, place))
  const exchange = place === STATION
  switch (by) {
    case null:
      return { vouching: null }
    case 'device':
      return { vouching: { by } }
    case 'signature':
      return { vouching: { by, signature: form.read('signature', readSignature) } }
    case 'pin':
      return { vouching: { by }, proof: { staffId: pilot.inCharge.id ?? '', pin: form.read('pin', readPin) } }
    case 'paper':
      return { vouching: { by, theirPn: form.read('theirPn', optional(readPn)) ?? '' } }
    case 'pn':
      return {
        vouching: {
          by,
          theirPn: form.read('theirPn', readPn),
          means: form.chosen('means', meansOn(setup, place)),
          initials: exchange ? form.read('initials', readName) : '',
          pn: exchange ? readOwnPn(form, setup) : '',
        },
      }
  }
}

/** `late` says that a past time was typed: only then can the report already stand in a paper register. */
export function VouchingFields({
  pilot,
  place,
  late,
}: {
  pilot: Pilot
  place: PlaceId
  late: boolean
}): ReactNode {
  const { setup } = useStation().position
  const { form } = useFormState()
  const { name } = pilot.inCharge
  const by = form.chosen('vouching', waysAt(setup, pilot, place))
  const ways = waysAt(setup, pilot, place).filter((way) => way !== 'paper' || late || by === 'paper')
  return (
    <>
      {ways.length > 1 && (
        <Choice
          name="vouching"
          label={t('vouch.label', { name })}
          options={optionsOf(ways, (way) => t(`vouch.${way}`))}
        />
      )}
      {by === 'signature' && <SignatureField label={t('vouch.signHere', { name })} name={name} />}
      {by === 'device' && pilot.endorsement && (
        <p className="say">
          {t('vouch.device.says', {
            name: pilot.endorsement.name,
            time: dateAndTimeOf(pilot.endorsement.home.at),
            vehicle: pilot.endorsement.home.lastVehicle,
          })}{' '}
          <Clause of={['Reading.23']} />
        </p>
      )}
      {by === 'pin' && <PinField of={personWith(setup, pilot.inCharge.id)} />}
      {by === 'pn' && <MeansField among={meansOn(setup, place)} />}
      {(by === 'pn' || by === 'paper') && <TheirPnField from={name} />}
      {by === 'pn' && place === STATION && (
        <>
          <TextField name="initials" />
          <OwnPnField />
        </>
      )}
    </>
  )
}
