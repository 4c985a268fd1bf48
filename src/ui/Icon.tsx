import type { LucideIcon } from 'lucide-react'
import { memo, type FunctionComponent } from 'react'

/** For the board, which is drawn again at every entry. Lucide would build each icon afresh. */
export const Icon: FunctionComponent<{ of: LucideIcon }> = memo(function Icon({ of: Drawing }) {
  return <Drawing />
})
