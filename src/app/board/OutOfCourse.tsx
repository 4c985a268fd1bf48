import { Scale, Siren } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { ON_BOARD } from '../../procedures/screens'
import { Dialog } from '../../ui/Dialog'
import { Icon } from '../../ui/Icon'
import { LinkButton } from '../../ui/LinkButton'
import { t } from '../../ui/words'
import type { BoardLink } from '../shared/screens'
import { useStation } from '../shared/station'

const LINKS = ON_BOARD.flatMap(({ links = [] }) => links)

export function Links({ at, look }: { at: BoardLink['place']; look: string }): ReactNode {
  const { position } = useStation()
  return LINKS.filter(({ place, shown }) => place === at && (shown?.(position) ?? true)).map((link) => (
    <LinkButton key={link.path} href={link.path} Icon={link.Icon} look={look}>
      {link.label(position)}
    </LinkButton>
  ))
}

export function OutOfCourse(): ReactNode {
  const [open, setOpen] = useState(false)
  return (
    <>
      <button type="button" className="button urgent" onClick={() => setOpen(true)}>
        <Icon of={Siren} />
        {t('board.outOfCourse')}
      </button>
      {open && (
        <Dialog title={t('board.outOfCourse')} onClose={() => setOpen(false)}>
          <div className="step-list">
            <Links at="urgent" look="listed urgent" />
          </div>
          <div className="step-list">
            <Links at="other" look="listed" />
            <LinkButton href="/rules" Icon={Scale} look="listed">
              {t('outOfCourse.rules')}
            </LinkButton>
          </div>
        </Dialog>
      )}
    </>
  )
}
