import { useState, type ReactNode } from 'react'
import { checkPin, PIN_ITERATIONS, stretchNewPin } from '../../desk/pins'
import { restoreBackup } from '../../journal/dexie/backup/restore'
import { withBooks } from '../../journal/dexie/with-books'
import type { Job } from '../../journal/format/job'
import { Refused } from '../../journal/format/refused'
import { isLaterSeries, seriesAfter } from '../../kernel/papers/serials'
import { needed } from '../../kernel/refusal'
import { phrase } from '../../messages/phrase'
import { isSameName } from '../../station/names'
import type { Staff } from '../../station/setup'
import { reader, readLine, readName, readOneOf, readPin, type Reader } from '../../station/typed'
import { Clause } from '../../ui/Clause'
import { Choice, Tick, type Option } from '../../ui/form/Choice'
import { useDraft } from '../../ui/form/draft'
import { Form } from '../../ui/form/form'
import { FormPanel } from '../../ui/form/FormPanel'
import { TextField } from '../../ui/form/TextField'
import { t } from '../../ui/words'
import { TabSession } from '../session'
import { Help } from '../shared/Help'
import { Progress, useJob } from '../shared/job'
import { SHARED_FIELDS } from '../shared/kept-fields'
import { NewPinFields, readNewPin } from '../shared/pin-fields'
import { kindOf, type Found, type RestoreProps } from './found'
import { WhatIsSetAside, type Saved } from './SetAside'

const KEPT = [SHARED_FIELDS]

const WORDS = {
  file: { final: 'restore.final', notFinal: 'restore.notFinal', series: 'restore.series.hint' },
  server: {
    final: 'division.restore.final',
    notFinal: 'division.restore.notFinal',
    series: 'division.restore.series',
  },
} as const

const readSeries = (series: string): Reader<string> =>
  reader('', (text) => {
    const value = text.toUpperCase()
    return isLaterSeries(value, series)
      ? { value }
      : { value, problem: phrase('restore.seriesUsed', { series }) }
  })

export type TakeUpProps = Found & RestoreProps & { keys: readonly string[] }

/** The last step of a restore: who takes the books up, with what PIN, and in which series. */
export function TakeUp({
  files,
  summary,
  revived,
  keys,
  parting,
  saved,
  staged,
  enrolment,
  onRestored,
  ...found
}: TakeUpProps & { saved?: Saved }): ReactNode {
  const overBooks = found.overBooks && !saved
  const words = WORDS[enrolment ? 'server' : 'file']
  const used =
    parting && isLaterSeries(parting.own.series, summary.series) ? parting.own.series : summary.series
  const [newId] = useState(() => crypto.randomUUID())
  const form = new Form(useDraft('restore', KEPT), { series: seriesAfter(used) })
  const work = useJob()
  const listed = summary.staff.filter(({ roles }) => roles.includes('sm'))
  const options: Option[] = [
    ...listed.map(({ id, name }): Option => [id, name]),
    ['relief', t('handover.notListed')],
  ]
  const chosen = form.read('staff', readOneOf(options.map(([id]) => id)))
  const name = chosen === 'relief' ? form.read('fullName', readName) : ''
  const namesake = summary.staff.find((member) => isSameName(member.name, name))
  const relief: Staff = {
    id: newId,
    name,
    ...namesake,
    roles: [...new Set([...(namesake?.roles ?? []), 'sm' as const])],
  }
  const sm = listed.find(({ id }) => id === chosen) ?? relief
  const byPin = overBooks && chosen !== 'relief' && !form.ticked('noPin')
  const typedPin = byPin ? form.read('pin', readPin) : readNewPin(form)
  const informed = overBooks && !byPin ? form.read('informed', readLine) : ''
  const series = form.read('series', readSeries(used))
  const unsure = needed(saved !== undefined && !form.ticked('fileKept'), 'fileKept')

  async function restore(job: Job): Promise<void> {
    const kind = kindOf(files)
    const pin = byPin ? null : { ...(await stretchNewPin(typedPin, PIN_ITERATIONS)), staffId: sm.id }
    await withBooks(kind, async (database) => {
      const wrongPin = byPin && (await checkPin(database, sm.id, typedPin, Date.now()))
      if (wrongPin) throw new Refused(wrongPin)
      const restorer = { sm, series, pin, informed, keys, saved, enrolment, now: Date.now }
      await restoreBackup(database, files, restorer, job, staged)
    })
    form.draft.discard()
    new TabSession(kind).set(sm.id)
    onRestored(kind)
  }

  return (
    <FormPanel
      form={form}
      help={<Help on="takeUpBackup" />}
      title={t('restore.takeUp')}
      lead={
        <>
          {t(overBooks ? 'restore.takeUp.over' : 'restore.takeUp.lead')} <Clause of={['Precaution.19']} />
        </>
      }
      submitLabel={t('restore.submit')}
      refusals={unsure ? [unsure] : []}
      submittable={!unsure}
      onSubmit={() => {
        work.run(restore)
        return Promise.resolve([])
      }}
      noBack
    >
      <p className={revived || !summary.final ? 'notice-box' : 'because'}>
        {t(revived ? 'restore.revived' : summary.final ? words.final : words.notFinal)}
      </p>
      {!summary.final && !enrolment && files.length === (files[0]?.header.part?.of ?? 1) && (
        <p className="notice-box">{t('restore.fullAlone')}</p>
      )}
      {parting && saved && <WhatIsSetAside parting={parting} saved={saved} />}
      <Choice name="staff" options={options} />
      {chosen === 'relief' && <TextField name="fullName" wide />}
      {byPin && <TextField name="pin" keypad="secret" hint={t('restore.pinNeeded')} wide />}
      {overBooks && chosen !== 'relief' && <Tick name="noPin" />}
      {overBooks && !byPin && <TextField name="informed" wide hint={t('pin.informed')} />}
      {!byPin && <NewPinFields />}
      <TextField
        name="series"
        hint={t(used === summary.series ? words.series : 'setAside.series', { series: used })}
        wide
      />
      <div className="field wide">
        <Progress of={work} label={t('restore.working')} />
      </div>
    </FormPanel>
  )
}
