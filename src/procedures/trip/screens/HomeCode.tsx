import { useLiveQuery } from 'dexie-react-hooks'
import type { ReactNode } from 'react'
import { useStation } from '../../../app/shared/station'
import { readSpoken } from '../../../journal/dexie/pages'
import { daysAround, recordOfTrip } from '../../device/record'
import { RecordCode } from '../../device/screens/RecordCode'
import type { TripProps } from './step'

export function HomeCode({ device, working }: TripProps): ReactNode {
  const { database } = useStation().desk
  const record = useLiveQuery(
    async () =>
      recordOfTrip(device, working, await readSpoken(database, daysAround(working.since, working.until))),
    [database, device, working],
  )
  return record && <RecordCode record={record} />
}
