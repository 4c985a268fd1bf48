import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { useStation } from '../../../app/shared/station'
import { t } from '../../../ui/words'

export function HandoverNotice(): ReactNode {
  const { phase } = useStation().position.handover
  return (
    phase !== 'onDuty' && (
      <div className="notice-box spread">
        {t(`turn.${phase}`)}
        <Link href="/handover" className="button">
          {t('handover.carryOn')}
        </Link>
      </div>
    )
  )
}
