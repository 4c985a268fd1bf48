import { useEffect, useState, type ReactNode } from 'react'
import { Link, useLocation } from 'wouter'
import { fetchForRestore } from '../../desk/division/restore'
import { longFingerprintOf } from '../../exchange/keys'
import { realStationName, withBooks } from '../../journal/dexie/with-books'
import { stageOf, type Job } from '../../journal/format/job'
import { dateAndTimeOf } from '../../station/time'
import { readOneOf } from '../../station/typed'
import { Clause } from '../../ui/Clause'
import { Tick } from '../../ui/form/Choice'
import { useDraft, type KeptFields } from '../../ui/form/draft'
import { Form } from '../../ui/form/form'
import { t } from '../../ui/words'
import { CodeForm } from '../division/CodeForm'
import { browserFetch } from '../division/network'
import { useJob, type Work } from '../shared/job'
import { FileFindings } from '../verify/FileFindings'
import type { Comparison } from '../verify/use-comparison'
import { check, type Found, type RestoreProps } from './found'
import { Restoring } from './Restoring'

/** So that a reload in the middle of a download needs nothing typed again. */
const KEPT: KeptFields[] = [{ keptUntilLeft: ['officeCode'] }]

async function fetchAndCheck(code: string, job: Job): Promise<Found> {
  const { files, enrolment } = await withBooks('real', (database) =>
    fetchForRestore(database, browserFetch, code, stageOf(job, 0, 0.4)),
  )
  return { ...(await check(files, stageOf(job, 0.4, 1))), enrolment }
}

function GiveCode({ form, work }: { form: Form; work: Work<Found> }): ReactNode {
  const [, navigate] = useLocation()
  const [name, setName] = useState<string | null>(null)
  useEffect(() => void realStationName().then(setName, () => null), [])
  form.read('oldTabletOut', readOneOf(['yes']))
  return (
    <CodeForm
      form={form}
      title={t('division.restore')}
      lead={t('division.restore.lead')}
      submitLabel={t('division.restore.submit')}
      work={work}
      working={t('division.downloading')}
      onCode={(code) => work.run((job) => fetchAndCheck(code, job))}
      onBack={() => navigate('/', { replace: true })}
    >
      <p className="notice-box">
        {t('division.restore.takes')} <Clause of={['Precaution.20']} />
      </p>
      {name && <p className="notice-box">{t('division.restore.hasBooks', { name })}</p>}
      <Tick name="oldTabletOut" />
    </CodeForm>
  )
}

/** The particulars of the files are for whoever has a key or a seal to compare, unless something is wrong. */
function WhatCame({ found, comparison }: { found: Found; comparison: Comparison }): ReactNode {
  const { verdict, enrolment } = found
  const { station, code, last, madeAt } = verdict.header
  const findings = <FileFindings of={verdict} beside={comparison} />
  return (
    <>
      <p className="lead">
        {t('division.restore.came', { station, code, last, time: dateAndTimeOf(madeAt) })}
      </p>
      {enrolment && (
        <p className="quiet">
          {t('division.key.server')}: {longFingerprintOf(enrolment.membership.serverKey)}
        </p>
      )}
      {verdict.findings.length > 0 ? (
        findings
      ) : (
        <details className="restore-particulars">
          <summary>{t('division.restore.compare')}</summary>
          {findings}
        </details>
      )}
    </>
  )
}

export function RestoreFromServer({ onRestored }: RestoreProps): ReactNode {
  const work = useJob<Found>()
  const form = new Form(useDraft('restore-from-server', KEPT), {})
  return (
    <Restoring work={work} onRestored={onRestored}>
      {(comparison, inTheWay) =>
        work.result ? (
          <section className="card stack file-name">
            <h1>{t('division.restore')}</h1>
            <WhatCame found={work.result} comparison={comparison} />
            {inTheWay}
            <div className="row">
              <Link href="/" className="button" replace>
                {t('back')}
              </Link>
              <p className="quiet restore-later">{t('division.restore.later')}</p>
            </div>
          </section>
        ) : (
          <GiveCode form={form} work={work} />
        )
      }
    </Restoring>
  )
}
