import type { ReactNode } from 'react'
import { LastVehicleField, readRemark, readWhen, WhenField } from '../../../app/shared/fields'
import { useStation } from '../../../app/shared/station'
import type { Submission } from '../../../desk/submission'
import { isStopBoard, STATION, type PlaceId } from '../../../station/lines'
import type { Setup } from '../../../station/setup'
import { DAY_MS, timeOf, wholeMinute, type Instant } from '../../../station/time'
import { optional } from '../../../station/typed'
import { readTime } from '../../../station/typed-time'
import { LIGHT_ENGINE, readVehicle } from '../../../station/vehicles'
import { Choice, type Option } from '../../../ui/form/Choice'
import type { Texts } from '../../../ui/form/draft'
import type { Form } from '../../../ui/form/form'
import { TextField } from '../../../ui/form/TextField'
import { t } from '../../../ui/words'
import { arrivalClauses, arrivalDemand, mismatchOf, type Arrive } from '../arrive'
import { advisedLastVehicle } from '../legs'
import type { Pilot } from '../pilot'
import { UnusedHandedBack } from './UnusedHandedBack'
import { readVouching, vouchingDefaults, VouchingFields } from './vouching-fields'

const REPORTS = ['complete', 'otherVehicle', 'incomplete'] as const

function reportsFor(advised: string | null, atBoard: boolean): Option[] {
  const incomplete: Option = ['incomplete', t('arrive.incomplete')]
  if (advised === null) return [['complete', t('arrive.complete')], incomplete]
  const complete = atBoard
    ? t('arrive.complete.atBoard', { vehicle: advised })
    : advised === LIGHT_ENGINE
      ? t('arrive.complete.lightEngine')
      : t('arrive.complete.advised', { vehicle: advised })
  return [['complete', complete], ['otherVehicle', t('arrive.otherVehicle')], incomplete]
}

/** `mayBeOut` is for a form that can be recorded before the pilot is in. */
export function ReportField({
  pilot,
  place,
  mayBeOut,
}: {
  pilot: Pilot
  place: PlaceId
  mayBeOut?: true
}): ReactNode {
  const reports = reportsFor(
    advisedLastVehicle(pilot, place),
    isStopBoard(useStation().position.setup, place),
  )
  return (
    <Choice
      name="arrival"
      label={mayBeOut && t('receive.isItIn')}
      options={mayBeOut ? [...reports, ['', t('receive.notInYet')]] : reports}
      clause={arrivalClauses(pilot, place)[0]}
    />
  )
}

/** The in-charge's scanned endorsement. A time that does not fit the register is left for the SM to give. */
function fromDevice(pilot: Pilot, now: Instant): Texts {
  if (!pilot.endorsement) return {}
  const { at, leftAt, complete, lastVehicle } = pilot.endorsement.home
  const fits = (time: Instant | null): time is Instant =>
    time !== null &&
    wholeMinute(time) >= wholeMinute(pilot.since) &&
    wholeMinute(time) <= now &&
    now - time < DAY_MS
  return {
    vouching: 'device',
    arrival: !complete
      ? 'incomplete'
      : mismatchOf(pilot, { place: STATION, lastVehicle })
        ? 'otherVehicle'
        : 'complete',
    lastVehicle,
    time: fits(at) ? timeOf(at) : '',
    leftAt: fits(leftAt) ? timeOf(leftAt) : '',
  }
}

export const arrivalDefaults = (pilot: Pilot, place: PlaceId, now: Instant): Texts => ({
  ...vouchingDefaults(place),
  ...(place === STATION && fromDevice(pilot, now)),
})

interface Arrival extends Pick<Submission, 'proof'> {
  command: Arrive
  submitLabel: string
  fields: ReactNode
}

/** An arrival as the form has it so far, and the questions that follow from that. */
export function readArrival(form: Form, setup: Setup, pilot: Pilot, place: PlaceId, now: Instant): Arrival {
  const report = form.chosen('arrival', REPORTS)
  const advised = advisedLastVehicle(pilot, place)
  const asksVehicle = report === 'otherVehicle' || (advised === null && report !== 'incomplete')
  const lastVehicle = !asksVehicle
    ? null
    : form.read('lastVehicle', report === 'otherVehicle' ? readVehicle : optional(readVehicle))
  const inDoubt = report === 'incomplete' || mismatchOf(pilot, { place, lastVehicle }) !== null
  const asksProof = !inDoubt && arrivalDemand(pilot, place) !== null
  const { vouching, proof } = asksProof
    ? readVouching(form, setup, pilot, place)
    : { vouching: null, proof: null }
  const asksLeaving = !inDoubt && pilot.phase === 'authorised' && pilot.at !== STATION
  const happenedAt = readWhen(form, now)

  return {
    command: {
      type: 'arrive',
      pilotId: pilot.id,
      place,
      complete: report && report !== 'incomplete',
      lastVehicle,
      leftAt: asksLeaving ? form.read('leftAt', optional(readTime(now))) : null,
      vouching,
      unusedHandedBack: form.ticked('unusedHandedBack'),
      note: report === 'incomplete' ? readRemark(form, 'missing') : '',
      happenedAt,
    },
    proof,
    submitLabel: t(inDoubt ? 'arrive.submit.held' : 'arrive.submit'),
    fields: (
      <>
        {report === 'incomplete' && <TextField name="missing" optional wide />}
        {report === 'otherVehicle' && <LastVehicleField label={t('arrive.vehicleSeen')} />}
        {!inDoubt && <UnusedHandedBack pilot={pilot} place={place} />}
        {asksProof && <VouchingFields pilot={pilot} place={place} late={happenedAt !== null} />}
        {asksLeaving && <TextField name="leftAt" optional keypad="digits" />}
        <WhenField />
        {asksVehicle && advised === null && (
          <TextField name="lastVehicle" label={t('arrive.vehicleSeen')} optional keypad="mostly-digits" />
        )}
      </>
    ),
  }
}
