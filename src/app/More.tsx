import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { t } from '../messages/phrase'
import { ResetPractice } from './practice/ResetPractice'
import { OwnKey } from './shared/OwnKey'
import { Slot } from './shared/Slot'
import { useStation } from './shared/station'

const BOOK_LINKS = ['inspect', 'backup', 'verify', 'export'] as const

/** `children` are the links that differ between the station and a device. */
export function More({ children, about }: { children?: ReactNode; about?: ReactNode }): ReactNode {
  const { kind, practice, readyOffline, leave } = useStation()
  const inspecting = kind === 'inspection'
  return (
    <div className="stack narrow">
      <section className="card stack">
        <h1>{t('tab.more')}</h1>
        {BOOK_LINKS.filter((link) => link !== 'backup' || !inspecting).map((link) => (
          <Link key={link} href={`/${link}`} className="button listed">
            {t(`${link}.title`)}
          </Link>
        ))}
        <Slot name="moreBooks" props={{}} />
        {children}
        <Link href="/rules" className="button listed">
          {t('rules.title')}
        </Link>

        {practice && !inspecting && <ResetPractice look="listed" />}
        <button type="button" className="button listed" onClick={leave}>
          {t(inspecting ? 'inspect.close' : practice ? 'practice.leave' : 'more.firstScreen')}
        </button>
      </section>
      <section className="card stack">
        <h2>{t('more.tablet')}</h2>
        <p>{t(readyOffline ? 'more.offline.ready' : 'more.offline.notReady')}</p>
        {!inspecting && (
          <p>
            <OwnKey />
          </p>
        )}
        {about}
        <p className="quiet">{t('app.sanction')}</p>
      </section>
    </div>
  )
}

export function StationMore(): ReactNode {
  return (
    <More>
      <Link href="/setup" className="button listed">
        {t('setup.title')}
      </Link>
      <Link href="/more/blanks" className="button listed">
        {t('blanks.title')}
      </Link>
      <Link href="/pin" className="button listed">
        {t('pin.title')}
      </Link>
    </More>
  )
}
