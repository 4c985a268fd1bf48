import { useLiveQuery } from 'dexie-react-hooks'
import type { ReactNode } from 'react'
import { Boundary } from '../../../app/shared/Boundary'
import { useStation } from '../../../app/shared/station'
import { readSpoken } from '../../../journal/dexie/pages'
import type { Device } from '../../../kernel/position'
import { daysAround } from '../../compare/public'
import { RecordCode } from '../../device/screens/public'
import { recordOfTrip } from '../record'
import type { Worked } from '../state'

interface Props {
  device: Device
  working: Worked
  /** The entry that ended it, if other trips may have followed. */
  last?: number
}

function Code({ device, working, last }: Props): ReactNode {
  const { database } = useStation().desk
  const record = useLiveQuery(
    async () =>
      recordOfTrip(
        device,
        working,
        await readSpoken(database, daysAround(working.since, working.until)),
        last,
      ),
    [database, device, working, last],
  )
  return record && <RecordCode record={record} />
}

/** While the ledger is not ready, only the code waits, and the next trip can still be taken. */
export function HomeCode(props: Props): ReactNode {
  return (
    <Boundary>
      <Code {...props} />
    </Boundary>
  )
}
