import { useEffect, useEffectEvent, type ReactNode } from 'react'
import { useLocation } from 'wouter'
import { loadOfficeCopy, SignedOut, type OfficeCopy } from '../../desk/division/office-copy'
import type { Job } from '../../journal/format/job'
import { t } from '../../ui/words'
import { forget, OFFICE, officeCopyId } from '../open'
import { Progress, useJob } from '../shared/job'
import { FROM_DIVISION } from '../stage'
import { browserFetch, inTurn } from './network'

interface Props extends OfficeCopy {
  /** Another tab has put other books in their place, so they are not fetched again unasked. */
  displaced?: boolean
  onReady: () => void
}

const markAsNew = (): void => officeCopyId.write(crypto.randomUUID())

/** Fetches a station's books for the office, on the way to inspecting them. */
export function FromOffice({ code, branch, displaced, onReady }: Props): ReactNode {
  const work = useJob()
  const [path] = useLocation()
  const here = path.startsWith(FROM_DIVISION) ? path : `${FROM_DIVISION}${code}/${branch}${path}`
  const signIn = `${OFFICE}sign-in?next=${encodeURIComponent(`/#${here}`)}`
  const signedOut = work.problem?.key === 'division.office.signedOut'

  async function load(job: Job): Promise<void> {
    try {
      await inTurn('inspection', () => loadOfficeCopy(browserFetch, { code, branch }, job, markAsNew))
    } catch (error) {
      // An earlier copy does not outlast the sign-in that fetched it.
      if (error instanceof SignedOut && officeCopyId.read()) await forget('inspection')
      throw error
    }
    job.signal?.throwIfAborted()
    onReady()
  }

  const start = useEffectEvent(() => displaced ?? work.run(load))
  useEffect(() => void start(), [])
  return (
    <main className="stack narrow">
      <section className="card stack file-name">
        <h1>{t('division.office.title', { code })}</h1>
        <p>{t(displaced ? 'division.office.displaced' : 'division.office.lead')}</p>
        <Progress of={work} label={t('division.downloading')} />
        <div className="row">
          <a href={OFFICE} className="button">
            {t('inspect.toOffice')}
          </a>
          {signedOut && (
            <a href={signIn} className="button main">
              {t('signIn.title')}
            </a>
          )}
          {!work.busy && !signedOut && (
            <button type="button" className="button" onClick={() => work.run(load)}>
              {t(displaced ? 'division.office.again' : 'app.tryAgain')}
            </button>
          )}
        </div>
      </section>
    </main>
  )
}
