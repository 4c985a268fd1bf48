import { useState, type ReactNode } from 'react'
import { Link } from 'wouter'
import { t } from '../../messages/phrase'
import { ON_BOARD } from '../../procedures/screens'
import { Dialog } from '../../ui/Dialog'
import type { BoardLink } from '../shared/screens'
import { useStation } from '../shared/station'

export function OutOfCourse(): ReactNode {
  const { position } = useStation()
  const [more, setMore] = useState(false)
  const links = (here: BoardLink['place'], look: string): ReactNode =>
    ON_BOARD.flatMap((one) => one.links ?? [])
      .filter(({ place, shown }) => place === here && (shown?.(position) ?? true))
      .map(({ path, label }) => (
        <Link key={path} href={path} className={`button ${look}`}>
          {label(position)}
        </Link>
      ))
  return (
    <section className="card out-of-course" aria-label={t('board.outOfCourse')}>
      <h2>{t('board.outOfCourse')}</h2>
      {links('main', 'listed')}
      {links('lesser', 'lesser')}
      <button type="button" className="button lesser" onClick={() => setMore(true)}>
        {t('board.other')}
      </button>
      {more && (
        <Dialog title={t('board.outOfCourse')} onClose={() => setMore(false)}>
          <div className="step-list">
            {links('other', 'listed')}
            <Link href="/rules" className="button listed">
              {t('outOfCourse.rules')}
            </Link>
          </div>
        </Dialog>
      )}
    </section>
  )
}
