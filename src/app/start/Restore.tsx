import { useEffect, useState, type ReactNode } from 'react'
import { checkPin, PIN_ITERATIONS, stretchNewPin } from '../../desk/pins'
import { obstacleOfSigner, type Restorable } from '../../journal/dexie/backup/restorable'
import {
  abandonRestore,
  prepareRestore,
  restoreBackup,
  type Prepared,
} from '../../journal/dexie/backup/restore'
import { partingFrom, type Parting } from '../../journal/dexie/backup/set-aside'
import { readHead } from '../../journal/dexie/head'
import { openBooks } from '../../journal/dexie/open-books'
import { withBooks } from '../../journal/dexie/with-books'
import { findSealIn } from '../../journal/format/check'
import type { Job } from '../../journal/format/job'
import type { BackupFile } from '../../journal/format/read'
import { Refused } from '../../journal/format/refused'
import { judgementOf } from '../../journal/format/signer'
import { isLaterSeries, seriesAfter } from '../../kernel/papers/serials'
import { needed } from '../../kernel/refusal'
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
import { SaveOwnBooks, WhatIsSetAside, type Saved } from './SetAside'

const KEPT = [SHARED_FIELDS]

type Kind = 'real' | 'practice'

/** A practice backup can never become real books. */
const kindOf = (files: BackupFile[]): Kind => (files[0]?.header.practice ? 'practice' : 'real')

interface Found extends Prepared {
  /** Set if real books are in the way, and the backup has entries that they lack. */
  parting: Parting | null
}

const check = (files: BackupFile[], job: Job): Promise<Found> =>
  withBooks(kindOf(files), async (database) => {
    if ((await openBooks(database)).newer) throw new Refused(phrase('app.newer'))
    const here = await readHead(database)
    const found = await prepareRestore(database, files, job)
    const inTheWay = kindOf(files) === 'real' && isOnlyBooksInTheWay(found)
    return { ...found, parting: inTheWay ? await partingFrom(database, here, files, job) : null }
  })

/** Once the screen has been left, or other files chosen, nothing of a backup stays on the tablet. */
function abandon(found: Found | undefined): void {
  const staged = found?.staged
  if (staged) void withBooks(kindOf(found.files), (database) => abandonRestore(database, staged))
}

const isOnlyBooksInTheWay = ({ obstacle, verdict, summary }: Restorable): boolean =>
  obstacle !== null && verdict.authentic && !summary.isDevice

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

type TakeUpProps = Found & Props & { keys: readonly string[] }

function TakeUp({
  files,
  summary,
  revived,
  keys,
  parting,
  saved,
  staged,
  onRestored,
  ...found
}: TakeUpProps & { saved?: Saved }): ReactNode {
  const overBooks = found.overBooks && !saved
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
      const restorer = { sm, series, pin, informed, keys, saved, now: Date.now }
      await restoreBackup(database, files, restorer, job, staged)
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
      refusals={unsure ? [unsure] : []}
      submittable={!unsure}
      onSubmit={() => {
        work.run(restore)
        return Promise.resolve([])
      }}
      noBack
    >
      <p className={revived || !summary.final ? 'notice-box' : 'because'}>
        {t(revived ? 'restore.revived' : summary.final ? 'restore.final' : 'restore.notFinal')}
      </p>
      {!summary.final && files.length === 1 && <p className="notice-box">{t('restore.fullAlone')}</p>}
      {parting && saved && <WhatIsSetAside parting={parting} saved={saved} />}
      <Choice name="staff" options={options} />
      {chosen === 'relief' && <TextField name="fullName" wide />}
      {byPin && <TextField name="pin" keypad="secret" hint={t('restore.pinNeeded')} wide />}
      {overBooks && chosen !== 'relief' && <Tick name="noPin" />}
      {overBooks && !byPin && <TextField name="informed" wide hint={t('pin.informed')} />}
      {!byPin && <NewPinFields />}
      <TextField
        name="series"
        hint={t(used === summary.series ? 'restore.series.hint' : 'setAside.series', { series: used })}
        wide
      />
      <div className="field wide">
        <Progress of={work} label={t('restore.working')} />
      </div>
    </FormPanel>
  )
}

/** Over books that have parted from the backup, those are first saved in a file. */
function SetAsideAndTakeUp({ parting, ...rest }: TakeUpProps & { parting: Parting }): ReactNode {
  const [saved, setSaved] = useState<Saved>()
  return saved ? (
    <TakeUp {...rest} parting={parting} saved={saved} />
  ) : (
    <SaveOwnBooks parting={parting} onSaved={setSaved} />
  )
}

export function Restore({ onRestored }: Props): ReactNode {
  const work = useJob<Found>()
  const { result } = work
  useEffect(() => () => abandon(result), [result])
  const comparison = useComparison(result?.verdict, (digits, job) =>
    findSealIn(result?.files ?? [], digits, job),
  )
  const unexpected = result && judgementOf(result.verdict, comparison).outcome === 'mismatch'
  const obstacle =
    result && ((result.parting ? null : result.obstacle) ?? obstacleOfSigner(result.verdict, comparison.keys))
  const inTheWay = result && !result.parting && isOnlyBooksInTheWay(result) && kindOf(result.files)
  return (
    <>
      <ChooseBackup title={t('restore.title')} lead={t('restore.lead')} work={work} take={check}>
        {result && <FileFindings of={result.verdict} beside={comparison} />}
        {!unexpected && <Problem of={obstacle} />}
        {inTheWay === 'real' && (
          <button type="button" className="button listed" onClick={() => onRestored('real')}>
            {t('restore.openOwn')}
          </button>
        )}
        {result && inTheWay === 'practice' && (
          <button
            type="button"
            className="button listed"
            onClick={() => work.run((job) => forget('practice').then(() => check(result.files, job)))}
          >
            {t('restore.dropPractice')}
          </button>
        )}
      </ChooseBackup>
      {result &&
        !obstacle &&
        !unexpected &&
        !comparison.busy &&
        (result.parting ? (
          <SetAsideAndTakeUp
            {...result}
            parting={result.parting}
            keys={comparison.keys}
            onRestored={onRestored}
          />
        ) : (
          <TakeUp {...result} keys={comparison.keys} onRestored={onRestored} />
        ))}
    </>
  )
}
