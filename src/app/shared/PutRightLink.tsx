import { Pencil } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { t } from '../../ui/words'
import { Writable } from './Writable'

interface Props {
  entry: number
  /** For a card, which stands for all the steps of the trip or matter that the entry opened. */
  whole?: boolean
  look?: string
  children?: ReactNode
}

/** Leads to an entry in the history of its trip or matter, where it can be struck out or corrected. */
export function PutRightLink({ entry, whole, look = 'button', children }: Props): ReactNode {
  return (
    <Writable>
      <Link href={`/put-right/${entry}${whole ? '/all' : ''}`} className={look}>
        {look !== 'link' && <Pencil />}
        {children ?? t('correct.putRight')}
      </Link>
    </Writable>
  )
}
