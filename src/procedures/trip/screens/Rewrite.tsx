import { useLiveQuery } from 'dexie-react-hooks'
import type { ReactNode } from 'react'
import { Redirect } from 'wouter'
import { CommandForm } from '../../../app/shared/CommandForm'
import { LastVehicleField, readRemark } from '../../../app/shared/fields'
import { MeansField } from '../../../app/shared/pn-fields'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { findEntry } from '../../../journal/dexie/journal'
import { english } from '../../../messages/phrase'
import { meansOn } from '../../../station/setup'
import { dateOf } from '../../../station/time'
import { readEngine, readVehicle } from '../../../station/vehicles'
import { usualAnswers } from '../../../ui/form/chips'
import { Tick } from '../../../ui/form/Choice'
import type { Texts } from '../../../ui/form/draft'
import { TextField } from '../../../ui/form/TextField'
import { useNow } from '../../../ui/use-now'
import { t } from '../../../ui/words'
import { LastMoveFields } from '../../device/screens/public'
import type { Authority } from '../../pilots/public'
import { paperworkFor, type Paperwork } from '../permission'
import { nextSerial, smsSerialIn } from '../rewrite'
import type { Working } from '../state'
import { lineOfTrip } from '../working'
import { OperatingInChargeFields, readFilling } from './filling-fields'
import type { TripProps } from './step'

/** The last pilot as the old paper has it. */
function lastMoveOn({ lastFrom, lastTime = '', from, to, date }: Authority['blanks'], now: number): Texts {
  if (lastFrom === english('paper.nil')) return { lastMove: 'none' }
  const [arrivedAt, day = date] = lastTime.split(' ').reverse()
  const lastMove = lastFrom === from ? 'same' : lastFrom === to ? 'opposite' : ''
  return { lastMove, arrivedAt, date: day === dateOf(now) ? '' : day }
}

interface Props {
  working: Working
  paperwork: Paperwork
  old: Authority['blanks']
}

function RewriteForm({ working, paperwork, old }: Props): ReactNode {
  const now = useNow()
  const line = lineOfTrip(working.trip)
  const among = meansOn(line, working.at)
  const form = useForm({
    ...lastMoveOn(old, now),
    engine: working.trip.engine,
    lastVehicle: working.lastVehicle,
    means: among.find((means) => english(`means.${means}`) === old.mode),
    operatingInCharge: old.operatingInCharge,
    postPn: old.theirPn,
    serial: smsSerialIn(working),
  })
  const filling = readFilling(form, paperwork, form.chosen('means', among), now)
  return (
    <CommandForm
      form={form}
      title={t('trip.rewrite')}
      lead={t('trip.rewrite.lead', { pn: working.written?.pn ?? '' })}
      command={{
        type: 'rewriteAuthority',
        ...filling,
        engine: form.read('engine', readEngine),
        lastVehicle: form.read('lastVehicle', readVehicle),
        paperTakenBack: form.ticked('paperWithdrawn'),
        reason: readRemark(form, 'reason'),
      }}
      submitLabel={t('trip.rewrite.submit')}
    >
      <TextField name="engine" keypad="mostly-digits" />
      <LastVehicleField />
      {paperwork.lastMove && <LastMoveFields line={line} hop={paperwork.hop} />}
      <OperatingInChargeFields paperwork={paperwork} />
      <MeansField among={among} />
      <TextField
        name="serial"
        optional
        hint={t('trip.rewrite.number', { serial: nextSerial(working, filling.serial) })}
      />
      <TextField name="reason" wide chips={usualAnswers('trip.rewrite.usual')} />
      <Tick name="paperWithdrawn" clause="Reading.2" />
    </CommandForm>
  )
}

export function Rewrite({ working }: TripProps): ReactNode {
  const { database } = useStation().desk
  const { authority, request, written } = working
  const old = useLiveQuery(async () => {
    const fact = authority === null ? undefined : (await findEntry(database, authority))?.fact
    const [paper] = fact && 'papers' in fact ? fact.papers : []
    return paper?.kind === 'authority' ? paper.blanks : {}
  }, [database, authority])
  const paperwork = request && paperworkFor(working, request.to)
  if (!written || !paperwork) return <Redirect to="/" replace />
  return old && <RewriteForm working={working} paperwork={paperwork} old={old} />
}
