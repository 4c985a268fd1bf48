import type { LucideIcon } from 'lucide-react'
import { memo, type FunctionComponent, type ReactNode } from 'react'
import { Link } from 'wouter'
import { classes } from './classes'

interface Props {
  href: string
  Icon: LucideIcon
  look?: string
  children: ReactNode
}

/** An icon never stands without its words. */
export const LinkButton: FunctionComponent<Props> = memo(function LinkButton({
  href,
  Icon,
  look,
  children,
}: Props) {
  return (
    <Link href={href} className={classes('button', look)}>
      <Icon />
      {children}
    </Link>
  )
})
