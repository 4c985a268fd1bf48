import { useLiveQuery } from 'dexie-react-hooks'
import type { ReactNode } from 'react'
import { readPinsReplaced } from '../../journal/dexie/pins-replaced'
import { dateAndTimeOf } from '../../station/time'
import { t } from '../../ui/words'
import { useStation } from '../shared/station'

/** What a retired tablet's diary cannot say. */
export function PinsReplaced(): ReactNode {
  const { database } = useStation().desk
  return useLiveQuery(() => readPinsReplaced(database), [database])?.map(
    ({ at, staff, vouchedBy, informed }, index) => (
      <p key={index} className="because">
        {t(vouchedBy ? 'retired.pin.vouched' : 'retired.pin.alone', {
          name: staff.name,
          time: dateAndTimeOf(at),
          other: vouchedBy?.name ?? informed,
        })}
      </p>
    ),
  )
}
