import { useLiveQuery } from 'dexie-react-hooks'
import type { ReactNode } from 'react'
import { Boundary } from '../../../app/shared/Boundary'
import { useStation } from '../../../app/shared/station'
import { readSpoken } from '../../../journal/dexie/pages'
import { daysAround } from '../../compare/public'
import { RecordCode } from '../../device/screens/public'
import { recordOfTrip } from '../record'
import type { TripProps } from './step'

function Code({ device, working }: TripProps): ReactNode {
  const { database } = useStation().desk
  const record = useLiveQuery(
    async () =>
      recordOfTrip(device, working, await readSpoken(database, daysAround(working.since, working.until))),
    [database, device, working],
  )
  return record && <RecordCode record={record} />
}

/** While the ledger is not ready, only the code waits, and the next trip can still be taken. */
export function HomeCode(props: TripProps): ReactNode {
  return (
    <Boundary>
      <Code {...props} />
    </Boundary>
  )
}
