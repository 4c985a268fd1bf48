import type { ReactNode } from 'react'
import { Link, Redirect } from 'wouter'
import { CommandForm } from '../../../app/shared/CommandForm'
import { useStation } from '../../../app/shared/station'
import { useForm } from '../../../app/shared/use-form'
import { commandOf } from '../../../kernel/put-right/history'
import { coversMatter } from '../../../kernel/put-right/reach'
import type { Recalled } from '../../../kernel/put-right/recall'
import { VALUE_NAMES, type ValueName } from '../../../kernel/put-right/step'
import { previewMoment } from '../../../kernel/rule'
import { phrase } from '../../../messages/phrase'
import { readPn } from '../../../station/private-number'
import { dateOf, dayOf, timeSeenFrom } from '../../../station/time'
import { readLine, readName, readNote, readWhole, type Reader } from '../../../station/typed'
import { readDay, readTime } from '../../../station/typed-time'
import { readEngine, readVehicle } from '../../../station/vehicles'
import { Because } from '../../../ui/Clause'
import { Tick } from '../../../ui/form/Choice'
import { TextField } from '../../../ui/form/TextField'
import { useNow } from '../../../ui/use-now'
import { say, t } from '../../../ui/words'
import { everyone } from '../..'
import { shownValue } from '../books'
import { whyFixed } from '../common'
import { alongWith, isTime, timeInOrder, trialOfCorrection, type CorrectValue } from '../correct'
import { overlapsIn } from '../overlaps'
import { printedWith } from '../printed'
import { AccountFields, readAccount } from './account-fields'
import { leadOf } from './lead'
import { useRowsAround } from './use-rows-around'
import { WhatWillChange } from './WhatWillChange'

/** Each is read as it is when it is first entered. */
const READERS: Record<Exclude<ValueName, 'time' | 'leftAt' | 'km'>, Reader<string>> = {
  train: readName,
  engine: readEngine,
  inCharge: readName,
  locoPilot: readName,
  lastVehicle: readVehicle,
  load: readLine,
  wagonType: readName,
  wagonCount(text) {
    const typed = readWhole(120)(text)
    return { ...typed, value: String(typed.value) }
  },
  commodity: readName,
  work: readLine,
  pnGiven: readPn,
  pnReceived: readPn,
  name: readName,
  line: readName,
  signals: readLine,
  serial: readName,
  sheet: readName,
  messageNumber: readName,
  remark: readLine,
  note: readNote,
}

const IN_FIGURES: readonly ValueName[] = [
  'time',
  'leftAt',
  'engine',
  'lastVehicle',
  'pnGiven',
  'pnReceived',
  'km',
]

/** These are mended, where the rest are typed afresh. */
const LONG: readonly ValueName[] = ['load', 'work', 'remark', 'note']

/** The values of one command's entries. Those with one time between them show it once. */
export function WhichValue({ recalled }: { recalled: Recalled }): ReactNode {
  const today = dayOf(useNow())
  const lines = commandOf(recalled.history, recalled.entry)
  const [matter = ''] = recalled.line?.step.matters ?? []
  const opening = recalled.history.find(({ step, struck }) => !struck && step?.matters.includes(matter))
  const earlier = opening && !lines.includes(opening) && opening
  const along = lines.flatMap((line) => alongWith(recalled, line))
  const values = lines.flatMap(({ entry, day }) =>
    VALUE_NAMES.flatMap((name) => {
      const value = recalled.valuesOf(entry)[name]
      if (value === undefined || (name === 'time' && along.includes(entry))) return []
      const label = t('putRight.value', { what: phrase(`value.${name}`), value: shownValue(value, day) })
      return { path: `/put-right/${entry}/correct/${name}`, label }
    }),
  )
  const [first, second] = values
  const fixed = whyFixed(recalled)
  if (first && !second) return <Redirect to={first.path} replace />
  return (
    <section className="card stack">
      <h1>{t('field.wrongValue')}</h1>
      <p className="form-lead">{leadOf(lines)}</p>
      {fixed && <Because refusal={fixed} />}
      <div className="step-list">
        {values.map(({ path, label }) => (
          <Link key={path} href={path} className="button listed" replace>
            {label}
          </Link>
        ))}
      </div>
      {earlier && <p className="quiet">{t('putRight.givenEarlier')}</p>}
      <p className="row">
        <Link href={`/put-right/${recalled.entry}`} className="button" replace>
          {t('putRight.keep')}
        </Link>
        {earlier && (
          <Link href={`/put-right/${earlier.entry}/correct`} className="button" replace>
            {t('putRight.firstStep', { time: timeSeenFrom(today, earlier.at) })}
          </Link>
        )}
      </p>
    </section>
  )
}

export function CorrectForm({ recalled, name }: { recalled: Recalled; name: ValueName }): ReactNode {
  const { position } = useStation()
  const now = useNow()
  const { entry, line } = recalled
  const was = recalled.valuesOf(entry)[name] ?? null
  const at = typeof was === 'number' ? was : (line?.at ?? now)
  const form = useForm({ date: dateOf(at), correctValue: LONG.includes(name) ? String(was ?? '') : '' })
  const value = isTime(name)
    ? form.read('correctValue', readTime(now, form.read('date', readDay)))
    : form.read('correctValue', name === 'km' ? recalled.readKm : READERS[name])

  const command: CorrectValue = {
    register: null,
    type: 'correctValue',
    ...readAccount(form, recalled),
    name,
    value,
    overlapped: form.ticked('overlapped'),
  }
  const subject = { position, command, moment: previewMoment(position, now, { recalled }) }
  const trial =
    form.faulty.includes('correctValue') || timeInOrder(subject) ? null : trialOfCorrection(subject)
  const printed = trial ? printedWith(position, everyone, trial, { entry, name, was }, say) : []
  const register = useRowsAround(trial, typeof value === 'number' ? [at, value] : [])
  const overlaps = overlapsIn(register ?? [], trial)
  const steps = recalled.history.map((one) => one.entry)
  const mayMissLines = !isTime(name) && !coversMatter(recalled.reach, entry, steps)
  const what = phrase(`value.${name}`)
  return (
    <CommandForm
      form={form}
      title={t('putRight.correct.title', { what })}
      lead={line && leadOf([line])}
      command={{ ...command, register }}
      recalled={recalled}
      submitLabel={t('putRight.correct.submit')}
      backLabel={t('putRight.keep')}
      back={`/put-right/${entry}`}
    >
      <TextField
        name="correctValue"
        label={
          name === 'note' || !was ? undefined : t('putRight.inPlaceOf', { value: shownValue(was, dayOf(at)) })
        }
        keypad={IN_FIGURES.includes(name) ? 'mostly-digits' : undefined}
        lines={name === 'note' ? 5 : undefined}
        wide={!isTime(name)}
      />
      {isTime(name) && <TextField name="date" keypad="digits" />}
      {trial && !trial.obstacle && (
        <WhatWillChange
          trial={trial}
          warnings={[
            ...overlaps.map(({ pilot }) => t('putRight.overlap', { pilot })),
            ...printed.map(({ title }) => t('putRight.printed', { title })),
            ...(position.device && name.startsWith('pn') ? [t('putRight.tellSm')] : []),
            ...(mayMissLines ? [t('putRight.longMatter')] : []),
          ]}
        >
          {t('putRight.correctedInBooks')}
        </WhatWillChange>
      )}
      {overlaps.length > 0 && <Tick name="overlapped" clause="Reading.14" />}
      <AccountFields trial={trial} whys={['mistyped', 'misheard', 'other']} />
    </CommandForm>
  )
}
