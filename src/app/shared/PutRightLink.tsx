import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { t } from '../../messages/phrase'
import { Writable } from './Writable'

/** Leads to an entry in the history of its trip or matter, where it can be struck out or corrected. */
export function PutRightLink({ entry, look = 'button' }: { entry: number; look?: string }): ReactNode {
  return (
    <Writable>
      <Link href={`/put-right/${entry}`} className={look}>
        {t('correct.putRight')}
      </Link>
    </Writable>
  )
}
