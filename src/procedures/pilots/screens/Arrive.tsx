import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { CommandForm } from '../../../app/shared/CommandForm'
import { LastVehicleField, readRemark, readWhen, WhenField } from '../../../app/shared/fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { t } from '../../../messages/phrase'
import { isStopBoard, STATION } from '../../../station/lines'
import { DAY_MS, timeOf, wholeMinute, type Instant } from '../../../station/time'
import { optional } from '../../../station/typed'
import { readTime } from '../../../station/typed-time'
import { LIGHT_ENGINE, readVehicle } from '../../../station/vehicles'
import { Choice, type Option } from '../../../ui/form/Choice'
import type { Texts } from '../../../ui/form/draft'
import { TextField } from '../../../ui/form/TextField'
import { useNow } from '../../../ui/use-now'
import { arrivalClauses, arrivalDemand, mismatchOf } from '../arrive'
import { advisedLastVehicle } from '../legs'
import type { Pilot } from '../pilot'
import type { StepProps } from './step'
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

export function Arrive({ pilot, place, title }: StepProps): ReactNode {
  const { setup } = useStation().position
  const now = useNow()
  const form = useForm({
    ...vouchingDefaults(setup, place),
    ...(place === STATION && fromDevice(pilot, now)),
  })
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

  return (
    <CommandForm
      form={form}
      title={title}
      lead={
        place === STATION &&
        !pilot.endorsement && (
          <Link href="/scan" className="link">
            {t('outOfCourse.scan')}
          </Link>
        )
      }
      command={{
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
      }}
      proof={proof}
      submitLabel={t(inDoubt ? 'arrive.submit.held' : 'arrive.submit')}
    >
      <Choice
        name="arrival"
        options={reportsFor(advised, isStopBoard(setup, place))}
        clause={arrivalClauses(pilot, place)[0]}
      />
      {report === 'incomplete' && <TextField name="missing" optional wide />}
      {report === 'otherVehicle' && <LastVehicleField label={t('arrive.vehicleSeen')} />}
      {!inDoubt && <UnusedHandedBack pilot={pilot} place={place} />}
      {asksProof && <VouchingFields pilot={pilot} place={place} late={happenedAt !== null} />}
      {asksLeaving && <TextField name="leftAt" optional keypad="digits" />}
      <WhenField />
      {asksVehicle && advised === null && (
        <TextField name="lastVehicle" label={t('arrive.vehicleSeen')} optional keypad="mostly-digits" />
      )}
    </CommandForm>
  )
}
