import type { ReactNode } from 'react'
import { useBackups } from '../backup/Backups'

/** Keeps all that the division's server needs off a tablet that has not joined it. */
export function IfJoined({ children, otherwise }: { children: ReactNode; otherwise?: ReactNode }): ReactNode {
  return useBackups()?.membershipRow === undefined ? otherwise : children
}
