import {
  BellRing,
  CloudUpload,
  FileSpreadsheet,
  Files,
  HardDriveDownload,
  Info,
  KeyRound,
  LogOut,
  Scale,
  ScrollText,
  Search,
  Settings,
  ShieldCheck,
} from 'lucide-react'
import type { ReactNode } from 'react'
import { LinkButton } from '../ui/LinkButton'
import { t } from '../ui/words'
import { versionText } from './about/Version'
import { ResetPractice } from './practice/ResetPractice'
import { OwnKey } from './shared/OwnKey'
import { Slot } from './shared/Slot'
import { useStation } from './shared/station'
import './more.css'

function Group({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className="card stack" aria-label={title}>
      <h2 className="overline">{title}</h2>
      {children}
    </section>
  )
}

/** What differs between the station and a device. */
interface Props {
  work?: ReactNode
  keeping?: ReactNode
  tablet?: ReactNode
  about?: ReactNode
}

export function More({ work, keeping, tablet, about }: Props): ReactNode {
  const { kind, practice, readyOffline, copiedAt, leave } = useStation()
  const inspecting = kind === 'inspection'
  return (
    <div className="more">
      <h1>{t('tab.more')}</h1>
      <Group title={t('more.books')}>
        <LinkButton look="listed" href="/inspect" Icon={Search}>
          {t('inspect.title')}
        </LinkButton>
        <Slot name="moreBooks" props={{}} />
      </Group>
      <Group title={t('more.work')}>
        {work}
        <LinkButton look="listed" href="/rules" Icon={Scale}>
          {t('rules.title')}
        </LinkButton>
      </Group>
      <Group title={t('more.keeping')}>
        {!inspecting && (
          <LinkButton look="listed" href="/backup" Icon={HardDriveDownload}>
            {t('backup.title')}
          </LinkButton>
        )}
        {keeping}
        <LinkButton look="listed" href="/verify" Icon={ShieldCheck}>
          {t('verify.title')}
        </LinkButton>
        <LinkButton look="listed" href="/export" Icon={FileSpreadsheet}>
          {t('export.title')}
        </LinkButton>
      </Group>
      <Group title={t('more.tablet')}>
        {tablet}
        <LinkButton look="listed" href="/more/version" Icon={Info}>
          {t('version.title')}
        </LinkButton>
        <LinkButton look="listed" href="/more/notices" Icon={ScrollText}>
          {t('notices.title')}
        </LinkButton>
        {practice && !inspecting && <ResetPractice look="listed" />}
        <button type="button" className="button listed" onClick={leave}>
          <LogOut />
          {t(
            copiedAt !== null
              ? 'division.office.close'
              : inspecting
                ? 'inspect.close'
                : practice
                  ? 'practice.leave'
                  : 'more.firstScreen',
          )}
        </button>
      </Group>
      <footer className="stack quiet">
        <p>{t(readyOffline ? 'more.offline.ready' : 'more.offline.notReady')}</p>
        {!inspecting && (
          <p>
            <OwnKey />
          </p>
        )}
        {about}
        <p>{versionText()}</p>
        <p>{t('app.sanction')}</p>
      </footer>
    </div>
  )
}

export function StationMore(): ReactNode {
  const work = (
    <>
      <LinkButton look="listed" href="/setup" Icon={Settings}>
        {t('setup.title')}
      </LinkButton>
      <LinkButton look="listed" href="/more/blanks" Icon={Files}>
        {t('blanks.title')}
      </LinkButton>
    </>
  )
  const tablet = (
    <>
      <LinkButton look="listed" href="/more/tablet" Icon={BellRing}>
        {t('settings.title')}
      </LinkButton>
      <LinkButton look="listed" href="/pin" Icon={KeyRound}>
        {t('pin.title')}
      </LinkButton>
    </>
  )
  const keeping = useStation().kind === 'real' && (
    <LinkButton look="listed" href="/more/division" Icon={CloudUpload}>
      {t('division.title')}
    </LinkButton>
  )
  return <More work={work} keeping={keeping} tablet={tablet} />
}
