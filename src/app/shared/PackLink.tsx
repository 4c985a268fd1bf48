import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { t } from '../../ui/words'
import { useStation } from './station'

/** Leads to the inquiry pack of an entry's trip or matter. */
export function PackLink({ entry }: { entry: number }): ReactNode {
  return (
    !useStation().position.device && (
      <Link href={`/inspect/pack/of/${entry}`} className="button">
        {t('inspect.pack')}
      </Link>
    )
  )
}
