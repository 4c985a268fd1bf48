import type { ReactNode } from 'react'
import { t } from '../../../messages/phrase'
import type { Device } from '../../../protocols/device/device'
import { lineOfTrip, type Working } from '../../../protocols/trip/working'
import type { ClauseId } from '../../../rulebook/packs'
import { placeName } from '../../../station/lines'
import type { Means } from '../../../station/setup'
import { meansOn } from '../../../station/setup'
import { Clause } from '../../../ui/Clause'
import type { Form } from '../../../ui/form/form'
import { CommandButton } from '../../shared/CommandButton'
import { useForm } from '../../shared/use-form'

export interface TripProps {
  device: Device
  working: Working
}

export const nameOf = ({ trip }: Working, place: string): string => placeName(lineOfTrip(trip), place)
export const smOf = ({ trip }: Working): string => t('smOf', { station: trip.station })

/** A form for something said to or by the SM, with the means that this place has. */
export function useSpokenForm(working: Working): { form: Form; among: Means[]; means: Means | null } {
  const among = meansOn(lineOfTrip(working.trip), working.at)
  const form = useForm({ means: among.length === 1 ? among[0] : '' })
  return { form, among, means: form.chosen('means', among) }
}

interface Props {
  title: string
  clause?: ClauseId
  /** Under the thumb, the likeliest first. */
  buttons: ReactNode
  children?: ReactNode
}

export function StepCard({ title, clause, buttons, children }: Props): ReactNode {
  return (
    <section className="card step-card">
      <h1 className="question">
        {title} {clause && <Clause of={[clause]} />}
      </h1>
      {children}
      <div className="replies">{buttons}</div>
    </section>
  )
}

export function CannotReachSm({ look }: { look?: 'listed' }): ReactNode {
  return (
    <CommandButton command={{ type: 'noteNoCommunication' }} look={look} next="/">
      {t('trip.noCommunication')}
    </CommandButton>
  )
}
