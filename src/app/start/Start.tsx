import { useEffect, useState, type ReactNode } from 'react'
import { Link, Route, Switch } from 'wouter'
import { loadInspection } from '../../journal/dexie/backup/inspection'
import type { StationKind } from '../../journal/dexie/database'
import { realStationName } from '../../journal/dexie/with-books'
import { chooseFiles } from '../../journal/format/choose'
import { adoptLanguageOf } from '../../ui/language'
import { t } from '../../ui/words'
import { Display } from '../Display'
import { useJob } from '../shared/job'
import { ChooseBackup } from './ChooseBackup'
import { Restore } from './Restore'
import { RestoreFromServer } from './RestoreFromServer'
import './start.css'

interface Props {
  onChoose: (kind: StationKind) => void
}

function Choices({ onChoose }: Props): ReactNode {
  const [name, setName] = useState<string | null>()
  useEffect(() => {
    // If the books cannot be read, choosing the real station says why.
    realStationName().then(setName, () => setName(null))
  }, [])
  if (name === undefined) return null

  const choice = (kind: StationKind, label: string, about: string): ReactNode => (
    <div className="card stack">
      <button
        type="button"
        className={(kind === 'real') === Boolean(name) ? 'button main' : 'button'}
        onClick={() => onChoose(kind)}
      >
        {label}
      </button>
      <p>{about}</p>
    </div>
  )
  return (
    <main className="start">
      <header>
        <Display look="button display" />
        <img src="./icon.svg" alt="" />
        <h1>{t('app.name')}</h1>
        <p className="lead">{t('start.what')}</p>
      </header>
      <div className="start-choices">
        {choice('practice', t('start.practice'), t('start.practice.about'))}
        {name
          ? choice('real', t('start.open', { name }), t('start.open.about'))
          : choice('real', t('start.real'), t('start.real.about'))}
      </div>
      <div className="card start-device">
        <p>{t('start.device.about')}</p>
        <button type="button" className="button" onClick={() => onChoose('practice-device')}>
          {t('start.practiceDevice')}
        </button>
        <button type="button" className="button" onClick={() => onChoose('device')}>
          {t('start.device')}
        </button>
      </div>
      <div className="card start-device">
        <p>{t('start.backup.about')}</p>
        <Link href="/inspect-backup" className="button">
          {t('inspect.open')}
        </Link>
        <Link href="/restore" className="button">
          {t('restore.title')}
        </Link>
        <Link href="/restore-from-server" className="button">
          {t('division.restore')}
        </Link>
      </div>
      <p className="quiet">{t('app.sanction')}</p>
    </main>
  )
}

function InspectBackup({ onChoose }: Props): ReactNode {
  return (
    <ChooseBackup
      title={t('inspect.open')}
      lead={t('inspect.open.lead')}
      work={useJob()}
      // An inspector reads what there is of a cut file, so none is passed over.
      sift={async (files, job) => ({ files: await chooseFiles(files, job), leftOut: [] })}
      take={(files, job) => loadInspection(files, job).then(() => onChoose('inspection'))}
    />
  )
}

export function Start({ onChoose }: Props): ReactNode {
  useEffect(() => void adoptLanguageOf({ person: null, place: null }), [])
  return (
    <Switch>
      <Route path="/restore">
        <main className="stack narrow">
          <Restore onRestored={onChoose} />
        </main>
      </Route>
      <Route path="/restore-from-server">
        <main className="stack narrow">
          <RestoreFromServer onRestored={onChoose} />
        </main>
      </Route>
      <Route path="/inspect-backup">
        <main className="stack narrow">
          <InspectBackup onChoose={onChoose} />
        </main>
      </Route>
      <Choices onChoose={onChoose} />
    </Switch>
  )
}
