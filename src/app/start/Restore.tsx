import { useState, type ReactNode } from 'react'
import { checkPin, PIN_ITERATIONS, stretchNewPin } from '../../desk/pins'
import {
  checkForRestore,
  obstacleOfSigner,
  restoreBackup,
  type Restorable,
} from '../../journal/dexie/backup/restore'
import { readHead } from '../../journal/dexie/head'
import { openBooks } from '../../journal/dexie/open-books'
import { withBooks } from '../../journal/dexie/with-books'
import { findSealIn } from '../../journal/format/check'
import type { Job } from '../../journal/format/job'
import type { BackupFile } from '../../journal/format/read'
import { Refused } from '../../journal/format/refused'
import { judgementOf } from '../../journal/format/signer'
import { isLaterSeries, seriesAfter } from '../../kernel/papers/serials'
import { phrase, t } from '../../messages/phrase'
import { isSameName } from '../../station/names'
import type { Staff } from '../../station/setup'
import { reader, readLine, readName, readOneOf, readPin, type Reader } from '../../station/typed'
import { Clause } from '../../ui/Clause'
import { Choice, Tick, type Option } from '../../ui/form/Choice'
import { useDraft } from '../../ui/form/draft'
import { Form } from '../../ui/form/form'
import { FormPanel } from '../../ui/form/FormPanel'
import { TextField } from '../../ui/form/TextField'
import { Problem } from '../../ui/Problem'
import { forget } from '../open'
import { TabSession } from '../session'
import { Progress, useJob } from '../shared/job'
import { SHARED_FIELDS } from '../shared/kept-fields'
import { NewPinFields, readNewPin } from '../shared/pin-fields'
import { FileFindings } from '../verify/FileFindings'
import { useComparison } from '../verify/use-comparison'
import { ChooseBackup } from './ChooseBackup'

const KEPT = [SHARED_FIELDS]

type Kind = 'real' | 'practice'

/** A practice backup can never become real books. */
const kindOf = (files: BackupFile[]): Kind => (files[0]?.header.practice ? 'practice' : 'real')

const check = (files: BackupFile[], job: Job): Promise<Restorable> =>
  withBooks(kindOf(files), async (database) => {
    if ((await openBooks(database)).newer) throw new Refused(phrase('app.newer'))
    return checkForRestore(await readHead(database), files, job)
  })

const readSeries = (series: string): Reader<string> =>
  reader('', (text) => {
    const value = text.toUpperCase()
    return isLaterSeries(value, series)
      ? { value }
      : { value, problem: phrase('restore.seriesUsed', { series }) }
  })

interface Props {
  onRestored: (kind: Kind) => void
}

function TakeUp({
  files,
  summary,
  revived,
  overBooks,
  keys,
  onRestored,
}: Restorable & Props & { keys: readonly string[] }): ReactNode {
  const [newId] = useState(() => crypto.randomUUID())
  const form = new Form(useDraft('restore', KEPT), { series: seriesAfter(summary.series) })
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
  const series = form.read('series', readSeries(summary.series))

  async function restore(job: Job): Promise<void> {
    const kind = kindOf(files)
    const pin = byPin ? null : { ...(await stretchNewPin(typedPin, PIN_ITERATIONS)), staffId: sm.id }
    await withBooks(kind, async (database) => {
      const wrongPin = byPin && (await checkPin(database, sm.id, typedPin, Date.now()))
      if (wrongPin) throw new Refused(wrongPin)
      await restoreBackup(database, files, { sm, series, pin, informed, keys, now: Date.now }, job)
    })
    form.draft.discard()
    new TabSession(kind).set(sm.id)
    onRestored(kind)
  }

  return (
    <FormPanel
      form={form}
      title={t('restore.takeUp')}
      lead={
        <>
          {t(overBooks ? 'restore.takeUp.over' : 'restore.takeUp.lead')} <Clause of={['Precaution.19']} />
        </>
      }
      submitLabel={t('restore.submit')}
      refusals={[]}
      submittable
      onSubmit={() => {
        work.run(restore)
        return Promise.resolve([])
      }}
      noBack
    >
      <p className={revived || !summary.final ? 'notice-box' : 'because'}>
        {t(revived ? 'restore.revived' : summary.final ? 'restore.final' : 'restore.notFinal')}
      </p>
      <Choice name="staff" options={options} />
      {chosen === 'relief' && <TextField name="fullName" wide />}
      {byPin && <TextField name="pin" keypad="secret" hint={t('restore.pinNeeded')} wide />}
      {overBooks && chosen !== 'relief' && <Tick name="noPin" />}
      {overBooks && !byPin && <TextField name="informed" wide hint={t('pin.informed')} />}
      {!byPin && <NewPinFields />}
      <TextField name="series" hint={t('restore.series.hint', { series: summary.series })} wide />
      <div className="field wide">
        <Progress of={work} label={t('restore.working')} />
      </div>
    </FormPanel>
  )
}

export function Restore({ onRestored }: Props): ReactNode {
  const work = useJob<Restorable>()
  const { result } = work
  const comparison = useComparison(result?.verdict, (digits, job) =>
    findSealIn(result?.files ?? [], digits, job),
  )
  const unexpected = result && judgementOf(result.verdict, comparison).outcome === 'mismatch'
  const obstacle = result && (result.obstacle ?? obstacleOfSigner(result.verdict, comparison.keys))
  const practiceInTheWay =
    result?.obstacle &&
    result.verdict.authentic &&
    !result.summary.isDevice &&
    kindOf(result.files) === 'practice'
  return (
    <>
      <ChooseBackup title={t('restore.title')} lead={t('restore.lead')} work={work} take={check}>
        {result && <FileFindings of={result.verdict} beside={comparison} />}
        {!unexpected && <Problem of={obstacle} />}
        {practiceInTheWay && (
          <button
            type="button"
            className="button listed"
            onClick={() => work.run((job) => forget('practice').then(() => check(result.files, job)))}
          >
            {t('restore.dropPractice')}
          </button>
        )}
      </ChooseBackup>
      {result && !obstacle && !unexpected && !comparison.busy && (
        <TakeUp {...result} keys={comparison.keys} onRestored={onRestored} />
      )}
    </>
  )
}
