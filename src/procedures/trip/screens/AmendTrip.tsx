import type { ReactNode } from 'react'
import { CommandForm } from '../../../app/shared/CommandForm'
import { TheirPnField } from '../../../app/shared/pn-fields'
import { MessagesContext } from '../../../app/shared/ReadBack'
import { useForm } from '../../../app/shared/use-form'
import { placeName, STATION } from '../../../station/lines'
import { readPn } from '../../../station/private-number'
import { Tick } from '../../../ui/form/Choice'
import { TextField } from '../../../ui/form/TextField'
import { t } from '../../../ui/words'
import { lacksPn, leftUnpermitted, placeLost, stagesGained, tripWith, type Amendment } from '../amend'
import { permissionStands, stageInHand } from '../amended'
import { messageOn } from '../case'
import type { Working } from '../state'
import { lineOfTrip, stagesFromStation } from '../working'
import { PropulsionField } from './formation-fields'
import { LineFields, readTripLine, readTypedSerial, textsOfLine } from './line-fields'
import type { TripProps } from './step'

/** What the amendment does to the pilot's authority, said before it is confirmed. */
function Consequences({ working, amendment }: { working: Working; amendment: Amendment }): ReactNode {
  if (placeLost(working, amendment) !== undefined) return null
  const trip = tripWith(working.trip, amendment)
  const named = (place: string): string => placeName(lineOfTrip(trip), place)
  const gained = stagesGained(working, amendment).map(({ from, to }) =>
    t('paper.stage', { from: named(from), to: named(to) }),
  )
  const place = named(stageInHand(working)?.to ?? working.at)
  return (
    <>
      {working.at !== STATION && (
        <p className="wide quiet">{t('trip.amend.standsAt', { place: named(working.at) })}</p>
      )}
      {!permissionStands(working, trip) && (
        <p className="wide notice-box" role="status">
          {working.phase === 'running' ? t('trip.amend.left', { place }) : t('trip.amend.askAgain')}
        </p>
      )}
      {leftUnpermitted(working, amendment) && <Tick name="willTellSm" />}
      {gained.length > 0 && (
        <>
          <p className="wide notice-box">{t('trip.amend.gains', { moves: gained.join('; ') })}</p>
          <Tick name="paperCoversIt" clause="XVII.A.1.iii" />
        </>
      )}
    </>
  )
}

export function AmendTrip({ working }: TripProps): ReactNode {
  const form = useForm({ ...textsOfLine(working), serial: working.trip.serial })
  const line = readTripLine(form)
  const asksPn = lacksPn(working.trip, line)
  const amendment = {
    ...line,
    pn: asksPn ? form.read('theirPn', readPn) : '',
    serial: asksPn ? readTypedSerial(form) : '',
  }
  const trip = tripWith(working.trip, amendment)
  const [first] = stagesFromStation(trip)
  return (
    <MessagesContext value={{ received: first && messageOn({ trip }, 'permission', first) }}>
      <CommandForm
        form={form}
        title={t('trip.amend')}
        lead={t('trip.amend.lead')}
        command={{
          type: 'amendTrip',
          ...amendment,
          paperCoversIt: form.ticked('paperCoversIt'),
          willTellSm: form.ticked('willTellSm'),
        }}
        submitLabel={t('trip.amend.submit')}
      >
        <LineFields />
        {working.cameBy === null && <PropulsionField />}
        {asksPn && (
          <>
            <TextField name="serial" placeholder={t('trip.type.serial')} />
            <TheirPnField from={t('trip.type.authority')} />
          </>
        )}
        <Consequences working={working} amendment={amendment} />
      </CommandForm>
    </MessagesContext>
  )
}
