import { useLiveQuery } from 'dexie-react-hooks'
import { useState, type ReactNode } from 'react'
import { recordFaults } from '../../desk/back-up'
import { longFingerprintOf } from '../../exchange/keys'
import { findDiaryLine } from '../../journal/dexie/pages'
import { rebuildBooks } from '../../journal/dexie/repair'
import { findSeal, verifyJournal, type Verified } from '../../journal/dexie/verify'
import { findSealIn, verifyFiles } from '../../journal/format/check'
import { chooseFiles, wantsMoreFiles, withAdded } from '../../journal/format/choose'
import { sealOf } from '../../journal/format/entry'
import type { Job } from '../../journal/format/job'
import type { BackupFile } from '../../journal/format/read'
import { readSeal, sealSought } from '../../journal/format/seal'
import type { Verdict } from '../../journal/format/verdict'
import { damageText } from '../../kernel/books/words'
import { phrase } from '../../messages/phrase'
import { FileButton } from '../../ui/FileButton'
import { LiveFields } from '../../ui/form/LiveFields'
import { TextField } from '../../ui/form/TextField'
import { say, t } from '../../ui/words'
import { Found } from '../inspect/Found'
import { Inspected } from '../inspect/Inspected'
import { Boundary } from '../shared/Boundary'
import { Progress, useJob } from '../shared/job'
import { useStation } from '../shared/station'
import { useForm } from '../shared/use-form'
import { FileFindings } from './FileFindings'
import { Findings } from './Findings'
import { useComparison } from './use-comparison'

function Journal(): ReactNode {
  const { desk, position } = useStation()
  const { key } = position.custody
  const work = useJob<Verified>()
  const { result } = work

  async function verify(job: Job): Promise<Verified> {
    const verified = await verifyJournal(desk.database, job)
    await recordFaults(desk, verified.faults)
    return verified
  }

  return (
    <section className="card stack">
      <h1>{t('verify.title')}</h1>
      <p>{t('verify.about')}</p>
      <p>
        <button type="button" className="button main" onClick={() => work.run(verify)}>
          {t('verify.journal')}
        </button>
      </p>
      <Progress of={work} label={t('verify.working')} />
      {result && (
        <Findings
          outcome={result.faults.length === 0 ? 'checked' : 'notWhole'}
          headline={phrase(result.faults.length === 0 ? 'backup.whole' : 'backup.notWhole')}
          reasons={result.faults.map(damageText)}
          about={[
            phrase('backup.holds', { first: 1, last: result.entries, seal: sealOf(result) }),
            ...(result.faults.length > 0 ? [phrase('verify.carryOn')] : []),
          ]}
        />
      )}
      {key && <p className="quiet">{t('did.keyRecorded', { key: longFingerprintOf(key) })}</p>}
    </section>
  )
}

function Seal(): ReactNode {
  const { database } = useStation().desk
  const form = useForm()
  const digits = form.read('seal', readSeal)
  const sought = useLiveQuery(async () => {
    if (digits === '') return null
    const row = await findSeal(database, digits)
    return { ...sealSought(digits, row), page: row && (await findDiaryLine(database, row.number)) }
  }, [database, digits])
  return (
    <section className="card stack">
      <h2>{t('verify.seal')}</h2>
      <LiveFields form={form}>
        <TextField name="seal" hint={t('verify.seal.hint')} wide />
      </LiveFields>
      <div className="stack" role="status">
        {sought && <p className={sought.intact ? 'verdict small free' : 'because'}>{say(sought.text)}</p>}
        {sought?.page && <Found {...sought.page} />}
      </div>
    </section>
  )
}

function Files(): ReactNode {
  const work = useJob<{ verdict: Verdict; files: BackupFile[] }>()
  const { result } = work
  const comparison = useComparison(result?.verdict, (digits, job) =>
    findSealIn(result?.files ?? [], digits, job),
  )
  // A part waits for the others, because a phone's picker often gives one file at a time.
  const [waiting, setWaiting] = useState<File[]>([])
  const check = (added: File[]): void =>
    work.run(async (job) => {
      const chosen = withAdded(waiting, added)
      setWaiting([])
      const files = await chooseFiles(chosen, job).catch((error: unknown) => {
        if (wantsMoreFiles(error)) setWaiting(chosen)
        throw error
      })
      return { verdict: await verifyFiles(chosen, job), files }
    })
  return (
    <section className="card stack">
      <h2>{t('verify.file')}</h2>
      <p className="row">
        <FileButton several onFiles={check}>
          {t(waiting.length > 0 ? 'file.add' : 'file.choose')}
        </FileButton>
        {waiting.length > 0 && (
          <button
            type="button"
            className="button"
            onClick={() => {
              setWaiting([])
              work.cancel()
            }}
          >
            {t('file.startAgain')}
          </button>
        )}
      </p>
      <Progress of={work} label={t('verify.working')} />
      {result && <FileFindings of={result.verdict} beside={comparison} />}
    </section>
  )
}

function Rebuild(): ReactNode {
  const { desk } = useStation()
  const work = useJob<true>()
  const rebuild = (job: Job): Promise<true> => rebuildBooks(desk.database, desk.clock(), job).then(() => true)
  return (
    <section className="card stack">
      <h2>{t('rebuild.title')}</h2>
      <p>{t('rebuild.about')}</p>
      <p>
        <button type="button" className="button" onClick={() => work.run(rebuild)}>
          {t('rebuild.button')}
        </button>
      </p>
      <Progress of={work} label={t('app.rebuilding')} />
      {work.result && <p role="status">{t('rebuild.done')}</p>}
    </section>
  )
}

export function Verify(): ReactNode {
  const { readOnly } = useStation()
  return (
    <div className="stack narrow">
      {readOnly === 'inspection' ? <Inspected /> : <Journal />}
      <Boundary>
        <Seal />
      </Boundary>
      <Files />
      {!readOnly && <Rebuild />}
    </div>
  )
}
