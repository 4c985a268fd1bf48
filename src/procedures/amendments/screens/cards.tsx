import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { useStation } from '../../../app/shared/station'
import { t } from '../../../ui/words'
import { behindOf } from '../behind'

/** For whoever is signed in, or else on duty. It is never a gate. */
export function ToSignNotice(): ReactNode {
  const { position, signedIn } = useStation()
  const sm = [signedIn, position.duty.sm].find((one) => behindOf(position, one?.id))
  return (
    sm && (
      <div className="notice-box spread">
        {t('amendments.notice', { name: sm.name })}
        <Link href={`/amendments/sign/${sm.id ?? ''}`} className="button">
          {t('amendments.read')}
        </Link>
      </div>
    )
  )
}
