import type { ReactNode } from 'react'
import { Clause } from '../../../ui/Clause'
import { t } from '../../../ui/words'
import type { Propulsion } from '../pilot'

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
