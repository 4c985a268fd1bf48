import type { ReactNode } from 'react'
import { t } from '../../messages/phrase'
import type { Propulsion } from '../../protocols/pilots/pilot'
import { Clause } from '../../ui/Clause'

/** Says what is carried past a bare stop board, and so is not asked. */
export function StillPushing({ propulsion }: { propulsion: Propulsion | null }): ReactNode {
  return (
    propulsion !== null &&
    propulsion !== 'leading' && (
      <p className="notice-box">
        {t(`push.carried.${propulsion}`)} <Clause of={['Reading.25']} />
      </p>
    )
  )
}
