import { useEffect, useState, type ReactNode } from 'react'
import * as z from 'zod/mini'
import { CommandButton } from '../../../app/shared/CommandButton'
import { Help } from '../../../app/shared/Help'
import { useForm } from '../../../app/shared/use-form'
import type { HelpTopic } from '../../../kernel/help'
import type { Device } from '../../../kernel/position'
import type { ClauseId } from '../../../rulebook/clause-id'
import { placeName, STATION } from '../../../station/lines'
import { MEANS, meansOn, type Means } from '../../../station/setup'
import { Clause } from '../../../ui/Clause'
import type { Form } from '../../../ui/form/form'
import { kept } from '../../../ui/kept'
import { t } from '../../../ui/words'
import type { Working } from '../state'
import { lineOfTrip, nextStage } from '../working'

export interface TripProps {
  device: Device
  working: Working
}

export const nameOf = ({ trip }: Working, place: string): string => placeName(lineOfTrip(trip), place)
export const smOf = ({ trip }: Working): string => t('smOf', { station: trip.station })

/** At the station a pilot first stops outside, and has not arrived until it is let in. */
export function reachedLabel(working: Working): string {
  const to = nextStage(working)?.to ?? working.at
  return t(to === STATION ? 'trip.admitted' : 'trip.reached', { place: nameOf(working, to) })
}

/** The means by which the SM last answered, on which trip. */
const lastMeans = kept('sessionStorage', 'means', z.object({ trip: z.int(), means: z.enum(MEANS) }))

/** A form for something said to or by the SM, with the means that this place has. */
export function useSpokenForm(working: Working): { form: Form; among: Means[]; means: Means | null } {
  const among = meansOn(lineOfTrip(working.trip), working.at)
  const [last] = useState(() => lastMeans.read())
  const form = useForm({ means: among.length === 1 ? among[0] : last?.trip === working.id ? last.means : '' })
  const means = form.chosen('means', among)
  useEffect(() => {
    if (means) lastMeans.write({ trip: working.id, means })
  }, [means, working.id])
  return { form, among, means }
}

interface Props {
  title: string
  clause?: ClauseId
  /** For a card whose button records something. */
  help?: HelpTopic
  /** Under the thumb, the likeliest first. */
  buttons: ReactNode
  children?: ReactNode
}

export function StepCard({ title, clause, help, buttons, children }: Props): ReactNode {
  return (
    <section className="card step-card">
      <div className="spread">
        <h1 className="question">
          {title} {clause && <Clause of={[clause]} />}
        </h1>
        {help && <Help on={help} />}
      </div>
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
