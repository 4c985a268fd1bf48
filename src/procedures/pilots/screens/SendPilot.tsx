import type { MouseEvent, ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { Link, Redirect } from 'wouter'
import { CommandForm } from '../../../app/shared/CommandForm'
import { LastVehicleField } from '../../../app/shared/fields'
import { OwnPnField } from '../../../app/shared/pn-fields'
import { MessagesContext } from '../../../app/shared/ReadBack'
import { Slot } from '../../../app/shared/Slot'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { WagonsField } from '../../../app/shared/WagonsField'
import { speedPhrase } from '../../../kernel/papers/addressee'
import { nextEntry, type Position } from '../../../kernel/position'
import { previewMoment } from '../../../kernel/rule'
import {
  hopsBetween,
  isPlace,
  lineName,
  sectionOf,
  sectionsOnward,
  sectionsTo,
  STATION,
  type PlaceId,
} from '../../../station/lines'
import { lacksCautions, notGivenOn } from '../../../station/not-given'
import { optional, readLine, readName, readOneOf } from '../../../station/typed'
import { readWagonList, wagonLine } from '../../../station/wagons/list'
import { Choice, optionsOf, Tick } from '../../../ui/form/Choice'
import { useFormState } from '../../../ui/form/form'
import { TextField } from '../../../ui/form/TextField'
import { useNow } from '../../../ui/use-now'
import { say, t } from '../../../ui/words'
import { clausesOf } from '../clauses'
import { blankDispatch } from '../next-steps'
import { cautionsOver, speedOver } from '../papers/caution'
import { formedRoute, type SendPilot as Dispatch } from '../permission'
import { newPilot, type Propulsion } from '../pilot'
import { messagesAt } from '../pn-messages'
import { suggestionsFor } from '../suggestions'
import { InChargeField, readParticulars } from './particulars-fields'
import {
  OperatingInChargeFields,
  previewOf,
  PushingFields,
  PushingLink,
  readAnswers,
} from './permission-fields'

const ADVICE = ['placement', 'clearance', 'both'] as const

function cautionSummary(position: Position, boundFor: PlaceId, propulsion: Propulsion): string {
  const hops = hopsBetween(position.setup, STATION, boundFor)
  const speeds = new Set(
    hops.map(({ sectionId }) =>
      say(speedPhrase(speedOver(sectionOf(position.setup, sectionId), propulsion))),
    ),
  )
  const places = hops.flatMap((hop) => cautionsOver(position, hop))
  const cautions = places.map(({ km, speedKmph }) =>
    speedKmph === null ? t('send.crossingAt', { km }) : t('send.speedAt', { speedKmph, km }),
  )
  return t('send.cautions', {
    cautions: [[...speeds].join(', '), ...cautions].join('; '),
  })
}

/** The field stays out of the way until it is asked for, so that neither the cursor nor a swipe has to pass it. */
function NameLocoPilot(): ReactNode {
  const { form } = useFormState()
  function show({ currentTarget: { form: element } }: MouseEvent<HTMLButtonElement>): void {
    flushSync(() => form.draft.set('list:locoPilot', 'yes'))
    element?.querySelector<HTMLElement>('[data-field="locoPilotName"] input')?.focus()
  }
  return (
    <button type="button" className="link" onClick={show}>
      {t('send.nameLocoPilot')}
    </button>
  )
}

function DispatchForm({ lineId }: { lineId: string }): ReactNode {
  const { position } = useStation()
  const { setup, recent } = position
  const now = useNow()
  const { engines, ...usual } = suggestionsFor(position, lineId)
  const form = useForm(usual)
  const sidings = sectionsOnward(setup, lineId).filter(({ end }) => end === 'siding')
  const boundFor =
    (sidings.length > 1 ? form.read('boundFor', readOneOf(sidings.map(({ id }) => id))) : sidings[0]?.id) ??
    lineId
  const listsWagons = form.ticked('list:wagons')
  const namesLocoPilot = form.ticked('list:locoPilot')

  const blank = blankDispatch(position, boundFor)
  const pilot = newPilot(nextEntry(position), readParticulars(form, setup), STATION)
  const { answers, needs } = readAnswers(form, position, pilot, blank)
  const command: Dispatch = {
    ...blank,
    ...answers,
    train: pilot.train,
    engine: pilot.engine,
    inCharge: pilot.inCharge,
    work: form.read('work', readLine),
    locoPilot: form.read('locoPilotName', optional(readName)) ?? undefined,
    wagons: listsWagons ? form.read('wagons', readWagonList).wagons.map(wagonLine) : null,
    advice: form.chosen('advice', ADVICE),
    papersGoWithPilot: form.ticked('papers'),
    routeSet: form.ticked('routeSet'),
  }
  const subject = { position, pilot, command, moment: previewMoment(position, now) }
  const clauses = clausesOf({
    sectionId: lineId,
    from: STATION,
    to: lineId,
    part: needs.roundTrip ? 'out' : 'single',
  })
  // Only with an operating in-charge are a dispatch's PNs spoken.
  const withOperatingInCharge = needs.operatingInCharge
    ? messagesAt(setup, pilot, 'permitMove', blank.to)
    : {}

  return (
    <CommandForm
      form={form}
      title={t('send.title', { line: lineName(setup, lineId) })}
      lead={needs.advice ? !needs.pn && t('send.block') : <p className="red-ink">{t('send.inFailure')}</p>}
      command={command}
      startsTyping={sidings.length <= 1}
      submitLabel={t(needs.pn ? 'send.submit' : 'send.submit.block')}
      aside={previewOf(subject)}
    >
      {sidings.length > 1 && <Choice name="boundFor" options={sidings.map(({ id, name }) => [id, name])} />}
      <TextField name="train">
        <Slot name="wagonsAt" props={{ place: STATION, field: 'train' }} />
      </TextField>
      <TextField name="engine" keypad="mostly-digits" chips={engines} />
      <InChargeField warnIfOut />
      <TextField name="work" suggestions={recent.works} />
      <LastVehicleField />
      {needs.pn && (
        <MessagesContext value={withOperatingInCharge}>
          <OwnPnField />
        </MessagesContext>
      )}
      {needs.advice && (
        <Choice
          name="advice"
          options={optionsOf(ADVICE, (advice) => t(`advice.${advice}`))}
          clause="XVII.I.1"
        />
      )}
      <MessagesContext value={withOperatingInCharge}>
        <OperatingInChargeFields needs={needs} />
      </MessagesContext>
      <p className="quiet">
        {cautionSummary(position, boundFor, formedRoute(subject)[0]?.propulsion ?? 'leading')}{' '}
        {!listsWagons && t('send.paperSlip')}{' '}
        <span className="links">
          <Link href={`/send/${lineId}/restriction`} className="link">
            {t('restriction.add')}
          </Link>
          <button
            type="button"
            className="link"
            onClick={() => form.draft.set('list:wagons', listsWagons ? '' : 'yes')}
          >
            {t(listsWagons ? 'send.usePaperSlip' : 'send.listWagons')}
          </button>
          <PushingLink needs={needs} />
          {!namesLocoPilot && <NameLocoPilot />}
        </span>
      </p>
      {sectionsTo(setup, boundFor).map(notGivenOn).some(lacksCautions) && (
        <p className="warning">{t('send.notGiven')}</p>
      )}
      {namesLocoPilot && <TextField name="locoPilotName" optional />}
      {listsWagons && (
        <WagonsField name="wagons" lastVehicle={form.text('lastVehicle') && command.lastVehicle} />
      )}
      <PushingFields needs={needs} />
      <Tick name="papers" clause={clauses.papers} />
      <Tick name="routeSet" clause={clauses.authority} />
    </CommandForm>
  )
}

export function SendPilot({ lineId }: { lineId: string }): ReactNode {
  const { setup } = useStation().position
  return lineId !== STATION && isPlace(setup, lineId) ? (
    <DispatchForm lineId={lineId} />
  ) : (
    <Redirect to="/" replace />
  )
}
