import type { LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'
import { keepsBook, type OptionalBook } from '../../station/setup'
import { LinkButton } from '../../ui/LinkButton'
import { useStation } from './station'

interface Props {
  book: OptionalBook
  /** A book that is switched off is still listed while something in it is open. */
  open: readonly unknown[]
  href: string
  Icon: LucideIcon
  children: ReactNode
}

/** Leads to one of the books that a station may do without. */
export function BookLink({ book, open, ...link }: Props): ReactNode {
  const { device, setup } = useStation().position
  return !device && (keepsBook(setup, book) || open.length > 0) && <LinkButton look="listed" {...link} />
}
