import { useMemo } from 'react'
import { membershipIn, type Membership } from '../../journal/dexie/backup/membership'
import { useBackups } from '../backup/Backups'

/** Null unless this tablet has joined the division's server. */
export function useMembership(): Membership | null {
  const row = useBackups()?.membershipRow
  return useMemo(() => membershipIn(row), [row])
}
