import type { ReactNode } from 'react'
import { useStation } from './station'

/** Controls that lead to an entry. Books that can only be read do without them. */
export function Writable({ children }: { children: ReactNode }): ReactNode {
  return !useStation().readOnly && children
}
