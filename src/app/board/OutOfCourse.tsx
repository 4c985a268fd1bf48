import { useState, type ReactNode } from 'react'
import { Link } from 'wouter'
import { t } from '../../messages/phrase'
import { Dialog } from '../../ui/Dialog'
import { useStation } from '../shared/station'

const RARER = [
  'scan',
  'restriction',
  'without-authority',
  'from-paper',
  'take-back',
  'speed',
  'rules',
] as const
const PROCEDURE_OF = { 'push-back': 'pushBack', signal: 'signals', track: 'track', speed: 'speeds' } as const
type Path = keyof typeof PROCEDURE_OF | (typeof RARER)[number] | 'failure'

export function OutOfCourse(): ReactNode {
  const { setup, parties } = useStation().position
  const [more, setMore] = useState(false)
  const off = Object.entries(PROCEDURE_OF).flatMap(([path, procedure]) =>
    setup.packs[procedure] ? [] : path,
  )
  const links = (paths: readonly Path[]): ReactNode =>
    paths
      .filter((path) => !off.includes(path))
      .map((path) => (
        <Link key={path} href={`/${path}`} className="button listed">
          {t(`outOfCourse.${path}`)}
        </Link>
      ))
  return (
    <section className="card out-of-course" aria-label={t('board.outOfCourse')}>
      <h2>{t('board.outOfCourse')}</h2>
      {links(['push-back', 'signal', 'track', 'failure'])}
      {setup.blockSections.length > 0 && (
        <Link href="/parties" className="button lesser">
          {t('board.parties', { count: parties.length })}
        </Link>
      )}
      <button type="button" className="button lesser" onClick={() => setMore(true)}>
        {t('board.other')}
      </button>
      {more && (
        <Dialog title={t('board.outOfCourse')} onClose={() => setMore(false)}>
          <div className="step-list">{links(RARER)}</div>
        </Dialog>
      )}
    </section>
  )
}
