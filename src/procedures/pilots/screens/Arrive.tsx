import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { CommandForm } from '../../../app/shared/CommandForm'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { STATION } from '../../../station/lines'
import { useNow } from '../../../ui/use-now'
import { t } from '../../../ui/words'
import { arrivalDefaults, readArrival, ReportField } from './arrival-fields'
import type { StepProps } from './step'
import { useUsualMeans } from './usual-means'

export function Arrive({ pilot, place, title }: StepProps): ReactNode {
  const { setup } = useStation().position
  const now = useNow()
  const { means, remember } = useUsualMeans(place)
  const form = useForm({ means, ...arrivalDefaults(pilot, place, now) })
  const { fields, ...arrival } = readArrival(form, setup, pilot, place, now)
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
      startsTyping={arrival.command.complete === true}
      onRecorded={() => remember(form)}
      {...arrival}
    >
      <ReportField pilot={pilot} place={place} />
      {fields}
    </CommandForm>
  )
}
